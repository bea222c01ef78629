package blockyard.benchmark;

import blockyard.benchmark.SearchCases.Case;
import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.scheduling.search.SearchPlanner;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The search beside the paper's heuristic and the usual practice. It exits with 1 if a target is missed. */
@Command(name = "SearchBenchmark")
public final class SearchBenchmark implements Callable<Integer> {
    private static final String ROW = "%-30s %-12s %8s %8s %7s %10s %9s  %s%n";

    @Option(names = "--seed", description = "The first seed of the generated schedules.")
    private long seed = 101;

    @Option(names = "--seeds", description = "How many schedules each case sums up.")
    private int seeds = 3;

    @Option(names = "--only", description = "Runs the cases whose name holds this text.")
    private String only = "";

    @Option(names = "--limits", description = "Runs scenarios at the limits of size instead of the usual ones.")
    private boolean limits;

    @Option(names = "--caserta", description = "Block relocation instances with their optima, one on each line.")
    private List<Path> caserta = new ArrayList<>();

    @Parameters(description = "Further scenarios or schedules.")
    private List<Path> files = new ArrayList<>();

    /** The totals of one planner on one case, and its longest time for one schedule. */
    private record Result(List<Score> scores, int bound, double slowest) {
        List<Integer> lifts() {
            return scores.stream().map(Score::lifts).toList();
        }
    }

    public static void main(String... arguments) {
        System.exit(new CommandLine(new SearchBenchmark()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        SearchCases source = new SearchCases(seed, seeds);
        List<Case> cases = new ArrayList<>(limits ? source.atTheLimits() : source.generated());
        for (Path file : caserta) {
            cases.add(SearchCases.caserta(file));
        }
        for (Path file : files) {
            cases.add(SearchCases.of(file));
        }
        System.out.printf(ROW, "case", "planner", "waiting", "lifts", "bound", "travel", "slowest s", "");
        boolean allMet = true;
        for (Case each : cases) {
            allMet &= !each.name().contains(only) || compare(each);
        }
        return allMet ? 0 : 1;
    }

    private boolean compare(Case each) {
        if (!limits) {
            print(each, "nearest", run(each, new NearestFreeCell(), 0), "");
        }
        Result paper = run(each, new PaperPlanner(), 0);
        print(each, "paper", paper, "");
        boolean met = true;
        for (int seconds : each.seconds()) {
            Result search = run(each, new SearchPlanner(), seconds);
            met = each.target().met(search.lifts(), Score.sum(paper.scores()).lifts());
            boolean judged = !each.target().equals(SearchCases.Target.NONE);
            print(each, "search " + seconds + " s", search, !judged ? "" : met ? "target met" : "TARGET MISSED");
        }
        return met;
    }

    private static Result run(Case each, Planner planner, int seconds) {
        List<Score> scores = new ArrayList<>();
        Times times = new Times();
        int bound = 0;
        for (Scenario scenario : each.scenarios()) {
            long began = System.nanoTime();
            Plan plan = planner.plan(scenario, PlanRequest.within(Budget.ofSeconds(seconds)));
            times.since(began);
            scores.add(plan.score());
            bound += plan.bound() == null ? 0 : plan.bound();
        }
        return new Result(scores, bound, times.at(100) / 1000);
    }

    private static void print(Case each, String planner, Result result, String verdict) {
        Score total = Score.sum(result.scores());
        System.out.printf(
                ROW,
                each.name(),
                planner,
                total.waiting(),
                total.lifts(),
                planner.startsWith("search") ? result.bound() : "",
                total.travel(),
                "%.2f".formatted(result.slowest()),
                verdict);
    }
}
