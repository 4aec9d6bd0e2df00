package io.github.hdtsail.cli.server;

import static org.eclipse.rdf4j.model.util.Values.literal;

import java.math.BigInteger;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.FOAF;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.SD;
import org.eclipse.rdf4j.model.vocabulary.VOID;

/**
 * The metadata and the Hydra controls of one page of a fragment, in a graph of their own. All nodes are IRIs, so that
 * they stay the same from page to page.
 */
final class FragmentControls {
    static final String HYDRA = "http://www.w3.org/ns/hydra/core#";

    private static final ValueFactory VALUES = SimpleValueFactory.getInstance();
    private static final String PATH = "fragments";
    private static final List<IRI> POSITIONS =
            List.of(RDF.SUBJECT, RDF.PREDICATE, RDF.OBJECT, VALUES.createIRI(SD.NAMESPACE, "graph"));

    /** Some clients send these as they are, but no IRI may hold them. */
    private static final Pattern NOT_IN_IRIS = Pattern.compile("[\"<>\\\\^`{|}\\[\\]#]");

    private final String root;
    private final boolean quads;
    private final IRI dataset;
    private final IRI fragment;
    private final IRI page;
    private final IRI graph;
    private final List<Statement> statements = new ArrayList<>();

    /** Takes the URL as it was requested, which is how clients find the page among the controls. */
    private FragmentControls(String root, String url, boolean quads) {
        this.root = root;
        this.quads = quads;
        int mark = url.indexOf('?');
        String path = mark < 0 ? url : url.substring(0, mark);
        String query = NOT_IN_IRIS
                .matcher(url.substring(path.length()))
                .replaceAll(found -> URLEncoder.encode(found.group(), StandardCharsets.UTF_8));
        dataset = own(root, "dataset");
        page = VALUES.createIRI(path + query);
        fragment = VALUES.createIRI(path + withoutPage(query));
        graph = VALUES.createIRI(page + "#metadata");
    }

    /** Describes the page of a number, from 1, of a fragment with {@code total} matches. */
    static List<Statement> describe(Exchange exchange, boolean quads, long number, long total) {
        FragmentControls controls = new FragmentControls(exchange.root(), exchange.url(), quads);
        controls.addDataset();
        controls.addForm();
        controls.addFragment(total);
        controls.addLinks(number, total);
        return controls.statements;
    }

    /** Returns the name by which clients ask for the default graph alone. */
    static IRI defaultGraph(String root) {
        return own(root, "defaultGraph");
    }

    private static IRI own(String root, String name) {
        return VALUES.createIRI(root + PATH + "#" + name);
    }

    private static String withoutPage(String query) {
        if (query.length() <= 1) {
            return query;
        }
        String rest = Arrays.stream(query.substring(1).split("&", -1))
                .filter(pair -> !URLDecoder.decode(pair.split("=", 2)[0], StandardCharsets.UTF_8)
                        .equals("page"))
                .collect(Collectors.joining("&"));
        return rest.isEmpty() ? "" : "?" + rest;
    }

    private void addDataset() {
        add(graph, FOAF.PRIMARY_TOPIC, fragment);
        add(dataset, RDF.TYPE, VOID.DATASET);
        add(dataset, RDF.TYPE, hydra("Collection"));
        if (!fragment.equals(page)) {
            add(dataset, VOID.SUBSET, fragment);
        }
        // Comunica heeds sd:defaultGraph only after this.
        add(dataset, VOID.SUBSET, page);
        if (quads) {
            add(dataset, SD.DEFAULT_GRAPH, defaultGraph(root));
        }
    }

    private void addForm() {
        IRI form = own(root, "search");
        List<IRI> positions = quads ? POSITIONS : POSITIONS.subList(0, 3);
        String variables = positions.stream().map(IRI::getLocalName).collect(Collectors.joining(","));
        add(dataset, hydra("search"), form);
        add(form, hydra("template"), literal(root + PATH + "{?" + variables + "}"));
        add(form, hydra("variableRepresentation"), hydra("ExplicitRepresentation"));
        for (IRI position : positions) {
            add(form, hydra("mapping"), own(root, position.getLocalName()));
        }
        for (IRI position : positions) {
            IRI mapping = own(root, position.getLocalName());
            add(mapping, hydra("variable"), literal(position.getLocalName()));
            add(mapping, hydra("property"), position);
        }
    }

    private void addFragment(long total) {
        // Comunica takes the last superset of the page for the primary topic, so this one follows the data set.
        add(fragment, VOID.SUBSET, page);
        for (IRI counted : fragment.equals(page) ? List.of(page) : List.of(fragment, page)) {
            add(counted, VOID.TRIPLES, integer(total));
            add(counted, hydra("totalItems"), integer(total));
        }
    }

    private void addLinks(long number, long total) {
        add(page, RDF.TYPE, hydra("PartialCollectionView"));
        add(page, hydra("itemsPerPage"), integer(FragmentsRoute.PAGE_SIZE));
        add(page, hydra("first"), page(1));
        if (number > 1 && number - 1 <= FragmentsRoute.pageCount(total)) {
            add(page, hydra("previous"), page(number - 1));
        }
        if (number < FragmentsRoute.pageCount(total)) {
            add(page, hydra("next"), page(number + 1));
        }
    }

    private IRI page(long number) {
        String url = fragment.stringValue();
        String separator = url.endsWith("?") ? "" : url.contains("?") ? "&" : "?";
        return VALUES.createIRI(url + separator + "page=" + number);
    }

    private void add(IRI subject, IRI predicate, Value object) {
        statements.add(VALUES.createStatement(subject, predicate, object, graph));
    }

    private static IRI hydra(String name) {
        return VALUES.createIRI(HYDRA, name);
    }

    private static Value integer(long value) {
        return literal(BigInteger.valueOf(value));
    }
}
