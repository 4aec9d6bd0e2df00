package io.github.hdtsail.cli.server;

import io.github.hdtsail.cli.text.UnwritableException;
import java.io.OutputStream;
import org.eclipse.rdf4j.common.xml.XMLUtil;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.rio.rdfxml.RDFXMLWriter;

/** Refuses the statements that RDF/XML cannot hold, with a message for the client. */
final class CheckedRdfXmlWriter extends RDFXMLWriter {
    CheckedRdfXmlWriter(OutputStream out) {
        super(out);
    }

    @Override
    protected void consumeStatement(Statement statement) {
        UnwritableException.requireXmlText(statement.getSubject(), "a subject");
        UnwritableException.requireXmlText(statement.getPredicate(), "a predicate");
        UnwritableException.requireXmlText(statement.getObject(), "an object");
        if (XMLUtil.findURISplitIndex(statement.getPredicate().stringValue()) < 0) {
            throw new UnwritableException("the predicate <" + statement.getPredicate()
                    + "> does not end in an XML name, so RDF/XML cannot hold it");
        }
        super.consumeStatement(statement);
    }
}
