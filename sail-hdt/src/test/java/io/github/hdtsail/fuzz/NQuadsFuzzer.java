package io.github.hdtsail.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.hdtsail.build.ParsedLines;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.base.CoreDatatype;
import org.eclipse.rdf4j.rio.RDFParser;
import org.eclipse.rdf4j.rio.helpers.BasicParserSettings;
import org.eclipse.rdf4j.rio.helpers.StatementCollector;
import org.eclipse.rdf4j.rio.nquads.NQuadsParser;

/**
 * Compares our parser of N-Triples and N-Quads with Rio's. Rio refuses some valid lines and takes some invalid ones, so
 * {@link NQuadsGrammar} decides which are valid. Of a valid line that Rio reads, all three must give the same terms.
 */
public final class NQuadsFuzzer {
    static final List<String> SEEDS = List.of(
            "<http://example.org/a/b#c> <http://example.org:80/p?q=%4F> <urn:x:é語😀> .\n",
            "<http://example.org/a/b%41é> <a:p> _:b.1 .\r\n<http://example.org/a/b%41è#f> <a:p> _:é· _:g. # note\r",
            "_:s<a:p>\"a\\t\\\"\\\\\\u00E9\\U0001F600\\uD83D\\uDE00 é😀\"@en-GB<a:g>.\n\n",
            "\uFEFF<ftp://u:p@1.2.3.4/\\u00E9> <http://[::1]:8/> \"1\"^^<http://www.w3.org/2001/XMLSchema#string> .",
            "<a:s>\t<a:p>\t\"1\"^^<http://www.w3.org/1999/02/22-rdf-syntax-ns#langString> .\n<a:s> <a:p> \"1\"^^<a:t>.");

    private static final int MAX_BLOCK_SIZE = 97;

    private NQuadsFuzzer() {}

    public static void main(String[] arguments) throws IOException {
        for (int i = 0; i < SEEDS.size(); i++) {
            Files.writeString(Path.of(arguments[0], "seed-" + i), SEEDS.get(i));
        }
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        compare(input, /* quads= */ true, 1 + input.length % MAX_BLOCK_SIZE);
        compare(input, /* quads= */ false, 1 + input.length);
    }

    private static void compare(byte[] input, boolean quads, int blockSize) throws IOException {
        List<String> expected = new ArrayList<>();
        List<Integer> invalid = new ArrayList<>();
        List<String> lines = new String(input, ISO_8859_1).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            try {
                String line = UTF_8.newDecoder()
                        .decode(ByteBuffer.wrap(lines.get(i).getBytes(ISO_8859_1)))
                        .toString();
                List<String> statement = NQuadsGrammar.parse(line, quads);
                expected.addAll(statement);
                if (quads && !statement.isEmpty()) {
                    // Rio takes whatever follows a language tag without a space for a part of it.
                    rio(NQuadsGrammar.spaced(line))
                            .forEach(read -> requireEqual("Rio's terms", List.of(stored(read)), statement));
                }
            } catch (CharacterCodingException | IllegalArgumentException e) {
                invalid.add(i + 1);
            }
        }
        List<Integer> refused = new ArrayList<>();
        List<String> statements = ParsedLines.read(input, quads, blockSize, refused);
        requireEqual("refused lines", refused, invalid);
        requireEqual("our terms", statements, expected);
    }

    private static List<Statement> rio(String line) throws IOException {
        List<Statement> statements = new ArrayList<>();
        RDFParser parser = new NQuadsParser()
                .set(BasicParserSettings.PRESERVE_BNODE_IDS, true)
                .set(BasicParserSettings.PROCESS_ENCODED_RDF_STAR, false)
                .set(BasicParserSettings.VERIFY_LANGUAGE_TAGS, false)
                .setRDFHandler(new StatementCollector(statements));
        try {
            parser.parse(new StringReader(line));
            return statements;
        } catch (RuntimeException refused) {
            return List.of();
        }
    }

    private static String stored(Statement statement) {
        return stored(statement.getSubject()) + " " + statement.getPredicate() + " " + stored(statement.getObject())
                + " " + statement.getContext();
    }

    private static String stored(Value value) {
        if (!(value instanceof Literal literal)) {
            return value.toString();
        }
        String type = literal.getCoreDatatype() == CoreDatatype.XSD.STRING ? "" : "^^<" + literal.getDatatype() + ">";
        return '"'
                + literal.getLabel()
                + '"'
                + literal.getLanguage().map("@"::concat).orElse(type);
    }

    private static void requireEqual(String what, List<?> actual, List<?> byGrammar) {
        if (!actual.equals(byGrammar)) {
            throw new AssertionError(what + " are " + actual + ", but by the grammar " + byGrammar);
        }
    }
}
