package blockyard.cli;

import blockyard.exchange.PlanJson;
import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.scheduling.catalog.Planners;
import blockyard.scheduling.slips.SlipPreset;
import blockyard.yard.Plan;
import blockyard.yard.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "plan", description = "Prints a plan for a scenario, or for a CSV or Excel schedule.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class PlanCommand implements Runnable {
    private static final int MAX_THREADS = 256;

    @Spec
    private CommandSpec command;

    @Mixin
    private ScenarioSource source;

    @Option(names = "--planner", description = "search (the default), paper or rolling.")
    private String planner = Planners.BEST;

    @Option(names = "--seconds", description = "Caps the whole search (default: 10).")
    private double seconds = Budget.USUAL_TIME.toSeconds();

    @Option(names = "--steps", description = "Work for this many steps instead, so that the plan is repeatable.")
    private @Nullable Long steps;

    @Option(names = "--threads", description = "Cores to use (default: all, or 1 with --steps).")
    private @Nullable Integer threads;

    @Option(names = "--seed", description = "Seeds the search (default: 1).")
    private long seed = 1;

    @Option(names = "--slack", description = "Among plans with equal lifts, prefer one that survives slipping dates.")
    private boolean slack;

    @Option(
            names = "--slips",
            paramLabel = "KIND",
            description = "Plan for dates that move: usual, steady, late-news, whole-ships or erratic.")
    private @Nullable String slips;

    @Override
    public void run() {
        Planner chosen = Planners.named(planner);
        PlanRequest request = PlanRequest.within(budget())
                .seeded(seed)
                .aimingAt(slack ? PlanRequest.Aim.SLACK : PlanRequest.Aim.SHORT_TRAVEL);
        Plan plan = chosen.plan(
                source.read(),
                slips == null
                        ? request
                        : request.forMovingDates(SlipPreset.named(slips).model()));
        command.commandLine().getOut().println(PlanJson.write(plan));
    }

    private Budget budget() {
        Refusal.unless(steps == null || steps > 0, "cli.steps");
        Refusal.unless(threads == null || (threads > 0 && threads <= MAX_THREADS), "cli.threads", MAX_THREADS);
        Budget budget = steps == null ? Budget.ofSeconds(seconds) : Budget.ofSteps(steps);
        return threads == null ? budget : budget.onThreads(threads);
    }
}
