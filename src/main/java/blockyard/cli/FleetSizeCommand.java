package blockyard.cli;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.catalog.Planners;
import blockyard.scheduling.fleet.FleetSizes;
import blockyard.yard.Limits;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.Duration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "fleet-size",
        description = "Plans a scenario, and prints the overtime with each number of transporters.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class FleetSizeCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Mixin
    private ScenarioSource source;

    @Option(names = "--planner", description = "search (the default), paper or rolling.")
    private String planner = Planners.BEST;

    @Option(names = "--seconds", description = "For the plan (default: 10).")
    private double seconds = Budget.USUAL_TIME.toSeconds();

    @Override
    public void run() {
        Scenario scenario = source.read();
        Plan plan = Planners.named(planner).plan(scenario, PlanRequest.within(Budget.ofSeconds(seconds)));
        FleetSizes sizes = FleetSizes.of(scenario, plan.moves(), Duration.ofSeconds(Limits.SECONDS));
        command.commandLine()
                .getOut()
                .println(new ObjectMapper().valueToTree(sizes).toString());
    }
}
