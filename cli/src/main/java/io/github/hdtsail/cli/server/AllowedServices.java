package io.github.hdtsail.cli.server;

import java.io.IOException;
import java.time.Duration;
import java.util.Set;
import org.apache.http.HttpResponseInterceptor;
import org.apache.http.client.config.RequestConfig;
import org.apache.http.impl.client.CloseableHttpClient;
import org.apache.http.impl.client.HttpClients;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.rdf4j.query.algebra.evaluation.federation.FederatedService;
import org.eclipse.rdf4j.query.algebra.evaluation.federation.FederatedServiceResolver;
import org.eclipse.rdf4j.repository.sparql.federation.SPARQLServiceResolver;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Lets SERVICE reach the endpoints that the operator has named, and no others, not by a redirect either. */
final class AllowedServices implements FederatedServiceResolver {
    private static final Logger LOG = LoggerFactory.getLogger(AllowedServices.class);
    private static final int CONNECTIONS = 64;

    private final Set<String> endpoints;
    private final SPARQLServiceResolver resolver = new SPARQLServiceResolver();
    private final @Nullable CloseableHttpClient client;

    AllowedServices(Set<String> endpoints, Duration timeout) {
        this.endpoints = endpoints;
        client = endpoints.isEmpty() ? null : newClient((int) Math.min(timeout.toMillis(), Integer.MAX_VALUE));
        if (client != null) {
            resolver.setHttpClient(client);
        }
    }

    /** A thread that waits for another server does not hear the query's stop, so the waits have limits of their own. */
    private static CloseableHttpClient newClient(int millis) {
        return HttpClients.custom()
                .disableRedirectHandling()
                // RDF4J follows redirects itself.
                .addInterceptorLast((HttpResponseInterceptor) (response, context) -> response.removeHeaders("Location"))
                .disableAutomaticRetries()
                .setMaxConnPerRoute(CONNECTIONS)
                .setMaxConnTotal(CONNECTIONS)
                .setDefaultRequestConfig(RequestConfig.custom()
                        .setConnectTimeout(millis)
                        .setConnectionRequestTimeout(millis)
                        .setSocketTimeout(millis)
                        .build())
                .build();
    }

    boolean isAnyAllowed() {
        return !endpoints.isEmpty();
    }

    void require(String endpoint) {
        if (!endpoints.contains(endpoint)) {
            throw new Refusal(HttpStatus.FORBIDDEN_403, "This server does not allow SERVICE to call " + endpoint);
        }
    }

    @Override
    public FederatedService getService(String endpoint) {
        require(endpoint);
        return resolver.getService(endpoint);
    }

    void shutDown() {
        try (client) {
            resolver.shutDown();
        } catch (IOException e) {
            LOG.debug("Cannot close the HTTP client", e);
        }
    }
}
