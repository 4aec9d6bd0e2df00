package io.github.hdtsail.cli.server;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jetty.http.HttpStatus;

/** Says which route answers which path. A key that ends in {@code *} is a prefix; the longest one wins. */
final class Routes {
    private final Map<String, Route> byPath = new HashMap<>();

    Routes(Publication data, SparqlRoute sparql, Downloads downloads) {
        byPath.put("/sparql", sparql);
        byPath.put("/fragments", new FragmentsRoute(data));

        byPath.put("/health", new HealthRoute(data));
        addPages(data, downloads);
    }

    private void addPages(Publication data, Downloads downloads) {
        Html html = new Html(data.title());
        TermViews views = new TermViews(data);
        byPath.put("/", new HomePage(data, views, downloads, html));
        byPath.put(Assets.PATH + "*", new Assets());
        byPath.put(Downloads.PATH + "*", downloads);

        Search search = new Search(data, views, html);
        byPath.put("/search", search::answerPage);
        byPath.put("/suggest", search::answerSuggestions);

        LinkedData linkedData = new LinkedData(data, views, html);
        byPath.put("/resource", linkedData::answerNamed);
        byPath.put("/" + BlankNodes.PATH + "*", linkedData::answerBlankNode);
        String base = data.base();
        if (base != null) {
            byPath.put("*", exchange -> linkedData.dereference(exchange, base));
        }
    }

    Route find(String path) {
        Route route = byPath.get(path);
        for (int end = path.lastIndexOf('/'); route == null && end >= 0; end = path.lastIndexOf('/', end - 1)) {
            route = byPath.get(path.substring(0, end + 1) + "*");
        }
        return route != null ? route : byPath.getOrDefault("*", Routes::notFound);
    }

    private static void notFound(Exchange exchange) {
        throw new Refusal(HttpStatus.NOT_FOUND_404, "There is nothing at this address.");
    }
}
