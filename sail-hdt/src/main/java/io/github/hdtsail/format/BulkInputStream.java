package io.github.hdtsail.format;

import java.io.IOException;
import java.io.InputStream;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/** A stream whose work is all in reading arrays. A single byte is read as an array of one. */
@InternalUseOnly
public abstract class BulkInputStream extends InputStream {
    @Override
    public abstract int read(byte[] target, int offset, int length) throws IOException;

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }
}
