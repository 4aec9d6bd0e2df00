package io.github.hdtsail.cli.server;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.github.hdtsail.HDTSail;
import io.github.hdtsail.format.TermSearch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;

/**
 * Finds resources by the start of one of their literals, their IRI, their prefixed name or their local name. Every
 * step is a binary search in the dictionary, so the cost hardly depends on the size of the data.
 */
final class Search {
    private static final int MAX_TEXT = 500;
    private static final int SUGGESTIONS = 8;
    private static final int RESULTS = 50;
    private static final int MAX_SHOWN = 160;
    private static final int NAMESPACE_SAMPLES = 16;
    private static final JsonFactory JSON = new JsonFactory();

    private final Publication publication;
    private final HDTSail sail;
    private final TermViews views;
    private final Html html;
    private final Set<String> namespaces = new LinkedHashSet<>();

    /** A resource that was found, with the text that matched and its name. */
    record Hit(String text, String name, String link) {}

    record Results(String searched, List<Hit> hits, boolean more) {}

    Search(Publication publication, TermViews views, Html html) {
        this.publication = publication;
        this.sail = publication.sail();
        this.views = views;
        this.html = html;
        // The data's own namespaces seldom have a prefix, but a few subjects from all over the file reveal them.
        for (int i = 0; i < NAMESPACE_SAMPLES; i++) {
            long offset = publication.statements() * i / NAMESPACE_SAMPLES;
            for (Statement sample : sail.getPage(null, null, null, offset, 1).statements()) {
                if (sample.getSubject().isIRI()) {
                    namespaces.add(TermViews.namespace(sample.getSubject().stringValue()));
                }
            }
        }
        namespaces.addAll(publication.prefixes().values());
        namespaces.add("");
    }

    void answerPage(Exchange exchange) throws IOException {
        String text = text(exchange);
        List<Hit> hits = find(text, RESULTS + 1);
        html.send(
                exchange,
                "search",
                new Results(text, hits.subList(0, Math.min(RESULTS, hits.size())), hits.size() > RESULTS));
    }

    void answerSuggestions(Exchange exchange) throws IOException {
        List<Hit> hits = find(text(exchange), SUGGESTIONS);
        JsonGenerator json = JSON.createGenerator(exchange.body("application/json"));
        json.writeStartArray();
        for (Hit hit : hits) {
            json.writeStartObject();
            json.writeStringField("text", hit.text());
            json.writeStringField("name", hit.name());
            json.writeStringField("link", hit.link());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.flush();
    }

    private static String text(Exchange exchange) {
        String text = Objects.requireNonNullElse(exchange.parameter("q"), "").strip();
        if (text.length() > MAX_TEXT) {
            throw Refusal.badRequest("The search text is longer than " + MAX_TEXT + " characters.");
        }
        return text;
    }

    private List<Hit> find(String text, int limit) {
        if (text.isEmpty()) {
            return List.of();
        }
        // More than are shown, as one resource often has the same label in many languages.
        List<Value> terms = new ArrayList<>(terms(TermSearch.prefix(text).literals(), 4 * RESULTS));
        for (String start : iriStarts(text)) {
            terms.addAll(terms(TermSearch.prefix(start).iris(), limit));
        }
        terms.sort(Comparator.comparingInt(term -> matchedText(term).length()));

        Map<Resource, Hit> hits = new LinkedHashMap<>();
        for (int i = 0; i < terms.size() && hits.size() < limit; i++) {
            Value term = terms.get(i);
            if (term instanceof Resource resource) {
                hits.computeIfAbsent(resource, key -> hit(views.label(key).orElseGet(() -> matchedText(key)), key));
            } else {
                for (Statement use : sail.getPage(null, null, term, 0, limit).statements()) {
                    hits.computeIfAbsent(use.getSubject(), key -> hitOnLiteral(text, term, key));
                }
            }
        }
        return hits.values().stream().limit(limit).toList();
    }

    private List<Value> terms(TermSearch search, int limit) {
        return sail.searchTerms(search.ignoringCase()).limit(limit).toList();
    }

    private List<String> iriStarts(String text) {
        int colon = text.indexOf(':');
        String namespace = colon < 0 ? null : publication.prefixes().get(text.substring(0, colon));
        return namespace != null
                ? List.of(namespace + text.substring(colon + 1))
                : namespaces.stream().map(known -> known + text).toList();
    }

    /** Keeps what comes before a hash, so that {@code rome#this} ranks after {@code rome}. */
    private static String matchedText(Value term) {
        String text = term.stringValue();
        return term.isLiteral() || text.endsWith("/") ? text : text.substring(text.lastIndexOf('/') + 1);
    }

    /** Prefers the resource's own label to a translation that matches as well. */
    private Hit hitOnLiteral(String searched, Value literal, Resource subject) {
        return hit(
                views.label(subject)
                        .filter(label -> label.regionMatches(true, 0, searched, 0, searched.length()))
                        .orElse(literal.stringValue()),
                subject);
    }

    private Hit hit(String text, Resource resource) {
        return new Hit(TermViews.cut(text, MAX_SHOWN), views.name(resource), TermViews.link(resource));
    }
}
