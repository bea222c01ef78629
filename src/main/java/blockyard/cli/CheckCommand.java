package blockyard.cli;

import blockyard.exchange.PlanJson;
import blockyard.exchange.ScenarioJson;
import blockyard.yard.Limits;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import blockyard.yard.Slot;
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
        byte[] plan = InputFile.read(planFile, PLAN_MEGABYTES);
        List<Slot> roster = scenario.site().fleet().isEmpty() ? List.of() : PlanJson.readRoster(plan);
        Score score = Referee.score(scenario, PlanJson.readMoves(plan), roster);
        command.commandLine().getOut().println(PlanJson.write(score));
    }
}
