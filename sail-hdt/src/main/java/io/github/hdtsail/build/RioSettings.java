package io.github.hdtsail.build;

import io.github.hdtsail.format.Terms;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Set;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.XSD;
import org.eclipse.rdf4j.rio.DatatypeHandler;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.RDFParseException;
import org.eclipse.rdf4j.rio.RDFParser;
import org.eclipse.rdf4j.rio.helpers.BasicParserSettings;
import org.eclipse.rdf4j.rio.helpers.RioSettingImpl;
import org.eclipse.rdf4j.rio.helpers.XMLParserSettings;

/** Sets a Rio parser up to change nothing, fetch nothing, and give the same blank nodes on every run. */
final class RioSettings {
    private RioSettings() {}

    static void apply(RDFParser parser, String name) {
        parser.setValueFactory(new RepeatableValues())
                .set(BasicParserSettings.PRESERVE_BNODE_IDS, true)
                .set(BasicParserSettings.PROCESS_ENCODED_RDF_STAR, false)
                .set(BasicParserSettings.NORMALIZE_DATATYPE_VALUES, false)
                .set(BasicParserSettings.NORMALIZE_LANGUAGE_TAGS, false)
                // RioReader checks these, so that a lenient build can count the statements that it skips.
                .set(BasicParserSettings.VERIFY_URI_SYNTAX, false)
                .set(BasicParserSettings.VERIFY_LANGUAGE_TAGS, false)
                // Without this, Turtle keeps a malformed escape as text. Ill-typed literals are RDF, and stay.
                .set(BasicParserSettings.VERIFY_DATATYPE_VALUES, true)
                .set(BasicParserSettings.DATATYPE_HANDLERS, List.of(new BareIntegers()))
                .set(XMLParserSettings.LOAD_EXTERNAL_DTD, false)
                .set(XMLParserSettings.EXTERNAL_GENERAL_ENTITIES, false)
                .set(XMLParserSettings.EXTERNAL_PARAMETER_ENTITIES, false);
        // These are named by key, since the plugin does not depend on the JSON-LD module.
        set(parser, "org.eclipse.rdf4j.rio.jsonld_secure_mode", true);
        set(parser, "org.eclipse.rdf4j.rio.jsonld_whitelist", Set.of());
        set(parser, "org.eclipse.rdf4j.rio.jsonld.exception_on_warning", true);
        if (parser.getRDFFormat().equals(RDFFormat.JSONLD)) {
            refuseRemoteContexts(parser, name);
        }
    }

    private static <T> void set(RDFParser parser, String key, T value) {
        parser.set(new RioSettingImpl<>(key, key, value), value);
    }

    /** Secure mode alone refuses them too, but logs a stack trace, and advises settings that have no effect here. */
    private static void refuseRemoteContexts(RDFParser parser, String name) {
        ClassLoader classes = parser.getClass().getClassLoader();
        Class<?> loaderType;
        try {
            loaderType = Class.forName("no.hasmac.jsonld.loader.DocumentLoader", false, classes);
        } catch (ClassNotFoundException anotherImplementation) {
            return;
        }
        Object loader = Proxy.newProxyInstance(classes, new Class<?>[] {loaderType}, (proxy, method, arguments) -> {
            if (method.getDeclaringClass() == Object.class) {
                return method.invoke(loaderType, arguments);
            }
            throw new InvalidInputException(
                    name,
                    "the remote context <"
                            + Terms.printable(arguments[0].toString().replace(RioReader.NO_BASE, ""))
                            + "> is never fetched; put its content in the file's @context");
        });
        set(parser, "org.eclipse.rdf4j.rio.jsonld.document_loader", loader);
    }

    /** Numbers the anonymous nodes. A label that starts like theirs gets a second hyphen, so that none collide. */
    private static final class RepeatableValues extends SimpleValueFactory {
        private static final String ANONYMOUS = "anon-";

        private long count;

        @Override
        public synchronized BNode createBNode() {
            return super.createBNode(ANONYMOUS + ++count);
        }

        @Override
        public BNode createBNode(String label) {
            return super.createBNode(
                    label.startsWith(ANONYMOUS) ? ANONYMOUS + "-" + label.substring(ANONYMOUS.length()) : label);
        }
    }

    /**
     * Rio's Turtle takes a missing object for an integer without digits, and in a collection never stops doing so. Only
     * bare numbers have the very constant {@code XSD.INTEGER} as their type.
     */
    private static final class BareIntegers implements DatatypeHandler {
        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean isRecognizedDatatype(IRI datatype) {
            return datatype == XSD.INTEGER;
        }

        @Override
        public boolean verifyDatatype(String label, IRI datatype) {
            if (label.isEmpty() || !Character.isDigit(label.charAt(label.length() - 1))) {
                throw new RDFParseException("expected an object");
            }
            return true;
        }

        @Override
        public Literal normalizeDatatype(String label, IRI datatype, ValueFactory values) {
            return values.createLiteral(label, datatype);
        }

        @Override
        public String getKey() {
            return BareIntegers.class.getName();
        }
    }
}
