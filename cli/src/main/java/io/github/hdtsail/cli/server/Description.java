package io.github.hdtsail.cli.server;

import io.github.hdtsail.HDTSail;
import io.github.hdtsail.StatementPage;
import io.github.hdtsail.format.TermSearch;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.jspecify.annotations.Nullable;

/** What the data says about one resource. */
record Description(HDTSail sail, Resource resource) {
    private static final StatementPage NOTHING = new StatementPage(List.of(), 0);

    /** The place that the resource has in a statement. */
    enum Place {
        SUBJECT,
        OBJECT,
        PREDICATE,
        GRAPH
    }

    /** Where a chunk starts: at an offset in the statements of one part of the description. */
    record Position(long part, long offset) {}

    /** Some statements, and the position of those that follow, if any do. */
    record Chunk(List<Statement> statements, @Nullable Position next) {}

    private record Part(Resource term, Place place) {}

    boolean exists() {
        return Stream.of(Place.values()).anyMatch(place -> page(place, 0, 0).total() > 0)
                || hashResources().findAny().isPresent();
    }

    StatementPage page(Place place, long offset, int limit) {
        return page(new Part(resource, place), offset, limit);
    }

    /** The subjects named by this IRI, a hash and more. Clients do not send the hash, so they ask for those here. */
    Stream<Resource> hashResources() {
        if (!resource.isIRI() || resource.stringValue().contains("#")) {
            return Stream.empty();
        }
        return sail.searchTerms(
                        TermSearch.prefix(resource.stringValue() + "#").iris().inRole(TermSearch.Role.SUBJECT))
                .map(Resource.class::cast);
    }

    /** Reads on through the resource's statements, then those of its hash resources, then its incoming links. */
    Chunk chunk(Position from, int limit) {
        Iterator<Part> parts = Stream.concat(
                        Stream.concat(Stream.of(resource), hashResources()).map(term -> new Part(term, Place.SUBJECT)),
                        Stream.of(new Part(resource, Place.OBJECT)))
                .iterator();
        List<Statement> statements = new ArrayList<>();
        int room = limit;
        for (long number = 0; parts.hasNext(); number++) {
            Part part = parts.next();
            if (number < from.part()) {
                continue;
            }
            long offset = number == from.part() ? from.offset() : 0;
            StatementPage page = page(part, offset, room);
            int taken = page.statements().size();
            page.statements().stream()
                    .filter(statement -> part.place() == Place.SUBJECT || !describes(statement.getSubject()))
                    .forEach(statements::add);
            room -= taken;
            if (offset + taken < page.total()) {
                return new Chunk(statements, new Position(number, offset + taken));
            }
        }
        return new Chunk(statements, null);
    }

    /** Tells whether a subject's statements are all given before the incoming links. */
    private boolean describes(Resource subject) {
        String name = resource.stringValue();
        return subject.equals(resource)
                || (resource.isIRI()
                        && !name.contains("#")
                        && subject.stringValue().startsWith(name + "#"));
    }

    private StatementPage page(Part part, long offset, int limit) {
        Resource term = part.term();
        return switch (part.place()) {
            case SUBJECT -> sail.getPage(term, null, null, offset, limit);
            case OBJECT -> sail.getPage(null, null, term, offset, limit);
            case PREDICATE -> term instanceof IRI iri ? sail.getPage(null, iri, null, offset, limit) : NOTHING;
            case GRAPH -> sail.getPage(null, null, null, offset, limit, term);
        };
    }
}
