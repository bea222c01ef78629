package blockyard.benchmark;

import blockyard.exchange.ScenarioJson;
import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.scheduling.Remainder;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.scheduling.search.SearchPlanner;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import blockyard.yard.SiteRecipe;
import blockyard.yard.YardState;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The search on whole sites, beside the paper's heuristic, its own first plan and its bound. */
@Command(name = "SiteBenchmark")
public final class SiteBenchmark implements Callable<Integer> {
    private static final String ROW = "%-34s %-8s %8s %7s %9s %9s %8s %8s%n";
    private static final int ROUNDS = 5;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    @Option(names = "--seed", description = "The seed of the generated sites.")
    private long seed = 101;

    @Option(names = "--seconds", description = "The time for each search.")
    private double seconds = 30;

    @Parameters(description = "Scenarios to plan instead of the generated ones.")
    private List<Path> files = new ArrayList<>();

    public static void main(String... arguments) {
        System.exit(new CommandLine(new SiteBenchmark()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        System.out.printf(ROW, "site", "plan", "waiting", "lifts", "minutes", "bound", "above", "seconds");
        for (Path file : files) {
            compare(file.getFileName().toString(), ScenarioJson.read(Files.readAllBytes(file)));
        }
        if (files.isEmpty()) {
            compare("70 %, open to the south", new SiteRecipe(12, 0.7, 180, false, seed).scenario());
            Scenario mixed = new SiteRecipe(12, 0.7, 180, true, seed).scenario();
            compare("70 %, mixed sides and gates", mixed);
            compare("the same, from day 60 of paper's", underWay(mixed, 60));
            tenfold("ten times the days", new SiteRecipe(12, 0.7, 1_800, false, seed));
            tenfold("ten times the yards", new SiteRecipe(120, 0.7, 180, false, seed));
        }
        return 0;
    }

    private void compare(String name, Scenario scenario) {
        run(name, "first", new SearchPlanner(), scenario, Budget.ofSteps(0));
        run(name, "paper", new PaperPlanner(), scenario, Budget.ofSteps(0));
        run(name, "search", new SearchPlanner(), scenario, Budget.ofSeconds(seconds));
    }

    private static void run(String name, String label, Planner planner, Scenario scenario, Budget budget) {
        long began = System.nanoTime();
        Plan plan = planner.plan(scenario, PlanRequest.within(budget));
        String took = "%.1f".formatted((System.nanoTime() - began) / 1e9);
        Score score = plan.score();
        Long bound = plan.minutesBound();
        String above = bound == null ? "" : "%.1f %%".formatted(100.0 * score.minutes() / bound - 100);
        System.out.printf(
                ROW,
                name,
                label,
                score.waiting(),
                score.lifts(),
                score.minutes(),
                bound == null ? "" : bound,
                above,
                took);
    }

    /** What is left on a day, with the blocks standing where the paper's heuristic has put them. */
    private static Scenario underWay(Scenario scenario, int day) {
        YardState state = YardState.atStart(scenario);
        new PaperPlanner()
                .plan(scenario, PlanRequest.usual()).moves().stream()
                        .takeWhile(move -> move.period() < day)
                        .forEach(state::apply);
        return Remainder.of(scenario, day, state.places()).scenario();
    }

    /** The cost of the first plan, as the least of some rounds. */
    private void tenfold(String name, SiteRecipe larger) {
        List<Scenario> sizes = List.of(new SiteRecipe(12, 0.7, 180, false, seed).scenario(), larger.scenario());
        double[] millis = {Double.MAX_VALUE, Double.MAX_VALUE};
        double[] megabytes = new double[2];
        for (int round = 0; round < ROUNDS; round++) {
            for (int size = 0; size < 2; size++) {
                long allocated = THREADS.getCurrentThreadAllocatedBytes();
                long began = System.nanoTime();
                new SearchPlanner().plan(sizes.get(size), PlanRequest.within(Budget.ofSeconds(0)));
                millis[size] = Math.min(millis[size], (System.nanoTime() - began) / 1e6);
                megabytes[size] = (THREADS.getCurrentThreadAllocatedBytes() - allocated) / 1e6;
            }
        }
        int few = sizes.get(0).blocks().size();
        int many = sizes.get(1).blocks().size();
        System.out.printf(
                "%s: %,d and %,d blocks (%.1f times), %.0f and %.0f ms (%.1f), %.0f and %.0f MB allocated (%.1f)%n",
                name,
                few,
                many,
                (double) many / few,
                millis[0],
                millis[1],
                millis[1] / millis[0],
                megabytes[0],
                megabytes[1],
                megabytes[1] / megabytes[0]);
    }
}
