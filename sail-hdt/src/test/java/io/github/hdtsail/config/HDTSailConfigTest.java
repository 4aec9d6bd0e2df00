package io.github.hdtsail.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hdtsail.HDTSailOptions;
import io.github.hdtsail.format.SimpleHDTWriter;
import io.github.hdtsail.index.IndexKind;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.model.util.Models;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.config.RepositoryConfig;
import org.eclipse.rdf4j.repository.config.RepositoryConfigUtil;
import org.eclipse.rdf4j.repository.manager.LocalRepositoryManager;
import org.eclipse.rdf4j.repository.sail.config.SailRepositoryConfig;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.Rio;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HDTSailConfigTest {
    private static final String CURRENT = """
            @prefix c: <tag:rdf4j.org,2023:config/> . @prefix h: <urn:hdtsail:config:> .
            [] a c:Repository; c:rep.id "r"; c:rep.impl [ c:rep.type "openrdf:SailRepository";
                c:sail.impl [ c:sail.type "hdtsail:HDTSail"; %s ] ] .
            """;
    private static final String LEGACY = """
            @prefix r: <http://www.openrdf.org/config/repository#> . @prefix h: <urn:hdtsail:config:> .
            [] a r:Repository; r:repositoryID "r"; r:repositoryImpl [ r:repositoryType "openrdf:SailRepository";
                <http://www.openrdf.org/config/repository/sail#sailImpl> [
                    <http://www.openrdf.org/config/sail#sailType> "hdtsail:HDTSail"; %s ] ] .
            """;

    @TempDir
    Path base;

    @TempDir
    Path elsewhere;

    private static RepositoryConfig parse(String template, String properties) throws IOException {
        Model model = Rio.parse(new StringReader(template.formatted(properties)), RDFFormat.TURTLE);
        RepositoryConfig config = RepositoryConfigUtil.getRepositoryConfig(model, "r");
        config.validate();
        return config;
    }

    private static Path writeFile(Path file) throws IOException {
        SimpleHDTWriter.writeStored(List.of(List.of("e:s", "e:p", "e:" + file.getFileName())), file);
        return file;
    }

    private LocalRepositoryManager start() {
        LocalRepositoryManager manager = new LocalRepositoryManager(base.toFile());
        manager.init();
        return manager;
    }

    @Test
    void theIndexKindReachesTheOptionsOrIsRefusedByName() throws IOException {
        Model model = new LinkedHashModel();
        HDTSailConfig parsed = new HDTSailConfig();
        parsed.parse(
                model, new HDTSailConfig("a.hdt").setIndexKind(IndexKind.K2).export(model));
        assertThat(Models.objectString(model.filter(null, HDTSailSchema.INDEX_KIND, null)))
                .hasValue("k2");
        assertThat(parsed.options().indexKind()).isEqualTo(IndexKind.K2);
        assertThat(parse(CURRENT, "h:file 'a.hdt'; h:indexKind 'FoQ'")).isNotNull();
        assertThatThrownBy(() -> parse(CURRENT, "h:file 'a.hdt'; h:indexKind 'k3'"))
                .hasStackTraceContaining("indexKind: expected foq or k2, found \"k3\"");
    }

    @Test
    void everyPropertyRoundTrips() {
        HDTSailConfig config = new HDTSailConfig("a.hdt", "C:\\data\\b.hdt")
                .setIndexKind(IndexKind.K2)
                .setIndexDirectory("indexes")
                .setCacheDirectory("cache")
                .setVerifyOnOpen(true)
                .setFilesAsGraphs(true)
                .setNativeJoins(false)
                .setQueryMemoryLimit(1L << 33)
                .setQueryTimeLimit(90)
                .setPrefix("ex", "http://example.org/?a=b");
        Model model = new LinkedHashModel();
        HDTSailConfig parsed = new HDTSailConfig();
        parsed.parse(model, config.export(model));
        assertThat(parsed).usingRecursiveComparison().isEqualTo(config);
        assertThat(parsed.options().toBuilder().build())
                .returns(true, HDTSailOptions::verifyOnOpen)
                .returns(false, HDTSailOptions::nativeJoins)
                .returns(1L << 33, HDTSailOptions::queryMemoryLimit)
                .returns(Duration.ofSeconds(90), HDTSailOptions::queryTimeLimit);
    }

    @ParameterizedTest
    @ValueSource(strings = {CURRENT, LEGACY})
    void aRepositorySurvivesARestart(String template) throws IOException {
        LocalRepositoryManager manager = start();
        manager.addRepositoryConfig(parse(template, "h:file 'data.hdt'; h:indexDirectory 'indexes'; h:prefix 'e=e:'"));
        writeFile(base.resolve("repositories/r/data.hdt"));
        for (int run = 0; run < 2; run++) {
            try (RepositoryConnection connection = manager.getRepository("r").getConnection()) {
                assertThat(connection.size()).isEqualTo(1);
                assertThat(connection.getNamespace("e")).isEqualTo("e:");
            }
            manager.shutDown();
            manager = start();
        }
        manager.shutDown();
        assertThat(base.resolve("repositories/r/indexes/data.hdt.foq")).exists();
    }

    @Test
    void deletingARepositoryLeavesFilesOutsideItsFolder() throws IOException {
        Path named = writeFile(elsewhere.resolve("named.hdt"));
        Path linked =
                writeFile(Files.createDirectory(elsewhere.resolve("folder")).resolve("linked.hdt"));
        LocalRepositoryManager manager = start();
        manager.addRepositoryConfig(
                new RepositoryConfig("r", new SailRepositoryConfig(new HDTSailConfig(named.toString(), "link.hdt"))));
        Files.createSymbolicLink(base.resolve("repositories/r/link.hdt"), linked);
        try (RepositoryConnection connection = manager.getRepository("r").getConnection()) {
            assertThat(connection.size()).isEqualTo(2);
        }
        assertThat(manager.removeRepository("r")).isTrue();
        manager.shutDown();
        assertThat(base.resolve("repositories/r")).doesNotExist();
        assertThat(List.of(named, linked)).allMatch(Files::exists);
    }

    @Test
    void aLinkToAFolderIsRefusedSinceDeletingWouldFollowIt() throws IOException {
        writeFile(elsewhere.resolve("data.hdt"));
        LocalRepositoryManager manager = start();
        manager.addRepositoryConfig(parse(CURRENT, "h:file 'link/data.hdt'"));
        Files.createSymbolicLink(base.resolve("repositories/r/link"), elsewhere);
        assertThatThrownBy(() -> manager.getRepository("r")).hasMessageContaining("remove the link");
        manager.shutDown();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "h:file ''                                  | file: the path of an HDT file is required",
                "h:file <file:///a.hdt>                     | file: expected a literal",
                "h:file 'C:\\new.hdt'                       | file: the path has a control character",
                "h:file '/no/such.hdt'; h:checkFiles true   | file: there is no file or folder",
                "h:file 'a'; h:filesAsGraphs 'yes'          | filesAsGraphs: expected true or false",
                "h:file 'a'; h:queryMemoryLimit '1g'        | queryMemoryLimit: expected a whole number",
                "h:file 'a'; h:queryMemoryLimit 0           | queryMemoryLimit: expected a positive number",
                "h:file 'a'; h:queryTimeLimit -1            | queryTimeLimit: expected zero or more seconds",
                "h:file 'a'; h:indexDirectory 'x', 'y'      | indexDirectory: expected one value",
                "h:file 'a'; h:prefix 'ex'                  | prefix: expected PREFIX=NAMESPACE",
                "h:file 'a'; h:prefix 'a b=e:'              | prefix: \"a b\" cannot be a prefix",
                "h:file 'a'; h:indexDir 'x'                 | indexDir: there is no such property"
            })
    void aBadValueNamesItsProperty(String properties, String message) {
        assertThatThrownBy(() -> parse(CURRENT, properties)).hasMessageContaining(HDTSailSchema.NAMESPACE + message);
    }
}
