package io.github.hdtsail.rio;

import io.github.hdtsail.build.SpooledHDT;
import io.github.hdtsail.format.Compression;
import io.github.hdtsail.format.EncodedStatements;
import io.github.hdtsail.format.HDTException;
import io.github.hdtsail.format.Terms;
import io.github.hdtsail.succinct.ByteSource;
import io.github.hdtsail.succinct.Bytes;
import io.github.hdtsail.succinct.ScratchFile;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.base.AbstractIRI;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.helpers.AbstractRDFParser;
import org.jspecify.annotations.Nullable;

/** Lists an HDT stream's statements. The stream and its terms go to temporary files, so heap use is constant. */
final class HDTParser extends AbstractRDFParser {
    private final Path temporaryDirectory = Path.of(System.getProperty("java.io.tmpdir"));

    @Override
    public RDFFormat getRDFFormat() {
        return RDFFormat.HDT;
    }

    @Override
    public void parse(InputStream in, @Nullable String baseIRI) throws IOException {
        clear();
        BufferedInputStream stored = new BufferedInputStream(in) {
            @Override
            public void close() {} // The stream is the caller's.
        };
        try (InputStream content = Compression.detect(stored).decompress(stored)) {
            SpooledHDT.read(content, "HDT input", temporaryDirectory, this::report);
        } catch (HDTException e) {
            reportFatalError(e);
        } finally {
            clear();
        }
    }

    @Override
    public void parse(Reader reader, @Nullable String baseIRI) {
        throw new UnsupportedOperationException("HDT is binary; read it from an InputStream");
    }

    private void report(EncodedStatements statements) throws IOException {
        if (rdfHandler == null) {
            return;
        }
        try (ScratchFile text = new ScratchFile(temporaryDirectory);
                ScratchFile ends = new ScratchFile(temporaryDirectory)) {
            ends.sink().writeLong(0);
            statements.forEachTerm((number, term) -> {
                text.sink().write(term.array(), 0, term.length());
                ends.sink().writeLong(text.sink().position());
            });
            TermList terms = new TermList(text.bytes(), ends.bytes());
            rdfHandler.startRDF();
            statements.forEachStatement((s, p, o, g) -> {
                Resource subject = terms.get(s, Resource.class);
                IRI predicate = terms.get(p, IRI.class);
                Value object = terms.get(o, Value.class);
                rdfHandler.handleStatement(
                        g == 0
                                ? createStatement(subject, predicate, object)
                                : createStatement(subject, predicate, object, terms.get(g, Resource.class)));
            });
            rdfHandler.endRDF();
        }
    }

    private Value decode(Bytes term) {
        if (Terms.isBlank(term)) {
            return createNode(term.toString(2, term.length()));
        }
        if (!Terms.isLiteral(term)) {
            return iri(term.toString());
        }
        if (!Terms.isWellFormedLiteral(term)) {
            reportFatalError("malformed literal " + Terms.printable(term));
        }
        int suffix = Terms.closingQuote(term) + 1;
        String tag = Terms.hasTag(term, suffix) ? term.toString(suffix + 1, term.length()) : null;
        IRI datatype = tag != null || suffix == term.length()
                ? null
                : iri(term.toString(Terms.datatypeStart(term, suffix), Terms.datatypeEnd(term, suffix)));
        return createLiteral(term.toString(1, suffix - 1), tag, datatype);
    }

    /** Published files have relative IRIs, which value factories refuse. */
    private IRI iri(String text) {
        return text.indexOf(':') < 0 ? new RelativeIRI(text) : valueFactory.createIRI(text);
    }

    private final class TermList {
        private final ByteSource text;
        private final ByteSource ends;
        private final Bytes term = new Bytes();

        TermList(ByteSource text, ByteSource ends) {
            this.text = text;
            this.ends = ends;
        }

        <T extends Value> T get(long number, Class<T> kind) {
            long start = ends.getLong((number - 1) * Long.BYTES);
            int length = Math.toIntExact(ends.getLong(number * Long.BYTES) - start);
            text.copyTo(start, term.setLength(length).array(), 0, length);
            Value value = decode(term);
            if (!kind.isInstance(value)) {
                reportFatalError("RDF does not allow " + Terms.printable(term) + " in its place in a statement");
            }
            return kind.cast(value);
        }
    }

    private static final class RelativeIRI extends AbstractIRI {
        private static final long serialVersionUID = 1L;

        private final String text;

        RelativeIRI(String text) {
            this.text = text;
        }

        @Override
        public String getNamespace() {
            return "";
        }

        @Override
        public String getLocalName() {
            return text;
        }
    }
}
