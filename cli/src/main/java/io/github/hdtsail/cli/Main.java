package io.github.hdtsail.cli;

import io.github.hdtsail.format.AtomicOutput;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParseResult;

/** The entry point of the {@code hdt} command. */
@Command(
        name = "hdt",
        description = "Builds HDT files, and queries, serves and inspects them in place.",
        synopsisSubcommandLabel = "COMMAND",
        footer = "%nRun 'hdt COMMAND --help' for a command's options.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class)
public final class Main {
    private static final List<String> COMMANDS = List.of(
            "query",
            "search",
            "terms",
            "dump",
            "build",
            "serve",
            "info",
            "header",
            "index",
            "verify",
            "cache",
            "install-workbench",
            "completion");

    static {
        // Each of these features costs picocli start-up time, and no command uses one.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java[.](sql|time)[.].*");
    }

    private Main() {}

    /** Runs one command and ends the process with its exit code. */
    public static void main(String[] args) {
        Streams streams = Streams.ofProcess();
        Logging.sendTo(streams.err());
        Runtime.getRuntime().addShutdownHook(new Cleanup());
        System.exit(run(streams, args));
    }

    /** Runs one command and returns its exit code. */
    static int run(Streams streams, String... args) {
        boolean verbose = false;
        try {
            requireDecoded(args);
            CommandLine parser = parser(args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS);
            ParseResult parsed = parser.parseArgs(args);
            ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
            if (parsed.isVersionHelpRequested()) {
                streams.println(parser.getCommandSpec().version()[0]);
            } else if (parsed.isUsageHelpRequested() || last.isUsageHelpRequested()) {
                streams.print(last.commandSpec().commandLine().getUsageMessage(Ansi.OFF));
            } else if (last.commandSpec().userObject() instanceof Subcommand command) {
                verbose = command.verbose();
                Logging.setVerbose(verbose);
                command.run(streams);
            } else {
                streams.err().print(parser.getUsageMessage(Ansi.OFF));
                return ErrorReporter.BAD_USAGE;
            }
            streams.out().flush();
            return ErrorReporter.SUCCESS;
        } catch (Exception | VirtualMachineError e) {
            return new ErrorReporter(streams, verbose).report(e);
        }
    }

    /** Returns a parser that knows every command. */
    static CommandLine parser() {
        return parser(COMMANDS);
    }

    /** Reading a command's annotations takes milliseconds, so a normal run registers only the command it names. */
    private static CommandLine parser(List<String> commands) {
        CommandLine parser = new CommandLine(new Main());
        for (String name : commands) {
            parser.addSubcommand(name, create(name));
        }
        return parser.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    }

    private static Subcommand create(String name) {
        return switch (name) {
            case "query" -> new QueryCommand();
            case "search" -> new SearchCommand();
            case "terms" -> new TermsCommand();
            case "dump" -> new DumpCommand();
            case "build" -> new BuildCommand();
            case "serve" -> new ServeCommand();
            case "info" -> new InfoCommand();
            case "header" -> new HeaderCommand();
            case "index" -> new IndexCommand();
            case "verify" -> new VerifyCommand();
            case "cache" -> new CacheCommand();
            case "install-workbench" -> new InstallWorkbenchCommand();
            case "completion" -> new CompletionCommand();
            default -> throw new IllegalArgumentException("no command is named " + name);
        };
    }

    /** The JVM replaces argument bytes that its locale cannot decode; a search for the result would find nothing. */
    private static void requireDecoded(String[] args) {
        String encoding = System.getProperty("sun.jnu.encoding", "UTF-8");
        if (!encoding.equals("UTF-8") && Arrays.stream(args).anyMatch(arg -> arg.indexOf('\uFFFD') >= 0)) {
            throw CommandException.usage("an argument has characters that the locale's encoding, " + encoding
                    + ", cannot hold; use a UTF-8 locale, such as LC_ALL=C.UTF-8");
        }
    }

    /** Deletes half-written files on Ctrl-C. Scratch files have no name, and go with the process. */
    private static final class Cleanup extends Thread {
        @Override
        public void run() {
            AtomicOutput.abandonAll();
        }
    }

    /** Reads the version from the jar's manifest. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"hdt " + (version == null ? "(not packaged)" : version)};
        }
    }
}
