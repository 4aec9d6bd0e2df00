package io.github.hdtsail.cli.server;

import io.github.hdtsail.StatementPage;
import io.github.hdtsail.cli.Units;
import io.github.hdtsail.cli.server.Description.Place;
import io.github.hdtsail.cli.server.TermViews.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/** Lays out a resource's description for people. Each section is paged by a parameter of its own. */
final class ResourcePage {
    private static final int OWN_ROWS = 250;
    private static final int OTHER_ROWS = 50;
    private static final int MAX_TYPES = 8;
    private static final int MAX_IRI = 2000;
    private static final int MAX_INLINE = 40;
    private static final Pattern WEB_ADDRESS = Pattern.compile("https?://\\S{1,2000}", Pattern.CASE_INSENSITIVE);

    private final Description description;
    private final TermViews views;
    private final ToLongFunction<String> pageNumbers;
    private final String link;

    /**
     * The whole page.
     *
     * @param address the IRI, if it is one that a browser may safely follow
     * @param document the IRI, if the browser's address may have a hash that names another resource
     */
    record Content(
            String heading,
            String name,
            @Nullable String address,
            @Nullable String document,
            List<Term> types,
            List<Format> formats,
            List<Section> sections) {}

    record Format(String name, String link) {}

    record Section(
            String id,
            String heading,
            @Nullable String total,
            List<Group> groups,
            @Nullable Pager pager) {}

    /** The rows that share a term. Many short ones, such as a name in all languages, flow inline. */
    record Group(@Nullable Term key, List<Row> rows, boolean inline) {}

    record Row(
            @Nullable Term predicate, Term term, @Nullable Term graph) {}

    record Pager(
            String range,
            @Nullable String previous,
            @Nullable String next) {}

    ResourcePage(Description description, TermViews views, ToLongFunction<String> pageNumbers) {
        this.description = description;
        this.views = views;
        this.pageNumbers = pageNumbers;
        this.link = TermViews.link(description.resource());
    }

    Content content(List<RdfSyntax> syntaxes, boolean dereferenced) {
        Resource resource = description.resource();
        String name = TermViews.fullName(resource);
        List<Section> sections = new ArrayList<>();
        addStatements(sections, Place.SUBJECT, "statements", "Statements");
        boolean hasHashResources = addHashResources(sections);
        addStatements(sections, Place.OBJECT, "incoming", "Incoming links");
        addStatements(sections, Place.PREDICATE, "uses", "Uses as a predicate");
        addStatements(sections, Place.GRAPH, "contents", "Contents of this graph");
        return new Content(
                views.label(resource).orElseGet(() -> views.briefName(resource)),
                TermViews.cut(name, MAX_IRI),
                WEB_ADDRESS.matcher(name).matches() ? name : null,
                dereferenced && hasHashResources ? name : null,
                description.sail().getPage(resource, RDF.TYPE, null, 0, MAX_TYPES).statements().stream()
                        .map(Statement::getObject)
                        .distinct()
                        .map(type -> type instanceof Resource named ? views.brief(named) : views.labelled(type))
                        .toList(),
                syntaxes.stream().map(this::format).toList(),
                sections);
    }

    private Format format(RdfSyntax syntax) {
        String name =
                switch (syntax) {
                    case TURTLE -> "Turtle";
                    case NTRIPLES -> "N-Triples";
                    case JSONLD -> "JSON-LD";
                    case RDFXML -> "RDF/XML";
                    case TRIG -> "TriG";
                    case NQUADS -> "N-Quads";
                };
        return new Format(name, link + "&format=" + syntax.name().toLowerCase(Locale.ROOT));
    }

    private void addStatements(List<Section> sections, Place place, String id, String heading) {
        int size = place == Place.SUBJECT ? OWN_ROWS : OTHER_ROWS;
        long offset = (pageNumbers.applyAsLong(id) - 1) * size;
        StatementPage page = description.page(place, offset, size);
        if (!hasRows(page.statements(), offset)) {
            return;
        }
        boolean byPredicate = place == Place.SUBJECT || place == Place.OBJECT;
        Map<Resource, List<Statement>> byKey = new LinkedHashMap<>();
        for (Statement statement : page.statements()) {
            Resource key = byPredicate ? statement.getPredicate() : statement.getSubject();
            byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(statement);
        }
        List<Group> groups = new ArrayList<>();
        byKey.forEach((key, statements) -> groups.add(new Group(
                byPredicate ? views.brief(key) : views.labelled(key),
                statements.stream().map(statement -> row(statement, place)).toList(),
                place == Place.SUBJECT && statements.stream().allMatch(ResourcePage::isShortText))));
        int rows = page.statements().size();
        Pager pager = pager(id, offset, rows, offset + rows < page.total());
        sections.add(new Section(id, heading, Units.count(page.total()), groups, pager));
    }

    private boolean addHashResources(List<Section> sections) {
        String id = "parts";
        long offset = (pageNumbers.applyAsLong(id) - 1) * OTHER_ROWS;
        List<Resource> found =
                description.hashResources().skip(offset).limit(OTHER_ROWS + 1).toList();
        if (!hasRows(found, offset)) {
            return false;
        }
        List<Row> rows = found.stream()
                .limit(OTHER_ROWS)
                .map(resource -> new Row(null, views.labelled(resource), null))
                .toList();
        Pager pager = pager(id, offset, rows.size(), found.size() > OTHER_ROWS);
        sections.add(new Section(id, "Described in this document", null, List.of(new Group(null, rows, true)), pager));
        return true;
    }

    private static boolean hasRows(List<?> rows, long offset) {
        if (rows.isEmpty() && offset > 0) {
            throw new Refusal(HttpStatus.NOT_FOUND_404, "This page is past the last one.");
        }
        return !rows.isEmpty();
    }

    private Row row(Statement statement, Place place) {
        Resource graph = statement.getContext();
        return new Row(
                place == Place.GRAPH ? views.brief(statement.getPredicate()) : null,
                views.labelled(place == Place.OBJECT ? statement.getSubject() : statement.getObject()),
                graph == null || place == Place.GRAPH ? null : views.brief(graph));
    }

    private static boolean isShortText(Statement statement) {
        return statement.getObject() instanceof Literal literal
                && literal.getLanguage().isPresent()
                && literal.getLabel().length() <= MAX_INLINE;
    }

    private @Nullable Pager pager(String id, long offset, int rows, boolean more) {
        if (offset == 0 && !more) {
            return null;
        }
        long number = pageNumbers.applyAsLong(id);
        String start = link + "&" + id + "=";
        return new Pager(
                Units.count(offset + 1) + "–" + Units.count(offset + rows),
                offset > 0 ? start + (number - 1) + "#" + id : null,
                more ? start + (number + 1) + "#" + id : null);
    }
}
