package io.github.hdtsail.spark;

import io.github.hdtsail.build.HDTBuilderOptions;
import io.github.hdtsail.build.HeaderText;
import io.github.hdtsail.build.Totals;
import io.github.hdtsail.format.FormatWriter;
import io.github.hdtsail.format.HDTFileWriter;
import io.github.hdtsail.format.LayerFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** All pieces of one HDT file. The driver streams them together, and holds none of their bytes but a buffer's. */
record ShardPieces(
        List<SectionPiece> sections,
        TriplesJoiner triples,
        List<LayersPiece> layers,
        LayerFormat layerFormat,
        boolean hasDefaultGraph) {

    Totals totals() {
        SectionSizes sizes = triples.dictionary();
        return new Totals(
                triples.statements(),
                triples.triples(),
                sizes.lastId(Section.SUBJECTS),
                sizes.lastId(Section.PREDICATES),
                sizes.lastId(Section.OBJECTS),
                sizes.lastId(Section.SHARED),
                sizes.get(Section.GRAPHS) - (hasGraphs() && hasDefaultGraph ? 1 : 0));
    }

    private boolean hasGraphs() {
        return layerFormat.graphCount() > 0;
    }

    void write(HDTBuilderOptions options, OutputStream out) throws IOException {
        HDTFileWriter.write(
                HeaderText.of(totals(), options), hasGraphs(), this::writeDictionary, this::writeStatements, out);
    }

    private void writeDictionary(FormatWriter out) throws IOException {
        for (Section section : Section.values()) {
            if (section != Section.GRAPHS || hasGraphs()) {
                List<SectionPiece> pieces = sections.stream()
                        .filter(piece -> piece.section() == section)
                        .toList();
                SectionJoiner.write(pieces, triples.dictionary().get(section), triples.storage(), out);
            }
        }
    }

    private void writeStatements(FormatWriter out) throws IOException {
        triples.writeTo(out);
        if (hasGraphs()) {
            LayersPiece.join(layers, layerFormat, triples.storage(), out.bytes());
        }
    }
}
