package blockyard.cli;

import blockyard.yard.IllegalPlan;
import blockyard.yard.Refusal;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The entry point. Results go to standard output and messages to standard error, both in UTF-8. */
@Command(
        name = "blockyard",
        description = "Plans a shipyard's block storage yard. With no command, it serves the web application.",
        mixinStandardHelpOptions = true,
        version = "Blockyard 1.0.0",
        scope = ScopeType.INHERIT,
        subcommands = {
            ServeCommand.class,
            PlanCommand.class,
            ConvertCommand.class,
            CheckCommand.class,
            FleetSizeCommand.class,
            GenerateCommand.class,
            StudyCommand.class,
            BackupCommand.class,
            RestoreCommand.class
        })
public final class Blockyard {
    private static final int ILLEGAL_PLAN = 1;
    private static final int REFUSED = 2;
    private static final List<String> HELP_OPTIONS = List.of("-h", "--help", "-V", "--version");

    private Blockyard() {}

    public static void main(String... arguments) {
        System.exit(run(System.out, System.err, arguments));
    }

    /** Runs a command and returns its exit status. */
    static int run(OutputStream out, OutputStream err, String... arguments) {
        return new CommandLine(new Blockyard())
                .setOut(new PrintWriter(out, true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(err, true, StandardCharsets.UTF_8))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler(Blockyard::report)
                .execute(servingByDefault(arguments));
    }

    private static String[] servingByDefault(String... arguments) {
        boolean commandless =
                arguments.length == 0 || (arguments[0].startsWith("-") && !HELP_OPTIONS.contains(arguments[0]));
        return commandless
                ? Stream.concat(Stream.of("serve"), Stream.of(arguments)).toArray(String[]::new)
                : arguments;
    }

    private static int report(Exception fault, CommandLine command, ParseResult parsed) throws Exception {
        // Only "check" is given a plan. Anywhere else, an illegal one is a fault of the program.
        boolean verdict = fault instanceof IllegalPlan && command.getCommand() instanceof CheckCommand;
        if (!verdict && !(fault instanceof Refusal)) {
            throw fault;
        }
        command.getErr().println(fault.getMessage());
        return verdict ? ILLEGAL_PLAN : REFUSED;
    }
}
