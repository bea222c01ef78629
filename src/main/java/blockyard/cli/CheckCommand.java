package blockyard.cli;

import blockyard.exchange.PlanJson;
import blockyard.exchange.ScenarioJson;
import blockyard.yard.Limits;
import blockyard.yard.Move;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Prints a plan's score, or its first illegal move and why.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class CheckCommand implements Runnable {
    /** A plan has at least two moves for each block, so it is several times the size of its scenario. */
    private static final int PLAN_MEGABYTES = 10 * Limits.FILE_MEGABYTES;

    @Spec
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "SCENARIO", description = "A scenario as JSON.")
    private Path scenarioFile;

    @Parameters(index = "1", paramLabel = "PLAN", description = "A plan as JSON.")
    private Path planFile;

    @Override
    public void run() {
        Scenario scenario = ScenarioJson.read(InputFile.read(scenarioFile, Limits.FILE_MEGABYTES));
        List<Move> moves = PlanJson.readMoves(InputFile.read(planFile, PLAN_MEGABYTES));
        command.commandLine().getOut().println(PlanJson.write(Referee.score(scenario, moves)));
    }
}
