package io.github.hdtsail.succinct;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Path;

/**
 * An unbuffered stream to a channel, whose failures say where the disk is full. A channel's own give only the cause,
 * and a build writes to several folders at once. Closing it leaves the channel open.
 */
public final class ChannelOutput extends OutputStream {
    private final FileChannel channel;
    private final Path place;
    private final String remark;

    /** Failures will name the place, and have the remark after their cause. */
    public ChannelOutput(FileChannel channel, Path place, String remark) {
        this.channel = channel;
        this.place = place;
        this.remark = remark;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] data, int offset, int length) throws IOException {
        ByteBuffer rest = ByteBuffer.wrap(data, offset, length);
        try {
            while (rest.hasRemaining()) {
                channel.write(rest);
            }
        } catch (ClosedChannelException closedOrInterrupted) {
            throw closedOrInterrupted;
        } catch (IOException e) {
            IOException named = new FileSystemException(place.toString(), null, e.getMessage() + remark);
            named.initCause(e);
            throw named;
        }
    }
}
