package io.github.hdtsail;

import io.github.hdtsail.format.SimpleHDTWriter;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.TupleQuery;
import org.eclipse.rdf4j.query.TupleQueryResult;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.repository.sail.SailRepositoryConnection;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.Rio;
import org.eclipse.rdf4j.sail.SailConnection;

/** A small HDT file, opened as a Sail, with one connection. */
final class Fixture implements AutoCloseable {
    static final String NAMESPACE = "http://example.org/";
    static final String PREFIXES = "PREFIX : <" + NAMESPACE + ">\nPREFIX xsd: <http://www.w3.org/2001/XMLSchema#>\n";
    static final HDTSailOptions RDF4J_JOINS =
            HDTSailOptions.builder().nativeJoins(false).build();

    final Path file;
    final HDTSail sail;
    final SailRepository repository;
    final SailRepositoryConnection connection;

    Fixture(Path file) {
        this(file, HDTSailOptions.defaults());
    }

    Fixture(Path file, HDTSailOptions options) {
        this.file = file;
        this.sail = new HDTSail(file, options);
        this.repository = new SailRepository(sail);
        this.connection = repository.getConnection();
    }

    static Fixture of(Path folder, String turtle) throws IOException {
        return of(folder, parse(turtle));
    }

    static Fixture of(Path folder, Iterable<Statement> statements) throws IOException {
        return of(folder, statements, HDTSailOptions.defaults());
    }

    static Fixture of(Path folder, Iterable<Statement> statements, HDTSailOptions options) throws IOException {
        Path file = newFile(folder);
        SimpleHDTWriter.write(statements, file);
        return new Fixture(file, options);
    }

    /** Takes terms in the dictionary's own spelling, three for each triple. */
    static Fixture ofStored(Path folder, String... terms) throws IOException {
        List<List<String>> triples = new ArrayList<>();
        for (int i = 0; i < terms.length; i += 3) {
            triples.add(List.of(terms[i], terms[i + 1], terms[i + 2]));
        }
        Path file = newFile(folder);
        SimpleHDTWriter.writeStored(triples, file);
        return new Fixture(file);
    }

    private static Path newFile(Path folder) throws IOException {
        return Files.createTempDirectory(folder, "sail").resolve("data.hdt");
    }

    static Model parse(String turtle) throws IOException {
        return Rio.parse(new StringReader(PREFIXES + turtle), RDFFormat.TURTLE);
    }

    /** Returns {@code :s0 :p 0}, {@code :s1 :p 1} and so on. */
    static List<Statement> numbered(int count) {
        List<Statement> statements = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            statements.add(Values.getValueFactory().createStatement(iri("s" + i), iri("p"), Values.literal(i)));
        }
        return statements;
    }

    static IRI iri(String localName) {
        return Values.iri(NAMESPACE + localName);
    }

    SailConnection sailConnection() {
        return connection.getSailConnection();
    }

    TupleQuery query(String sparql) {
        return connection.prepareTupleQuery(PREFIXES + sparql);
    }

    /** Returns each row as its values' local names or labels, with "-" for an unbound variable. */
    List<String> rows(String sparql) {
        return rows(connection, sparql);
    }

    static List<String> rows(RepositoryConnection connection, String sparql) {
        List<String> rows = new ArrayList<>();
        try (TupleQueryResult result =
                connection.prepareTupleQuery(PREFIXES + sparql).evaluate()) {
            for (BindingSet row : result) {
                rows.add(result.getBindingNames().stream()
                        .map(name -> brief(row.getValue(name)))
                        .collect(Collectors.joining(" ")));
            }
        }
        return rows;
    }

    private static String brief(Value value) {
        return value == null ? "-" : value.stringValue().replace(NAMESPACE, ":");
    }

    List<Statement> statements() {
        return connection.getStatements(null, null, null).stream().toList();
    }

    List<Value> objects() {
        return statements().stream().map(Statement::getObject).toList();
    }

    @Override
    public void close() {
        connection.close();
        repository.shutDown();
    }
}
