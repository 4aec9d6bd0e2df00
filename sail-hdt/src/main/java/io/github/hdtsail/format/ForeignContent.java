package io.github.hdtsail.format;

import io.github.hdtsail.succinct.ByteSource;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/** Recognises what people open by mistake, so that the error can say what to do instead. */
@InternalUseOnly
public final class ForeignContent {
    /** The number of leading bytes that tell what a file is. */
    public static final int SAMPLE_LENGTH = 256;

    private static final String CONTAINER_FORMAT = "<http://purl.org/HDT/hdt#HDTv1>\0";

    private ForeignContent() {}

    static void refuse(Path file, ByteSource bytes) {
        byte[] sample = new byte[(int) Math.min(bytes.size(), SAMPLE_LENGTH)];
        bytes.copyTo(0, sample, 0, sample.length);
        refuse(file, sample);
    }

    /** Returns if the bytes start as HDT does, or are cut off within that start. */
    public static void refuse(Path file, byte[] sample) {
        String start = new String(sample, StandardCharsets.ISO_8859_1);
        if (start.startsWith(ControlBlock.MAGIC + "\0\0")) {
            throw new UnsupportedHDTException(file, "this is the HDT prototype format of 2011, which is not supported");
        }
        if (start.isEmpty()) {
            throw new CorruptHDTException(file, "start", 0, "the file is empty, perhaps a failed download");
        }
        if (!start.startsWith(ControlBlock.MAGIC) && !ControlBlock.MAGIC.startsWith(start)) {
            if (start.startsWith(CONTAINER_FORMAT, ControlBlock.MAGIC.length() + 1)) {
                throw new CorruptHDTException(file, "start", 0, "the file is damaged: expected " + ControlBlock.MAGIC);
            }
            throw new UnsupportedHDTException(file, "not an HDT file: " + describe(start));
        }
    }

    private static String describe(String start) {
        if (startsWithAny(start, "\u001f\u008b", "\u00fd7zXZ", "(\u00b5/\u00fd", "BZh", "PK\u0003\u0004")) {
            return "it is compressed; unpack it first";
        }
        // Dropping zeros and byte-order marks makes UTF-16 look like ASCII.
        String text =
                start.replaceAll("[\\x00\\xef\\xbb\\xbf\\xfe\\xff]", "").strip().toLowerCase(Locale.ROOT);
        if (text.startsWith("version https://git-lfs")) {
            return "it is a Git LFS pointer; fetch the real file with 'git lfs pull'";
        }
        if (startsWithAny(text, "<!doctype html", "<html")) {
            return "it is a web page, perhaps the error page of a download";
        }
        if (startsWithAny(text, "<?xml", "<rdf:", "{")) {
            return "it looks like RDF/XML or JSON-LD text, which 'hdt build' converts to HDT";
        }
        if (startsWithAny(text, "@prefix", "@base", "prefix", "base", "<", "_:", "#", ":", "[")) {
            return "it looks like Turtle or N-Triples text, which 'hdt build' converts to HDT";
        }
        return "byte 0 does not start " + ControlBlock.MAGIC;
    }

    private static boolean startsWithAny(String text, String... prefixes) {
        return Stream.of(prefixes).anyMatch(text::startsWith);
    }
}
