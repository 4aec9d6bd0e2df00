package io.github.hdtsail.index;

/** Which side index answers triple patterns. Each has a side file of its own, so both can lie beside one HDT file. */
public enum IndexKind {
    /** HDT-FoQ, in {@code NAME.hdt.foq}: the faster one. It reads the HDT file's triples too. */
    FOQ(".foq", 0x0A514F4653544448L),

    /** k²-triples, in {@code NAME.hdt.k2}: the smaller one. It stands in for the HDT file's triples. */
    K2(".k2", 0x0A20324B53544448L);

    final String extension;

    /** The first eight bytes of a side file: "HDTSFOQ\n" and "HDTSK2 \n". */
    final long magic;

    IndexKind(String extension, long magic) {
        this.extension = extension;
        this.magic = magic;
    }
}
