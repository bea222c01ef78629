package blockyard.benchmark;

import static blockyard.yard.Side.S;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.search.SearchPlanner;
import blockyard.study.Recipe;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import blockyard.yard.Yard;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The search with turns beside the search without, on the same schedules. It exits with 1 if a target is missed. */
@Command(name = "TurningBenchmark")
public final class TurningBenchmark implements Callable<Integer> {
    private static final String ROW = "%-22s %5s %16s %18s %10s %8s  %s%n";

    /** @param percent the most lifts with turns on each schedule, in per cent of those without */
    private record Case(String name, Yard yard, double load, int percent) {}

    private static final List<Case> CASES = List.of(
            new Case("10×5 S 85 %", Yard.of(10, 5, S), 0.85, 50),
            new Case("10×10 S 90 %", Yard.of(10, 10, S), 0.9, 50),
            new Case("10×5 S 90 %", Yard.of(10, 5, S), 0.9, 100),
            new Case("5×10 S 90 %", Yard.of(5, 10, S), 0.9, 100),
            new Case("10×2 S 80 %", Yard.of(10, 2, S), 0.8, 100));

    @Option(names = "--seed", description = "The first seed of the generated schedules.")
    private long seed = 101;

    @Option(names = "--seeds", description = "How many schedules each case has.")
    private int seeds = 3;

    @Option(names = "--seconds", description = "The time for each plan.")
    private double seconds = 10;

    @Option(names = "--only", description = "Runs the cases whose name holds this text.")
    private String only = "";

    public static void main(String... arguments) {
        System.exit(new CommandLine(new TurningBenchmark()).execute(arguments));
    }

    @Override
    public Integer call() {
        System.out.printf(ROW, "case", "seed", "lifts", "travel", "bent ways", "seconds", "");
        boolean allMet = true;
        for (Case each : CASES) {
            for (int index = 0; index < seeds && each.name().contains(only); index++) {
                allMet &= compare(each, seed + index);
            }
        }
        return allMet ? 0 : 1;
    }

    private boolean compare(Case each, long scheduleSeed) {
        Scenario scenario = Recipe.usual(each.yard(), each.load(), scheduleSeed).scenario();
        PlanRequest request = PlanRequest.within(Budget.ofSeconds(seconds));
        Plan without = new SearchPlanner().plan(scenario, request);
        long began = System.nanoTime();
        Plan with = new SearchPlanner().plan(scenario.withSite(scenario.site().withTurns(true)), request);
        double taken = (System.nanoTime() - began) / 1e9;
        long bent =
                with.moves().stream().filter(move -> !move.steps().isEmpty()).count();
        boolean met = with.score().waiting() <= without.score().waiting()
                && 100 * with.score().lifts()
                        <= each.percent() * without.score().lifts();
        System.out.printf(
                ROW,
                each.name(),
                scheduleSeed,
                without.score().lifts() + " → " + with.score().lifts(),
                without.score().travel() + " → " + with.score().travel(),
                100 * bent / with.moves().size() + " %",
                "%.1f".formatted(taken),
                met ? "" : "MISSED: at most " + each.percent() + " %");
        return met;
    }
}
