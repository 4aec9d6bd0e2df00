package io.github.hdtsail.format;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What follows the header of a file, in any layout.
 *
 * @param order the roles of the triples' columns, such as {@code SPO}
 * @param membership the graphs of each triple, or null if the layout has none
 * @param searchable the dictionary, or null unless both it and the triples can be searched in place
 * @param checksummed whether the payloads' checksums cover all terms and triples
 */
record FileBody(
        StoredDictionary terms,
        String triplesFormat,
        String order,
        StoredTriples triples,
        @Nullable GraphMembership membership,
        @Nullable Dictionary searchable,
        List<HDTFile.Part> parts,
        List<Payload> payloads,
        boolean checksummed) {

    private static final String STANDARD_ORDER = "SPO";
    private static final List<String> ORDERS = List.of(STANDARD_ORDER, "SOP", "PSO", "POS", "OSP", "OPS");
    private static final String LIST = "triplesList";
    private static final String QUADS = "triplesBitmapQuad";

    /** Reads all that follows the dictionary's control block. */
    static FileBody read(ControlBlock dictionaryBlock, FormatReader in) {
        StoredDictionary terms = DictionaryReader.read(dictionaryBlock, in);

        in.begin("triples");
        ControlBlock block = ControlBlock.read(in);
        String format = block.name();
        StoredTriples triples =
                switch (format) {
                    case BitmapTriples.FORMAT, QUADS -> new BitmapTriples(in);
                    case "triplesPlain" -> TripleTable.readColumns(in);
                    case LIST -> TripleTable.readRows(block, in);
                    default -> throw in.unsupported("the triples layout " + format + " is not supported");
                };
        // A list's order says how its rows are sorted; the columns stay as they are.
        String order = format.equals(LIST) ? STANDARD_ORDER : order(block, in);
        if (format.equals(QUADS) == (terms.graphs() == null)) {
            throw in.unsupported("the layout " + dictionaryBlock.name() + " with " + format + " is not supported");
        }
        GraphMembership membership = null;
        if (format.equals(QUADS)) {
            membership = GraphMembership.read(in, terms.graphCount(), triples.size());
        }
        boolean inPlace = triples instanceof BitmapTriples && order.equals(STANDARD_ORDER);
        Dictionary searchable = inPlace ? terms.searchable() : null;
        return new FileBody(
                terms, format, order, triples, membership, searchable, in.parts(), in.payloads(), in.isChecksummed());
    }

    private static String order(ControlBlock block, FormatReader in) {
        long order = block.number("order").orElse(0);
        if (order < 1 || order > ORDERS.size()) {
            throw in.unsupported("the triples layout " + block.name() + " in an unknown order is not supported");
        }
        return ORDERS.get((int) order - 1);
    }
}
