package io.github.hdtsail.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.eclipse.rdf4j.sail.SailConnection;

/** Tells a load balancer that the data can be read. It takes none of the queries' places, so it works under load. */
final class HealthRoute implements Route {
    private final Publication data;

    HealthRoute(Publication data) {
        this.data = data;
    }

    @Override
    public void answer(Exchange exchange) throws IOException {
        try (SailConnection connection = data.sail().getConnection()) {
            connection.hasStatement(null, null, null, false);
        }
        exchange.header("Cache-Control", "no-store");
        String status = "{\"status\":\"ok\",\"statements\":" + data.statements() + "}\n";
        exchange.body("application/json").write(status.getBytes(UTF_8));
    }
}
