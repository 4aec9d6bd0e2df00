package io.github.hdtsail.build;

import io.github.hdtsail.format.HeapLimit;
import io.github.hdtsail.format.Terms;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.XMLFilterImpl;

/** The JDK's XML parser, with the same limits on every JDK, and a refusal where it would drop an external entity. */
final class XmlGuard extends XMLFilterImpl implements StrictReader.Guard {
    /** Ontologies spell most IRIs with an entity, and outgrow the JDK's own limits. Zero is no limit. */
    private static final Map<String, Integer> LIMITS = Map.of(
            "entityExpansionLimit", 2_000_000,
            "entityReplacementLimit", 2_000_000,
            "totalEntitySizeLimit", Math.min(HeapLimit.TERM.bytes(), 100_000_000),
            "maxGeneralEntitySizeLimit", 0,
            "elementAttributeLimit", 10_000,
            "maxElementDepth", 0);

    /** Rio gathers a literal in UTF-16, in a buffer that doubles, and then copies it. */
    private static final HeapLimit LITERAL = HeapLimit.share(16, 256);

    private static final int CDATA_CHUNK = 1 << 13;

    private static final List<String> IRI_ATTRIBUTES = List.of("about", "resource", "datatype");

    private final String name;
    private @Nullable Locator locator;
    private int depth;
    private long textLength;

    /** The characters that the parser has read since it last passed anything on. It holds them all. */
    private int unreported;

    XmlGuard(String name) {
        super(newReader());
        this.name = name;
    }

    private static XMLReader newReader() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            XMLReader reader = factory.newSAXParser().getXMLReader();
            for (Map.Entry<String, Integer> limit : LIMITS.entrySet()) {
                reader.setProperty(
                        "http://www.oracle.com/xml/jaxp/properties/" + limit.getKey(),
                        limit.getValue().toString());
            }
            reader.setProperty("jdk.xml.cdataChunkSize", CDATA_CHUNK);
            return reader;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("the JDK's XML parser cannot be set up", e);
        }
    }

    @Override
    public void accept(int codePoint) throws BadStatement {
        if (++unreported > HeapLimit.TOKEN.bytes()) {
            throw new BadStatement(HeapLimit.TOKEN.exceededBy("a tag, comment or DTD"));
        }
    }

    long line() {
        return locator == null ? InvalidInputException.NO_LINE : locator.getLineNumber();
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
        super.setDocumentLocator(documentLocator);
    }

    @Override
    public InputSource resolveEntity(@Nullable String publicId, String systemId) {
        throw external(systemId);
    }

    @Override
    public void skippedEntity(String entity) {
        throw external(entity);
    }

    private InvalidInputException external(String entity) {
        return refusal("the entity " + Terms.printable(entity) + " is external, and external entities are never read");
    }

    @Override
    public void startElement(String namespace, String localName, String qualifiedName, Attributes attributes)
            throws SAXException {
        if (++depth > SyntaxGuard.MAX_NESTING) {
            throw refusal(SyntaxGuard.TOO_DEEP);
        }
        textLength = 0;
        unreported = 0;
        for (String attribute : IRI_ATTRIBUTES) {
            String iri = attributes.getValue(RDF.NAMESPACE, attribute);
            try {
                // Rio percent-encodes the flaws of a relative IRI as it resolves it.
                if (iri != null && iri.indexOf(':') < 0) {
                    Iris.parse(iri);
                }
            } catch (BadStatement e) {
                throw refusal(e.problem());
            }
        }
        super.startElement(namespace, localName, qualifiedName, attributes);
    }

    @Override
    public void endElement(String namespace, String localName, String qualifiedName) throws SAXException {
        depth--;
        unreported = 0;
        super.endElement(namespace, localName, qualifiedName);
    }

    @Override
    public void characters(char[] text, int start, int length) throws SAXException {
        textLength += length;
        unreported = 0;
        if (textLength > LITERAL.bytes()) {
            throw refusal(LITERAL.exceededBy("a literal"));
        }
        super.characters(text, start, length);
    }

    private InvalidInputException refusal(String problem) {
        return new InvalidInputException(name, line(), problem);
    }
}
