package io.github.hdtsail.cli.server;

import java.io.IOException;
import java.net.StandardSocketOptions;
import java.nio.channels.CancelledKeyException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.Request;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The other end of a request's connection. Any thread may use it. */
final class Client {
    private static final Logger LOG = LoggerFactory.getLogger(Client.class);

    private final EndPoint endPoint;
    private final SocketChannel socket;

    Client(Request request) {
        endPoint = request.getConnectionMetaData().getConnection().getEndPoint();
        socket = (SocketChannel) endPoint.getTransport();
    }

    /**
     * Tells whether the client has closed its side. Jetty does not read while a request is answered, so it would notice
     * only at a write. A socket that is readable with nothing to read is at its end; asking so takes no pipelined bytes.
     */
    boolean hasLeft() {
        try (Selector selector = Selector.open()) {
            socket.register(selector, SelectionKey.OP_READ);
            return selector.selectNow() > 0 && socket.socket().getInputStream().available() == 0;
        } catch (IOException | CancelledKeyException e) {
            // Running out of file descriptors is no reason to stop a query.
            return !socket.isOpen() || !endPoint.isOpen();
        }
    }

    /** Ends the connection with a TCP reset. A plain close would look like the end of the body to an HTTP/1.0 client. */
    void reset() {
        try {
            socket.setOption(StandardSocketOptions.SO_LINGER, 0);
            // Directly, since Jetty would first shut the output down in good order.
            socket.close();
        } catch (IOException e) {
            LOG.debug("The connection had ended already", e);
        }
        endPoint.close();
    }
}
