package io.github.hdtsail.cli.text;

import java.io.OutputStream;
import org.eclipse.rdf4j.query.Binding;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.resultio.sparqlxml.SPARQLResultsXMLWriter;

/** Refuses the characters that XML 1.0 cannot hold, where its superclass would write a document that nothing reads. */
public final class CheckedXmlWriter extends SPARQLResultsXMLWriter {
    public CheckedXmlWriter(OutputStream out) {
        super(out);
    }

    @Override
    protected void handleSolutionImpl(BindingSet row) {
        for (Binding binding : row) {
            if (binding.getValue() != null) {
                UnwritableException.requireXmlText(binding.getValue(), "a value of ?" + binding.getName());
            }
        }
        super.handleSolutionImpl(row);
    }
}
