package io.github.hdtsail.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The files that a Server and a Workbench need for HDT. Both are checked before anything is written to either. */
final class WorkbenchInstallation {
    private static final String TEMPLATE = "org/eclipse/rdf4j/repository/config/hdt.ttl";
    private static final String FORM = "create-hdt.xsl";
    private static final String OPTION = "<option value=\"hdt\">HDT file (read-only)</option>";
    private static final Pattern END_OF_TYPES =
            Pattern.compile("<select[^>]*\\sname=\"type\".*?(\\s*)</select>", Pattern.DOTALL);

    private final Map<Path, byte[]> contents = new LinkedHashMap<>();
    private final byte[] plugin;

    WorkbenchInstallation(Path pluginJar) throws IOException {
        try (ZipFile zip = new ZipFile(pluginJar.toFile())) {
            if (zip.getEntry(TEMPLATE) == null) {
                throw new IOException(pluginJar + ": not HDTSail's plugin jar");
            }
        } catch (ZipException e) {
            throw new IOException(pluginJar + ": not a jar file", e);
        }
        plugin = Files.readAllBytes(pluginJar);
    }

    void addServer(Path webapp) throws IOException {
        addPlugin(webapp);
    }

    /** The Workbench needs the plugin too, since it validates a configuration before sending it. */
    void addWorkbench(Path webapp) throws IOException {
        addPlugin(webapp);
        Path types = webapp.resolve("transformations/create.xsl");
        if (!Files.isRegularFile(types)) {
            throw unknownWorkbench(types, "no such file");
        }
        try (InputStream form = Objects.requireNonNull(WorkbenchInstallation.class.getResourceAsStream(FORM))) {
            contents.put(types.resolveSibling(FORM), form.readAllBytes());
        }
        contents.put(types, withOption(types));
    }

    /** Writes the files that differ, reports each, and tells whether there were any. */
    boolean apply(Consumer<String> report) throws IOException {
        boolean changed = false;
        for (Map.Entry<Path, byte[]> entry : contents.entrySet()) {
            Path file = entry.getKey();
            if (Files.exists(file)) {
                if (Arrays.equals(Files.readAllBytes(file), entry.getValue())) {
                    continue;
                }
                report.accept("Saved " + Files.copy(file, unusedBackupName(file)));
            }
            // In place, so that the file keeps the owner and permissions that let the container read it.
            report.accept("Wrote " + Files.write(file, entry.getValue()));
            changed = true;
        }
        return changed;
    }

    private void addPlugin(Path webapp) throws IOException {
        Path lib = webapp.resolve("WEB-INF/lib");
        if (!Files.isDirectory(lib)) {
            throw new IOException(webapp + ": not an unpacked web application (it has no WEB-INF/lib);"
                    + " unpack the WAR, or start the container once");
        }
        try (DirectoryStream<Path> old = Files.newDirectoryStream(lib, "rdf4j-sail-api-{[2-4],5.0}.*.jar")) {
            for (Path jar : old) {
                throw new IOException(jar + ": HDTSail needs RDF4J 5.1 or later");
            }
        }
        contents.put(lib.resolve("hdtsail-plugin.jar"), plugin);
    }

    /** ISO 8859-1 maps bytes to characters one to one, so the rest of the file stays as it is. */
    private static byte[] withOption(Path types) throws IOException {
        StringBuilder text = new StringBuilder(Files.readString(types, ISO_8859_1));
        if (text.indexOf("<option value=\"hdt\"") < 0) {
            Matcher end = END_OF_TYPES.matcher(text);
            if (!end.find()) {
                throw unknownWorkbench(types, "found no list of repository types");
            }
            text.insert(end.start(1), end.group(1) + "\t" + OPTION);
        }
        return text.toString().getBytes(ISO_8859_1);
    }

    private static IOException unknownWorkbench(Path file, String problem) {
        return new IOException(file + ": " + problem
                + "; if this Workbench makes its forms from templates, give its folder as --server");
    }

    private static Path unusedBackupName(Path file) {
        Path backup = file.resolveSibling(file.getFileName() + ".bak");
        for (int number = 2; Files.exists(backup); number++) {
            backup = file.resolveSibling(file.getFileName() + ".bak" + number);
        }
        return backup;
    }
}
