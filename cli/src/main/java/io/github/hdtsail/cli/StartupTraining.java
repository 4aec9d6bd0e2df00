package io.github.hdtsail.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs typical commands and discards their output. The launcher has the JVM archive the classes that this loads, so
 * that later runs map them instead of parsing and verifying them.
 */
final class StartupTraining {
    private static final List<String> QUERIES = List.of(
            "SELECT * { ?s ?p ?o } LIMIT 3",
            "SELECT DISTINCT ?s ?l { ?s a ?c; rdfs:label ?l OPTIONAL { ?s ?p 1 } FILTER(REGEX(?l, 'a') && ?l != 2.5) }"
                    + " ORDER BY DESC(?l) OFFSET 1",
            "SELECT ?c (COUNT(*) AS ?n) (MAX(?o) AS ?m) { ?s a ?c; ?p ?o } GROUP BY ?c HAVING(COUNT(*) > 1)",
            "SELECT * { { ?s a/rdfs:subClassOf* ?c } UNION { VALUES ?s { rdf:type } BIND(LANG('a'@en) AS ?c) }"
                    + " MINUS { ?s rdfs:comment ?x } FILTER NOT EXISTS { ?s ?s ?s } }",
            "SELECT ?p ?o { <http://example.org/solar/Earth> ?p ?o }",
            "ASK { ?s ?p ?o }",
            "CONSTRUCT WHERE { ?s rdfs:label ?o }",
            "DESCRIBE ?s { ?s a [] } LIMIT 1");

    private final String file;
    private final String indexDirectory;

    StartupTraining(String file, String indexDirectory) {
        this.file = file;
        this.indexDirectory = indexDirectory;
    }

    /** Takes a small HDT file and a folder for its side index. */
    public static void main(String[] args) {
        Logging.sendTo(Streams.ofProcess().err());
        new StartupTraining(args[0], args[1]).train();
    }

    void train() {
        for (String query : QUERIES) {
            run("query", "-q", "PREFIX : <urn:x:> " + query);
        }
        for (ResultFormat format : ResultFormat.values()) {
            run("query", "-q", "CONSTRUCT WHERE { ?s ?p ?o }", "--timeout", "60", "--format", format.toString());
        }
        run("search", "?", "?", "?");
        run("info");
    }

    private void run(String command, String... options) {
        List<String> args = new ArrayList<>(List.of(command, file, "--index-dir", indexDirectory));
        args.addAll(List.of(options));
        Streams quiet = Streams.of(InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err, "");
        if (Main.run(quiet, args.toArray(String[]::new)) != ErrorReporter.SUCCESS) {
            throw new IllegalStateException("failed: " + args);
        }
    }
}
