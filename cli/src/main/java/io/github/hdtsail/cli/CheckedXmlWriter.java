package io.github.hdtsail.cli;

import java.io.OutputStream;
import org.eclipse.rdf4j.query.Binding;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.resultio.sparqlxml.SPARQLResultsXMLWriter;

/** Refuses the characters that XML 1.0 cannot hold, where its superclass would write a document that nothing reads. */
final class CheckedXmlWriter extends SPARQLResultsXMLWriter {
    CheckedXmlWriter(OutputStream out) {
        super(out);
    }

    @Override
    protected void handleSolutionImpl(BindingSet row) {
        for (Binding binding : row) {
            String text = binding.getValue() == null ? "" : binding.getValue().stringValue();
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                if ((c < ' ' && c != '\t' && c != '\n' && c != '\r') || c >= 0xFFFE) {
                    throw CommandException.failure("a value of ?" + binding.getName() + " has the character "
                            + TerminalText.escape(c) + ", which XML cannot hold; use --format json");
                }
            }
        }
        super.handleSolutionImpl(row);
    }
}
