package io.github.hdtsail.cli;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Add the HDT repository type to an RDF4J Server and Workbench.")
final class InstallWorkbenchCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "WEBAPPS",
            description = "The folder that holds rdf4j-server and rdf4j-workbench, such as Tomcat's webapps.")
    private @Nullable Path webapps;

    @Option(names = "--server", paramLabel = "DIR", description = "The unpacked Server, if it is elsewhere.")
    private @Nullable Path server;

    @Option(names = "--workbench", paramLabel = "DIR", description = "The unpacked Workbench, if it is elsewhere.")
    private @Nullable Path workbench;

    @Option(names = "--jar", paramLabel = "FILE", description = "The plugin jar (default: the one that came with hdt).")
    private @Nullable Path jar;

    @Override
    void run(Streams streams) throws IOException {
        Path serverFolder = folder(server, "rdf4j-server");
        Path workbenchFolder = folder(workbench, "rdf4j-workbench");
        if (serverFolder == null && workbenchFolder == null) {
            throw CommandException.usage("give the webapps folder, or --server, or --workbench");
        }
        WorkbenchInstallation installation = new WorkbenchInstallation(jar == null ? bundledJar() : jar);
        if (serverFolder != null) {
            installation.addServer(serverFolder);
        }
        if (workbenchFolder != null) {
            installation.addWorkbench(workbenchFolder);
        }
        boolean changed = installation.apply(streams::message);
        streams.message(changed ? "Restart the servlet container to finish." : "Already installed; nothing changed.");
    }

    private @Nullable Path folder(@Nullable Path given, String usualName) {
        return given != null || webapps == null ? given : webapps.resolve(usualName);
    }

    /** This code runs from lib/ of the distribution, or from cli/target/ of a checkout. */
    private static Path bundledJar() throws IOException {
        Path code = codeLocation();
        for (String place : List.of("../plugin", "../../sail-hdt/target")) {
            Path folder = code.resolveSibling(place).normalize();
            if (Files.isDirectory(folder)) {
                try (DirectoryStream<Path> jars = Files.newDirectoryStream(folder, "*-plugin.jar")) {
                    for (Path found : jars) {
                        return found;
                    }
                }
            }
        }
        throw CommandException.usage("cannot find the plugin jar; name it with --jar");
    }

    private static Path codeLocation() throws IOException {
        try {
            return Path.of(Main.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException("cannot tell where hdt is installed; name the plugin jar with --jar", e);
        }
    }
}
