package io.github.hdtsail.rio;

import io.github.hdtsail.build.HDTBuilder;
import io.github.hdtsail.format.HDTException;
import java.io.IOException;
import java.io.OutputStream;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.RDFHandler;
import org.eclipse.rdf4j.rio.RDFHandlerException;
import org.eclipse.rdf4j.rio.helpers.AbstractRDFWriter;

/** An {@link HDTBuilder} as a Rio writer. It keeps named graphs. */
final class HDTWriter extends AbstractRDFWriter {
    private final OutputStream out;
    private final HDTBuilder builder = new HDTBuilder();
    private final RDFHandler statements = builder.handler();

    HDTWriter(OutputStream out) {
        this.out = out;
    }

    @Override
    public RDFFormat getRDFFormat() {
        return RDFFormat.HDT;
    }

    @Override
    protected void consumeStatement(Statement statement) {
        try {
            statements.handleStatement(statement);
        } catch (HDTException e) {
            builder.close();
            throw new RDFHandlerException(e.getMessage(), e);
        }
    }

    @Override
    public void handleComment(String comment) {}

    @Override
    public void endRDF() {
        checkWritingStarted();
        try (builder) {
            builder.write(out);
        } catch (IOException | HDTException e) {
            throw new RDFHandlerException(e.getMessage(), e);
        }
    }
}
