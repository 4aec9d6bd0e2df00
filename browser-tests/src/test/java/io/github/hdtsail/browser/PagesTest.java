package io.github.hdtsail.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The pages of {@code hdt serve}, as a visitor uses them. */
class PagesTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)><script>alert(2)</script>";
    private static final String DATA = """
            @prefix : <http://example.org/> .
            @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
            :venus a :Planet ; rdfs:label "Evening star"@en ; :orbits :sun .
            :mars a :Planet ; rdfs:label "Red planet"@en ; :orbits :sun .
            :sun a :Star ; rdfs:label "The Sun" .
            <http://example.org/terms#été> rdfs:label "Summer" .
            :odd a :Long%2$s ; rdfs:label "%1$s" ; :long%2$s "%2$s" ;
                :links <javascript:alert('3')>, <data:text/html,hello> .
            """.formatted(MARKUP, "w".repeat(600));
    private static final String ASTEROIDS = IntStream.range(100, 160)
            .mapToObj(number -> ":asteroid" + number + " :in :belt .\n")
            .collect(Collectors.joining());
    private static final String VIOLATIONS = """
            const observer = new ReportingObserver(() => {}, { types: ['csp-violation'], buffered: true });
            observer.observe();
            return observer.takeRecords().map(report => report.body.effectiveDirective + ' ' + report.body.blockedURL);
            """;
    private static final String FOREIGN_REQUESTS = """
            return performance.getEntriesByType('resource').map(entry => entry.name)
                .filter(url => new URL(url).origin != location.origin);
            """;
    private static final String LIVE_DATA = """
            return [...document.querySelectorAll('main img, main script, a[href^="javascript"], a[href^="data"]')]
                .map(element => element.outerHTML);
            """;

    private static ServedFile server;
    private static Browser browser;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        server = ServedFile.of(folder, DATA + ASTEROIDS, "--base", "http://example.org/");
        browser = new Browser();
    }

    @AfterAll
    static void stop() throws Exception {
        try {
            if (browser != null) {
                browser.close();
            }
        } finally {
            server.close();
        }
    }

    @BeforeEach
    void startAfresh() throws Exception {
        browser.emulateScreen(1280, 800);
        browser.open(server.url("/search"));
        browser.run("localStorage.clear()");
    }

    @AfterEach
    void thePageKeptToItsPolicy() throws Exception {
        assertThat(browser.run(VIOLATIONS).getAsJsonArray()).isEmpty();
        assertThat(browser.run(FOREIGN_REQUESTS).getAsJsonArray()).isEmpty();
        assertThat(browser.run(LIVE_DATA).getAsJsonArray()).isEmpty();
    }

    @Test
    void thePolicyStopsInlineScriptAndTheseTestsNotice() throws Exception {
        browser.run("document.head.append(Object.assign(document.createElement('script'), {text: 'ran = true'}))");

        assertThat(browser.run("return 'ran' in window").getAsBoolean()).isFalse();
        assertThat(browser.run(VIOLATIONS).toString()).contains("script-src");
        browser.open(server.url("/search"));
    }

    @Test
    void theChartLeadsToAClassAndItsInstances() throws Exception {
        browser.open(server.url("/"));
        assertThat(browser.awaitText("Top classes")).contains("Top predicates", "data.hdt");

        browser.click(".chart a");

        assertThat(browser.awaitText("Incoming links")).contains("Evening star", "Red planet");
    }

    @Test
    void aSuggestionLeadsToItsResource() throws Exception {
        browser.open(server.url("/"));
        browser.type(".search input", "eve");
        browser.awaitText("Evening star");

        browser.click("#suggestions a");

        assertThat(browser.awaitText("Statements")).contains("http://example.org/venus", "The Sun");
    }

    @Test
    void aStarterQueryRunsInTheEditor() throws Exception {
        browser.open(server.url("/"));
        browser.click(".starters a");
        browser.awaitText("Red planet");

        browser.click(".results a");

        assertThat(browser.awaitText("Statements")).contains("The Sun");
    }

    @Test
    void theEditorCompletesPrefixesOnItsOwn() throws Exception {
        browser.open(server.url("/"));
        browser.run("""
                const editor = document.querySelector('.yasqe .CodeMirror').CodeMirror;
                editor.setValue('SELECT * { ?s ');
                editor.setCursor(0, 99);
                editor.replaceSelection('rdfs:');
                """);

        assertThat(browser.awaitText("PREFIX rdfs:")).contains("rdf-schema#");
    }

    @Test
    void hostileDataStaysTextInQueryResults() throws Exception {
        browser.open(server.url("/#query=SELECT%20*%20%7B%3Fs%20%3Fp%20%3Fo%7D&endpoint=elsewhere"));

        assertThat(browser.awaitText(MARKUP)).contains("javascript:alert('3')", "data:text/html,hello");
    }

    @Test
    void hostileDataStaysTextOnAPageAndInSuggestions() throws Exception {
        browser.open(server.url("/odd"));
        assertThat(browser.awaitText(MARKUP)).contains("javascript:alert('3')");
        assertThat(browser.run(LIVE_DATA).getAsJsonArray()).isEmpty();

        browser.click("a[title^=javascript]");
        browser.awaitText("Incoming links");
        browser.type(".search input", "<img");

        browser.awaitText("http://example.org/odd");
        assertThat(browser.run("return document.querySelector('#suggestions span').textContent")
                        .getAsString())
                .isEqualTo(MARKUP);
    }

    @Test
    void incomingLinksArePaged() throws Exception {
        browser.open(server.url("/belt"));
        assertThat(browser.awaitText("1–50"))
                .contains("asteroid100", "asteroid149")
                .doesNotContain("asteroid150");

        browser.click(".pager a[rel=next]");
        assertThat(browser.awaitText("51–60"))
                .contains("asteroid150", "asteroid159")
                .doesNotContain("asteroid149", "Next");

        browser.click(".pager a[rel=prev]");
        assertThat(browser.awaitText("1–50")).contains("asteroid100");
    }

    @Test
    void aHashIriLeadsToItsOwnPage() throws Exception {
        browser.open(server.url("/terms#été"));

        assertThat(browser.awaitText("http://example.org/terms#été")).contains("Statements", "Summer");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/odd", "/search?q=w"})
    void nothingScrollsSidewaysOnAPhone(String path) throws Exception {
        browser.emulateScreen(360, 740);
        browser.open(server.url(path));
        if (path.equals("/")) {
            browser.click(".starters a:last-child");
            browser.awaitText(MARKUP);
        }

        assertThat(browser.run("const page = document.documentElement; return page.scrollWidth - page.clientWidth")
                        .getAsInt())
                .isZero();
    }
}
