package io.github.hdtsail.cli.server;

import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.SD;
import org.eclipse.rdf4j.model.vocabulary.VOID;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/** The SPARQL 1.1 Service Description, with the header's VoID about the data set. */
final class ServiceDescription {
    private static final String FORMATS = "http://www.w3.org/ns/formats/";
    private static final String HDT = "http://purl.org/HDT/hdt#";
    private static final IRI PUBLICATION = iri(HDT + "publicationInformation");
    private static final Set<IRI> COUNTS =
            Set.of(VOID.TRIPLES, VOID.PROPERTIES, VOID.DISTINCT_SUBJECTS, VOID.DISTINCT_OBJECTS);
    private static final Pattern LOCAL_PATH = Pattern.compile("(?is)<?file:.*");

    private final Publication data;
    private final Model model = new LinkedHashModel();
    private final IRI dataset;

    ServiceDescription(Publication data, String root, boolean federates) {
        this.data = data;
        dataset = SimpleValueFactory.getInstance().createIRI(root + "#dataset");
        IRI service = SimpleValueFactory.getInstance().createIRI(root + "sparql");
        List.of(SD.NS, VOID.NS, DCTERMS.NS, XSD.NS).forEach(model::setNamespace);
        model.add(service, RDF.TYPE, SD.SERVICE);
        model.add(service, SD.ENDPOINT, service);
        model.add(service, SD.SUPPORTED_LANGUAGE, SD.SPARQL_11_QUERY);
        for (String format : List.of("JSON", "XML", "CSV", "TSV")) {
            model.add(service, SD.RESULT_FORMAT, iri(FORMATS + "SPARQL_Results_" + format));
        }
        for (String format : List.of("Turtle", "N-Triples", "JSON-LD", "RDF_XML", "TriG", "N-Quads")) {
            model.add(service, SD.RESULT_FORMAT, iri(FORMATS + format));
        }
        if (data.hasGraphs()) {
            model.add(service, SD.FEATURE_PROPERTY, SD.UNION_DEFAULT_GRAPH);
        }
        if (federates) {
            model.add(service, SD.FEATURE_PROPERTY, SD.BASIC_FEDERATED_QUERY);
        }
        model.add(service, SD.DEFAULT_DATASET, dataset);
        describeDataset(service);
    }

    Model model() {
        return model;
    }

    private void describeDataset(IRI service) {
        model.add(dataset, RDF.TYPE, SD.DATASET);
        model.add(dataset, RDF.TYPE, VOID.DATASET);
        model.add(dataset, VOID.SPARQL_ENDPOINT, service);
        model.add(dataset, VOID.TRIPLES, literal(Long.toString(data.statements()), XSD.INTEGER));
        Resource graph = Values.bnode("default");
        model.add(dataset, SD.DEFAULT_GRAPH, graph);
        model.add(graph, RDF.TYPE, SD.GRAPH_CLASS);
        if (data.base() != null) {
            model.add(dataset, VOID.URI_SPACE, literal(data.base()));
        }
        Set<Resource> seen = new HashSet<>(data.datasets());
        for (Resource described : data.datasets()) {
            copy(described, seen);
            copyCounts(described);
        }
        if (!model.contains(dataset, DCTERMS.TITLE, null)) {
            model.add(dataset, DCTERMS.TITLE, literal(data.title()));
        }
    }

    /** Copies what the publisher says, and the nodes that this leads to. What describes the HDT file itself stays out. */
    private void copy(Resource described, Set<Resource> seen) {
        Deque<Resource> pending = new ArrayDeque<>(List.of(described));
        Set<Resource> aliases = new HashSet<>(data.datasets());
        for (Value node : data.header().filter(described, PUBLICATION, null).objects()) {
            // hdt-java writes this link as a literal.
            Resource publication =
                    node instanceof Resource resource ? resource : Values.bnode("publicationInformation");
            aliases.add(publication);
            pending.add(publication);
        }
        while (!pending.isEmpty()) {
            Resource subject = pending.remove();
            for (Statement statement : data.header().filter(subject, null, null)) {
                Value object = statement.getObject();
                boolean ofDataset = aliases.contains(subject);
                if (isPublic(statement) && !(ofDataset && COUNTS.contains(statement.getPredicate()))) {
                    model.add(ofDataset ? dataset : subject, statement.getPredicate(), object);
                    if (object instanceof Resource next && seen.add(next)) {
                        pending.add(next);
                    }
                }
            }
        }
    }

    private static boolean isPublic(Statement statement) {
        String object = statement.getObject().stringValue();
        return !statement.getPredicate().stringValue().startsWith(HDT)
                && !object.startsWith(HDT)
                && !LOCAL_PATH.matcher(object).matches();
    }

    /** Headers are often stale. Their counts are believed only if that of the triples is right. */
    private void copyCounts(Resource described) {
        Model stated = data.header().filter(described, null, null);
        String triples = Long.toString(data.statements());
        if (data.files().size() > 1
                || stated.filter(null, VOID.TRIPLES, null).objects().stream()
                        .noneMatch(count -> count.stringValue().equals(triples))) {
            return;
        }
        for (Statement statement : stated) {
            String count = statement.getObject().stringValue();
            if (COUNTS.contains(statement.getPredicate()) && count.matches("\\d+")) {
                model.add(dataset, statement.getPredicate(), literal(count, XSD.INTEGER));
            }
        }
    }
}
