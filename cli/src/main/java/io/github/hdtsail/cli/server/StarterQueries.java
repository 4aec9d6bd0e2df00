package io.github.hdtsail.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.hdtsail.cli.server.Rankings.Count;
import io.github.hdtsail.cli.server.Rankings.Ranking;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.rdf4j.common.net.ParsedIRI;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Makes first queries for a visitor from the data set's most used terms. */
final class StarterQueries {
    /** SPARQL has no way to escape any other character in an IRI, so a term that has one is passed over. */
    private static final Pattern WRITABLE = Pattern.compile("[^\\x00-\\x20<>\"{}|^`\\\\]{1,500}");

    /** A query with the words on its button. */
    record Starter(String name, String query) {
        String link() {
            return "sparql?query=" + URLEncoder.encode(query, UTF_8);
        }
    }

    private StarterQueries() {}

    static List<Starter> of(Publication publication, TermViews views, Ranking classes, Ranking predicates) {
        List<Starter> starters = new ArrayList<>();
        // Instances with labels tell a visitor more than a list of bare names.
        Stream<IRI> labelled = writable(classes)
                .filter(type -> labelOf(type, publication, views).isPresent());
        Stream.concat(labelled, writable(classes)).findFirst().ifPresent(type -> {
            String name = views.briefName(type);
            Optional<IRI> label = labelOf(type, publication, views);
            starters.add(new Starter("Instances of " + name, instances(type, label)));
            starters.add(new Starter("Predicates of " + name, """
                    SELECT ?predicate (COUNT(*) AS ?uses) WHERE {
                      ?resource a <%s> ;
                        ?predicate ?value .
                    }
                    GROUP BY ?predicate
                    ORDER BY DESC(?uses)""".formatted(type)));
        });
        writable(predicates)
                .filter(term ->
                        !term.equals(RDF.TYPE) && !views.labelPredicates().contains(term))
                .findFirst()
                .ifPresent(predicate -> starters.add(
                        new Starter("Top values of " + views.briefName(predicate), """
                        SELECT ?value (COUNT(*) AS ?uses) WHERE {
                          ?resource <%s> ?value .
                        }
                        GROUP BY ?value
                        ORDER BY DESC(?uses)
                        LIMIT 25""".formatted(predicate))));
        if (publication.hasGraphs()) {
            starters.add(new Starter("Largest graphs", """
                    SELECT ?graph (COUNT(*) AS ?triples) WHERE {
                      GRAPH ?graph { ?s ?p ?o }
                    }
                    GROUP BY ?graph
                    ORDER BY DESC(?triples)
                    LIMIT 25"""));
        }
        starters.add(new Starter("Some triples", "SELECT * WHERE {\n  ?subject ?predicate ?object .\n}\nLIMIT 25"));
        return starters;
    }

    private static String instances(IRI type, Optional<IRI> label) {
        return label.map(predicate -> """
                        SELECT ?resource ?label WHERE {
                          ?resource a <%s> .
                          OPTIONAL {
                            ?resource <%s> ?label .
                            FILTER (LANG(?label) IN ("", "en"))
                          }
                        }
                        LIMIT 25""".formatted(type, predicate))
                .orElseGet(() -> "SELECT ?resource WHERE {\n  ?resource a <" + type + "> .\n}\nLIMIT 25");
    }

    /** Returns the predicate that labels the first instance of a class. */
    private static Optional<IRI> labelOf(IRI type, Publication publication, TermViews views) {
        return publication.sail().getPage(null, RDF.TYPE, type, 0, 1).statements().stream()
                .map(Statement::getSubject)
                .flatMap(instance -> views.labelPredicates().stream()
                        .filter(label -> publication
                                        .sail()
                                        .getPage(instance, label, null, 0, 0)
                                        .total()
                                > 0))
                .findFirst();
    }

    private static Stream<IRI> writable(Ranking ranking) {
        return ranking.counts().stream()
                .map(Count::term)
                .filter(term -> term.isIRI() && isWritable(term.stringValue()))
                .map(IRI.class::cast);
    }

    private static boolean isWritable(String iri) {
        try {
            return WRITABLE.matcher(iri).matches() && new ParsedIRI(iri).isAbsolute();
        } catch (URISyntaxException | IllegalArgumentException malformed) {
            return false;
        }
    }
}
