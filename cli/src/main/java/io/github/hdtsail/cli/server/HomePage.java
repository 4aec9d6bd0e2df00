package io.github.hdtsail.cli.server;

import io.github.hdtsail.cli.Units;
import io.github.hdtsail.cli.server.Rankings.Ranking;
import io.github.hdtsail.cli.server.StarterQueries.Starter;
import io.github.hdtsail.cli.server.TermViews.Term;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.DC;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;
import org.eclipse.rdf4j.model.vocabulary.VOID;
import org.jspecify.annotations.Nullable;

/** The home page. Its content is worked out for the first visitor, and kept. */
final class HomePage implements Route {
    private static final Duration RANKING_TIME = Duration.ofSeconds(2);
    private static final int MAX_DESCRIPTION = 600;
    private static final int MAX_FACT = 200;

    private final Publication publication;
    private final TermViews views;
    private final Downloads downloads;
    private final Html html;
    private @Nullable Content content;

    record Content(
            @Nullable String description,
            List<Fact> facts,
            List<Fact> figures,
            List<Chart> charts,
            List<Starter> starters,
            List<Map.Entry<String, String>> prefixes,
            String fingerprint,
            List<Downloads.Link> downloads) {}

    record Fact(String name, String value) {}

    record Chart(String heading, List<Bar> bars, boolean complete) {}

    record Bar(Term term, String count, double percent) {}

    HomePage(Publication publication, TermViews views, Downloads downloads, Html html) {
        this.publication = publication;
        this.views = views;
        this.downloads = downloads;
        this.html = html;
    }

    @Override
    public void answer(Exchange exchange) throws IOException {
        html.send(exchange, "home", content());
    }

    private synchronized Content content() {
        if (content == null) {
            Ranking classes = Rankings.classes(publication, RANKING_TIME);
            Ranking predicates = Rankings.predicates(publication.sail(), RANKING_TIME);
            content = new Content(
                    TermViews.bestText(Stream.concat(header(DCTERMS.DESCRIPTION), header(DC.DESCRIPTION)))
                            .map(text -> TermViews.cut(text, MAX_DESCRIPTION))
                            .orElse(null),
                    facts(),
                    figures(),
                    Stream.of(chart("Top classes", classes), chart("Top predicates", predicates))
                            .filter(chart -> !chart.bars().isEmpty())
                            .toList(),
                    StarterQueries.of(publication, views, classes, predicates),
                    publication.prefixes().entrySet().stream()
                            .map(prefix -> Map.entry(prefix.getKey(), prefix.getValue()))
                            .toList(),
                    publication.fingerprint(),
                    downloads.links());
        }
        return content;
    }

    private List<Fact> facts() {
        List<Fact> facts = new ArrayList<>();
        only(DCTERMS.PUBLISHER).ifPresent(value -> facts.add(new Fact("Publisher", value)));
        only(DCTERMS.LICENSE).ifPresent(value -> facts.add(new Fact("Licence", value)));
        only(DCTERMS.ISSUED).ifPresent(value -> facts.add(new Fact("Issued", value)));
        return facts;
    }

    private List<Fact> figures() {
        List<Fact> figures = new ArrayList<>();
        figures.add(new Fact(publication.hasGraphs() ? "Quads" : "Triples", Units.count(publication.statements())));
        // The distinct terms of several files do not add up.
        if (publication.files().size() == 1) {
            figure("Subjects", VOID.DISTINCT_SUBJECTS).ifPresent(figures::add);
            figure("Predicates", VOID.PROPERTIES).ifPresent(figures::add);
            figure("Objects", VOID.DISTINCT_OBJECTS).ifPresent(figures::add);
        }
        return figures;
    }

    private Optional<Fact> figure(String name, IRI predicate) {
        return only(predicate)
                .filter(text -> text.matches("[0-9]{1,18}"))
                .map(digits -> new Fact(name, Units.count(Long.parseLong(digits))));
    }

    /** Returns what the header says, unless it says several things. */
    private Optional<String> only(IRI predicate) {
        List<String> values = header(predicate)
                .filter(value -> !value.isBNode())
                .map(value -> TermViews.cut(value.stringValue(), MAX_FACT))
                .distinct()
                .toList();
        return values.size() == 1 ? Optional.of(values.get(0)) : Optional.empty();
    }

    private Stream<Value> header(IRI predicate) {
        return publication.header().filter(null, predicate, null).stream().map(Statement::getObject);
    }

    private Chart chart(String heading, Ranking ranking) {
        List<Bar> bars = ranking.counts().stream()
                .map(count -> new Bar(
                        views.brief(count.term()),
                        Units.count(count.statements()),
                        Math.ceil(1000.0
                                        * count.statements()
                                        / ranking.counts().get(0).statements())
                                / 10))
                .toList();
        return new Chart(heading, bars, ranking.complete());
    }
}
