package io.github.hdtsail.cli.server;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import org.eclipse.jetty.http.HttpStatus;

/** The style sheets, scripts and icon of the pages, from the class path. */
final class Assets implements Route {
    static final String PATH = "/assets/";

    private static final String YASGUI = "/META-INF/resources/webjars/zazuko__yasgui/4.5.0/build/";
    private static final Map<String, String> RESOURCES = Map.of(
            "site.css", "assets/site.css",
            "site.js", "assets/site.js",
            "editor.js", "assets/editor.js",
            "icon.svg", "assets/icon.svg",
            "yasgui.min.css", YASGUI + "yasgui.min.css",
            "yasgui.min.js", YASGUI + "yasgui.min.js",
            "yasgui.min.js.LICENSE.txt", YASGUI + "yasgui.min.js.LICENSE.txt");
    private static final Map<String, String> TYPES =
            Map.of("css", "text/css", "js", "text/javascript", "svg", "image/svg+xml", "txt", "text/plain");

    private final Map<String, Asset> loaded = new ConcurrentHashMap<>();

    static InputStream open(String resource) {
        return Objects.requireNonNull(Assets.class.getResourceAsStream(resource), resource);
    }

    @Override
    public void answer(Exchange exchange) throws IOException {
        String name = exchange.path().substring(PATH.length());
        String resource = RESOURCES.get(name);
        if (resource == null) {
            throw new Refusal(HttpStatus.NOT_FOUND_404, "There is no such file.");
        }
        Asset asset = loaded.computeIfAbsent(resource, Asset::new);
        exchange.header("Cache-Control", "no-cache");
        if (!exchange.isFresh(asset.checksum)) {
            String type = TYPES.get(name.substring(name.lastIndexOf('.') + 1));
            exchange.body(type + ";charset=utf-8").write(asset.bytes);
        }
    }

    private static final class Asset {
        final byte[] bytes;
        final String checksum;

        Asset(String resource) {
            try (InputStream in = open(resource)) {
                bytes = in.readAllBytes();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            CRC32 crc = new CRC32();
            crc.update(bytes);
            checksum = Long.toHexString(crc.getValue());
        }
    }
}
