package io.github.hdtsail.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Installs the plugin with the packaged command, and uses the Server and the Workbench as a person would. */
class WorkbenchTest {
    private static final String DATA = """
            <http://example.org/io> <http://example.org/name> "Io" .
            <http://example.org/io> <http://example.org/orbits> <http://example.org/jupiter> .
            <http://example.org/jupiter> <http://example.org/name> "Jupiter" .
            """;

    @TempDir
    static Path home;

    private static Path webapps;
    private static Path file;
    private static Container container;
    private static Browser browser;

    @BeforeAll
    static void installAndCreateRepository() throws Exception {
        webapps = home.resolve("webapps");
        Path server = webapps.resolve("rdf4j-server");
        Path workbench = webapps.resolve("rdf4j-workbench");
        WebappUpgrade.copy(Path.of("target/wars/rdf4j-server"), Path.of("target/libraries"), server);
        WebappUpgrade.copy(Path.of("target/wars/rdf4j-workbench"), Path.of("target/libraries"), workbench);
        assertThat(hdt("install-workbench", webapps)).contains("Restart");
        file = home.resolve("moons.hdt");
        hdt("build", Files.writeString(home.resolve("moons.nt"), DATA), "-o", file);
        container = new Container(home, server, workbench);
        browser = new Browser();

        fillForm("moons", "Moons of Jupiter", "/data/moons.hdt");
        browser.screenshot("form", Path.of("target/workbench.png")); // the picture in docs/workbench.md
        browser.type("#file", file.toString());
        browser.click("#create");
        browser.awaitText("Number of Statements");
    }

    @AfterAll
    static void stop() throws Exception {
        if (browser != null) {
            browser.close();
        }
        if (container != null) {
            container.close();
        }
    }

    @Test
    void summaryCountsStatements() throws Exception {
        open("moons/summary");
        assertThat(browser.awaitText("Moons of Jupiter")).containsPattern("Number of Statements\\W+3\\b");
    }

    @Test
    void exploresAResource() throws Exception {
        open("moons/explore?resource=" + URLEncoder.encode("<http://example.org/jupiter>", UTF_8));
        assertThat(browser.awaitText("\"Jupiter\"")).contains("orbits").doesNotContain("\"Io\"");
    }

    @Test
    void answersAQuery() throws Exception {
        open("moons/query");
        enterSparql("SELECT ?name { ?moon <http://example.org/orbits>/<http://example.org/name> ?name }");
        browser.click("#content input[type=submit]");
        assertThat(browser.awaitText("\"Jupiter\"")).doesNotContain("\"Io\"");
    }

    @Test
    void exportsEveryStatement() throws Exception {
        open("moons/export");
        browser.awaitText("\"Io\"");
        String download = browser.run("return fetch('export?Accept=application/n-triples').then(r => r.text())")
                .getAsString();
        assertThat(download.lines())
                .containsExactlyInAnyOrderElementsOf(DATA.lines().toList());
    }

    @Test
    void refusesAWrite() throws Exception {
        open("moons/update");
        enterSparql("INSERT DATA { <urn:a> <urn:b> <urn:c> }");
        browser.click("#content input[type=submit]");
        browser.awaitText("read-only");
        assertThat(send(server("moons/size")).body()).isEqualTo("3");
    }

    @Test
    void namesAWrongPathAndCreatesNothing() throws Exception {
        Path missing = home.resolve("missing.hdt");
        fillForm("missing", "Missing", missing.toString());
        browser.click("#create");
        browser.awaitText("there is no file or folder " + missing);
        assertThat(send(server("missing/size")).statusCode()).isEqualTo(404);
    }

    @Test
    void asksForAFullPath() throws Exception {
        fillForm("relative", "Relative", "moons.hdt");
        browser.click("#create");
        browser.awaitText("Give the full path");
    }

    @Test
    void keepsQuotesAndBackslashes() throws Exception {
        Path odd = home.resolve("data\\new\\table $1.hdt");
        Files.createDirectories(odd.getParent());
        Files.copy(file, odd);
        fillForm("odd", "The \"odd\" one\\", "\"" + odd + "\"");
        browser.click("#create");
        assertThat(browser.awaitText("Number of Statements")).contains("The \"odd\" one\\");
        assertThat(send(server("odd/size")).body()).isEqualTo("3");
    }

    @Test
    void serverTakesTheTemplateByPut() throws Exception {
        String config;
        try (FileSystem jar =
                FileSystems.newFileSystem(webapps.resolve("rdf4j-server/WEB-INF/lib/hdtsail-plugin.jar"))) {
            config = Files.readString(jar.getPath("org/eclipse/rdf4j/repository/config/hdt.ttl"))
                    .replace("{%HDT file or folder%}", file.toString().replace('\\', '/'))
                    .replaceAll("\\{%[^|%]*\\|?([^|%]*)[^%]*%}", "$1");
        }
        HttpRequest.Builder put =
                server("hdt").header("Content-Type", "text/turtle").PUT(HttpRequest.BodyPublishers.ofString(config));
        assertThat(send(put).statusCode()).isEqualTo(204);
        assertThat(send(server("hdt/size")).body()).isEqualTo("3");
    }

    @Test
    void installingTwiceChangesNothingAndKeepsTheOriginal() throws Exception {
        assertThat(hdt("install-workbench", webapps)).contains("nothing changed");
        assertThat(webapps.resolve("rdf4j-workbench/transformations/create.xsl.bak"))
                .hasSameBinaryContentAs(Path.of("target/wars/rdf4j-workbench/transformations/create.xsl"));
    }

    private static void fillForm(String id, String title, String path) throws Exception {
        open("NONE/create");
        browser.click("option[value=hdt]");
        browser.click("input[name=next]");
        browser.awaitText("HDT file or folder");
        browser.type("#id", id);
        browser.type("#title", title);
        browser.type("#file", path);
    }

    private static void enterSparql(String text) throws Exception {
        browser.click(".CodeMirror");
        browser.run("document.querySelector('.CodeMirror').CodeMirror.setValue(arguments[0])", text);
    }

    private static void open(String page) throws Exception {
        browser.open(container.url("/rdf4j-workbench/repositories/" + page));
    }

    private static HttpRequest.Builder server(String path) {
        return HttpRequest.newBuilder(URI.create(container.url("/rdf4j-server/repositories/" + path)));
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    private static String hdt(Object... arguments) throws Exception {
        ProcessBuilder command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-jar", "../cli/target/hdt.jar");
        for (Object argument : arguments) {
            command.command().add(argument.toString());
        }
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
