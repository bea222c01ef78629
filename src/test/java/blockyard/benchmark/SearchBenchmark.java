package blockyard.benchmark;

import blockyard.benchmark.SearchCases.Case;
import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.scheduling.search.SearchPlanner;
import blockyard.study.Recipe;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The search beside the paper's heuristic, the usual practice and other builds of itself. Under a step budget the
 * seconds compare speed, and under a time budget the lifts compare results. With each case's own times, it exits with 1
 * if a target is missed.
 */
@Command(name = "SearchBenchmark")
public final class SearchBenchmark implements Callable<Integer> {
    private static final String ROW = "%-30s %-26s %8s %8s %7s %10s %8s %9s  %s%n";
    private static final long SHORT_STEPS = 10_000_000;

    @Option(names = "--seed", description = "The first seed of the generated schedules.")
    private long seed = 101;

    @Option(names = "--seeds", description = "How many schedules each case sums up.")
    private int seeds = 3;

    @Option(names = "--only", description = "Runs the cases whose name holds this text.")
    private String only = "";

    @Option(names = "--limits", description = "Runs scenarios at the limits of size instead of the usual ones.")
    private boolean limits;

    @Option(names = "--beside", paramLabel = "JAR", description = "Runs the search of this jar too, on the same cases.")
    private List<Path> beside = new ArrayList<>();

    @Option(names = "--steps", split = ",", description = "Step budgets, in place of each case's own times.")
    private List<Long> steps = new ArrayList<>();

    @Option(names = "--seconds", split = ",", description = "Time budgets, in place of each case's own times.")
    private List<Double> seconds = new ArrayList<>();

    @Option(names = "--threads", description = "The threads of each search.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--short", description = "One schedule a case, at 10 million steps and at 1 s: about two minutes.")
    private boolean shortRun;

    @Option(names = "--caserta", description = "Block relocation instances with others' results, one on each line.")
    private List<Path> caserta = new ArrayList<>();

    @Parameters(description = "Further scenarios or schedules.")
    private List<Path> files = new ArrayList<>();

    private final Map<String, Contender> searches = new LinkedHashMap<>();
    /** By build and budget, the outcomes of all cases. */
    private final Map<String, List<Outcome>> totals = new LinkedHashMap<>();

    record Outcome(Score score, int bound, double seconds) {}

    interface Contender {
        Outcome plan(Scenario scenario, Budget budget);

        static Contender of(Planner planner) {
            return (scenario, budget) -> {
                long began = System.nanoTime();
                Plan plan = planner.plan(scenario, PlanRequest.within(budget));
                return new Outcome(
                        plan.score(), plan.bound() == null ? 0 : plan.bound(), (System.nanoTime() - began) / 1e9);
            };
        }
    }

    public static void main(String... arguments) {
        System.exit(new CommandLine(new SearchBenchmark()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        if (shortRun) {
            seeds = 1;
            steps.add(SHORT_STEPS);
            seconds.add(1.0);
        }
        searches.put("search", Contender.of(new SearchPlanner()));
        for (Path jar : beside) {
            searches.put(jar.getFileName().toString(), new SearchOfJar(jar.toRealPath()));
        }
        SearchCases source = new SearchCases(seed, seeds);
        List<Case> cases = new ArrayList<>(limits ? source.atTheLimits() : source.generated());
        for (Path file : caserta) {
            cases.add(SearchCases.caserta(file));
        }
        for (Path file : files) {
            cases.add(SearchCases.of(file));
        }
        warmUp();
        System.out.printf(ROW, "case", "planner", "waiting", "lifts", "bound", "travel", "seconds", "slowest", "");
        boolean allMet = true;
        for (Case each : cases) {
            allMet &= !each.name().contains(only) || compare(each);
        }
        totals.forEach((planner, outcomes) -> print("all", planner, outcomes, ""));
        return allMet ? 0 : 1;
    }

    /** Each build has its own classes, so each has to be compiled before it is timed. */
    private void warmUp() {
        for (Yard yard : List.of(Yard.of(10, 10, Side.S), Yard.of(10, 10, Side.N, Side.S), Yard.of(10, 5, Side.S))) {
            Scenario scenario = Recipe.usual(yard, 0.9, 1).scenario();
            searches.values().forEach(search -> search.plan(scenario, Budget.ofSteps(SHORT_STEPS)));
        }
    }

    private boolean compare(Case each) {
        if (!limits && !shortRun) {
            print(each.name(), "nearest", run(each, new NearestFreeCell()), "");
        }
        List<Outcome> paper = run(each, new PaperPlanner());
        print(each.name(), "paper", paper, "");
        boolean judged = steps.isEmpty() && seconds.isEmpty() && !each.target().equals(SearchCases.Target.NONE);
        boolean met = true;
        for (Budget budget : budgets(each)) {
            Map<String, List<Outcome>> outcomes = runSearches(each, budget);
            List<Integer> lifts = outcomes.get("search").stream()
                    .map(outcome -> outcome.score().lifts())
                    .toList();
            met = !judged || each.target().met(lifts, total(paper).lifts());
            String verdict = !judged ? "" : met ? "target met" : "TARGET MISSED";
            outcomes.forEach((build, own) -> {
                String planner = build + " " + name(budget);
                print(each.name(), planner, own, build.equals("search") ? verdict : "");
                totals.computeIfAbsent(planner, key -> new ArrayList<>()).addAll(own);
            });
        }
        return met;
    }

    private List<Budget> budgets(Case each) {
        List<Budget> budgets = new ArrayList<>();
        steps.forEach(count -> budgets.add(Budget.ofSteps(count)));
        seconds.forEach(time -> budgets.add(Budget.ofSeconds(time)));
        if (budgets.isEmpty()) {
            each.seconds().forEach(time -> budgets.add(Budget.ofSeconds(time)));
        }
        return budgets.stream().map(budget -> budget.onThreads(threads)).toList();
    }

    /** The builds take turns on each schedule, so that a slow spell of the machine falls on all alike. */
    private Map<String, List<Outcome>> runSearches(Case each, Budget budget) {
        Map<String, List<Outcome>> outcomes = new LinkedHashMap<>();
        for (Scenario scenario : each.scenarios()) {
            searches.forEach((build, search) ->
                    outcomes.computeIfAbsent(build, key -> new ArrayList<>()).add(search.plan(scenario, budget)));
        }
        return outcomes;
    }

    private static List<Outcome> run(Case each, Planner planner) {
        return each.scenarios().stream()
                .map(scenario -> Contender.of(planner).plan(scenario, Budget.ofSeconds(0)))
                .toList();
    }

    private static String name(Budget budget) {
        return budget.steps().isPresent()
                ? budget.steps().getAsLong() / 1e6 + "M steps"
                : budget.time().toMillis() / 1e3 + " s";
    }

    private static Score total(List<Outcome> outcomes) {
        return Score.sum(outcomes.stream().map(Outcome::score).toList());
    }

    private static void print(String name, String planner, List<Outcome> outcomes, String verdict) {
        Score total = total(outcomes);
        DoubleSummaryStatistics times =
                outcomes.stream().mapToDouble(Outcome::seconds).summaryStatistics();
        int bound = outcomes.stream().mapToInt(Outcome::bound).sum();
        System.out.printf(
                ROW,
                name,
                planner,
                total.waiting(),
                total.lifts(),
                bound,
                total.travel(),
                "%.2f".formatted(times.getSum()),
                "%.2f".formatted(times.getMax()),
                verdict);
    }
}
