package io.github.hdtsail.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.hdtsail.cli.Units;
import java.net.URLEncoder;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.DC;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;
import org.eclipse.rdf4j.model.vocabulary.FOAF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;
import org.eclipse.rdf4j.model.vocabulary.XSD;
import org.jspecify.annotations.Nullable;

/** Decides how terms are shown to people: by label or short name, and at a length that a page can bear. */
final class TermViews {
    private static final int MAX_NAME = 160;
    private static final int MAX_TEXT = 4000;
    private static final int MAX_LABELS_READ = 300;
    private static final List<IRI> LABELS = List.of(
            SKOS.PREF_LABEL,
            RDFS.LABEL,
            DCTERMS.TITLE,
            DC.TITLE,
            FOAF.NAME,
            Values.iri("http://schema.org/name"),
            Values.iri("https://schema.org/name"));

    private final Publication publication;
    private final List<IRI> labelPredicates;

    /**
     * A term on a page.
     *
     * @param link a resource's page, from the server's root; never the IRI itself, which might be a script
     * @param title a resource's full name
     * @param note a literal's language or datatype
     * @param omitted how much of a long literal is left out
     */
    record Term(
            String text,
            @Nullable String link,
            @Nullable String title,
            @Nullable String note,
            @Nullable String omitted) {}

    TermViews(Publication publication) {
        this.publication = publication;
        labelPredicates = LABELS.stream()
                .filter(label ->
                        publication.sail().getPage(null, label, null, 0, 0).total() > 0)
                .toList();
    }

    /** The predicates of this data set that give labels, best first. */
    List<IRI> labelPredicates() {
        return labelPredicates;
    }

    /** Shows a literal as it is, and a resource by its label if it has one. */
    Term labelled(Value value) {
        if (value instanceof Resource resource) {
            return linked(resource, label(resource).orElseGet(() -> name(resource)));
        }
        Literal literal = (Literal) value;
        String text = literal.getLabel();
        IRI datatype = literal.getDatatype();
        String note = literal.getLanguage().orElseGet(() -> datatype.equals(XSD.STRING) ? "" : briefName(datatype));
        int excess = text.codePointCount(0, text.length()) - MAX_TEXT;
        String omitted = excess > 0 ? Units.count(excess, "more character") : null;
        return new Term(cut(text, MAX_TEXT), null, null, cut(note, MAX_NAME), omitted);
    }

    /** Shows a class, predicate or graph as briefly as possible. */
    Term brief(Resource resource) {
        return linked(resource, briefName(resource));
    }

    /** Returns the label, in English if there is a choice. */
    Optional<String> label(Resource resource) {
        for (IRI predicate : labelPredicates) {
            List<Statement> labels = publication
                    .sail()
                    .getPage(resource, predicate, null, 0, MAX_LABELS_READ)
                    .statements();
            Optional<String> best = bestText(labels.stream().map(Statement::getObject));
            if (best.isPresent()) {
                return best.map(text -> cut(text, MAX_NAME));
            }
        }
        return Optional.empty();
    }

    /** Returns the prefixed name if there is one, or else the full name. */
    String name(Resource resource) {
        return cut(prefixed(resource).orElseGet(() -> fullName(resource)), MAX_NAME);
    }

    /** Returns the prefixed name if there is one, or else the last part of the name. */
    String briefName(Resource resource) {
        String name = fullName(resource);
        String local = name.substring(namespace(name).length());
        return cut(prefixed(resource).orElse(local.isEmpty() ? name : local), MAX_NAME);
    }

    static String fullName(Resource resource) {
        return (resource.isBNode() ? "_:" : "") + resource.stringValue();
    }

    /** Returns an IRI up to its last slash or hash, or nothing if it has neither. */
    static String namespace(String iri) {
        return iri.substring(0, Math.max(iri.lastIndexOf('/'), iri.lastIndexOf('#')) + 1);
    }

    static String link(Resource resource) {
        return "resource?iri=" + URLEncoder.encode(fullName(resource), UTF_8);
    }

    /** Chooses among literals: English, then no language, then any. */
    static Optional<String> bestText(Stream<Value> values) {
        return values.filter(value -> value.isLiteral() && !value.stringValue().isBlank())
                .map(Literal.class::cast)
                .min(Comparator.comparingInt(TermViews::languageRank))
                .map(Literal::getLabel);
    }

    static String cut(String text, int codePoints) {
        boolean fits = text.length() <= codePoints || text.codePointCount(0, text.length()) <= codePoints;
        return fits ? text : text.substring(0, text.offsetByCodePoints(0, codePoints)) + "…";
    }

    private static int languageRank(Literal literal) {
        String language = literal.getLanguage().orElse("").toLowerCase(Locale.ROOT);
        if (language.equals("en") || language.startsWith("en-")) {
            return 0;
        }
        return language.isEmpty() ? 1 : 2;
    }

    private static Term linked(Resource resource, String text) {
        return new Term(text, link(resource), cut(fullName(resource), MAX_TEXT), null, null);
    }

    private Optional<String> prefixed(Resource resource) {
        String name = fullName(resource);
        String namespace = namespace(name);
        for (Map.Entry<String, String> prefix : publication.prefixes().entrySet()) {
            if (prefix.getValue().equals(namespace)) {
                return Optional.of(prefix.getKey() + ":" + name.substring(namespace.length()));
            }
        }
        return Optional.empty();
    }
}
