package io.github.hdtsail.cli.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The server calls no endpoint that its operator has not named. */
class FederationGuardTest {
    private final List<String> calls = new CopyOnWriteArrayList<>();

    private HttpServer decoy;
    private String decoyRoot;
    private TestServer remote;
    private TestServer server;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        decoy = HttpServer.create(new InetSocketAddress(ServerSettings.LOOPBACK, 0), 0);
        decoyRoot =
                "http://" + ServerSettings.LOOPBACK + ":" + decoy.getAddress().getPort();
        decoy.createContext("/", exchange -> {
            calls.add(exchange.getRequestURI().getPath());
            exchange.getResponseHeaders().add("Location", decoyRoot + "/secret");
            exchange.sendResponseHeaders(302, -1);
            exchange.close();
        });
        decoy.start();
        remote = TestServer.of(folder.resolve("remote"), "<urn:b> <urn:name> 'far' .");
        server = TestServer.of(
                folder,
                "<urn:a> <urn:knows> <urn:b> ; <urn:endpoint> <" + decoyRoot + "/secret> .",
                ServerSettings.onFreePort().withServices(Set.of(remote.address() + "sparql", decoyRoot + "/moved")));
    }

    @AfterEach
    void stop() {
        server.close();
        remote.close();
        decoy.stop(0);
    }

    @Test
    void aNamedEndpointIsCalled() throws IOException {
        String query =
                "SELECT ?name { ?a <urn:knows> ?b SERVICE <" + remote.address() + "sparql> { ?b <urn:name> ?name } }";
        assertThat(server.query(query, "Accept", "text/csv").body()).isEqualTo("name\r\nfar\r\n");
    }

    @Test
    void othersAreRefusedWhereverTheyStand() throws IOException {
        String service = "SERVICE SILENT <" + decoyRoot + "/secret> { ?s ?p ?o }";
        for (String query : List.of(
                "SELECT * { " + service + " }",
                "ASK { FILTER NOT EXISTS { { SELECT * { " + service + " } } } }",
                "SELECT * { ?a ?b ?c } ORDER BY (EXISTS { " + service + " })",
                "DESCRIBE ?s { SERVICE <" + remote.address() + "sparql> { " + service + " } }",
                "SELECT * { ?a <urn:endpoint> ?e SERVICE ?e { ?s ?p ?o } }")) {
            assertThat(server.query(query).statusCode()).as(query).isEqualTo(403);
        }
        assertThat(calls).isEmpty();
    }

    @Test
    void aRedirectIsNotFollowed() throws IOException {
        assertThat(server.query("SELECT * { SERVICE <" + decoyRoot + "/moved> { ?s ?p ?o } }")
                        .statusCode())
                .isEqualTo(502);
        assertThat(calls).containsExactly("/moved");
    }

    @Test
    void fromFetchesNothing() throws IOException {
        String graph = "<" + decoyRoot + "/secret>";
        assertThat(server.query("ASK FROM " + graph + " FROM NAMED " + graph
                                + " { { ?s ?p ?o } UNION { GRAPH ?g { ?s ?p ?o } } }")
                        .body())
                .contains("false");
        assertThat(calls).isEmpty();
    }
}
