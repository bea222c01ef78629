package blockyard.benchmark;

import blockyard.exchange.ScenarioJson;
import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.catalog.Planners;
import blockyard.scheduling.fleet.DayRosters;
import blockyard.scheduling.fleet.OvertimeBound;
import blockyard.yard.Block;
import blockyard.yard.DayRoster;
import blockyard.yard.Fleet;
import blockyard.yard.Fleets;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import blockyard.yard.Score.FleetCost;
import blockyard.yard.Site;
import blockyard.yard.SiteRecipe;
import blockyard.yard.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Rosters against the baseline "next move to the first free transporter that can carry it". The arguments are scenario
 * files; without any it draws sites. It exits with 1 if a target is missed.
 */
public final class FleetBenchmark {
    private static final Duration BUDGET = Duration.ofSeconds(10);
    private static final double EMPTY_SHARE = 0.75;
    private static final int BUSY_DAY = 150;
    private static final int BUSY_DAY_MILLIS = 1_000;

    private boolean missed;

    private FleetBenchmark() {}

    public static void main(String... files) throws IOException {
        FleetBenchmark benchmark = new FleetBenchmark();
        benchmark.busyDay();
        for (String file : files) {
            benchmark.wholePlan(ScenarioJson.read(Files.readAllBytes(Path.of(file))));
        }
        for (int transporters : files.length == 0 ? List.of(4, 6, 12) : List.<Integer>of()) {
            for (int seed = 1; seed <= 2; seed++) {
                benchmark.wholePlan(Fleets.mixed(new SiteRecipe(12, 0.7, 180, false, seed).scenario(), transporters)
                        .withName("seed " + seed));
            }
        }
        System.exit(benchmark.missed ? 1 : 0);
    }

    /** It goes first, so that its time includes the warming up. */
    private void busyDay() {
        Scenario scenario = Fleets.mixed(new SiteRecipe(20, 0.7, 40, false, 1).scenario(), 16);
        List<Move> moves = Planners.named(Planners.BASELINE)
                .plan(scenario.withFleet(Fleet.NONE), PlanRequest.usual())
                .moves();
        List<Move> day = Move.byPeriod(moves).values().stream()
                .max(Comparator.comparingInt(List::size))
                .orElseThrow()
                .subList(0, BUSY_DAY);
        Site site = scenario.site();
        long began = System.nanoTime();
        List<Task> tasks = Task.of(site, scenario.blocksById(), day);
        DayRoster roster = DayRosters.draw(site, null, tasks);
        double millis = (System.nanoTime() - began) / 1e6;
        System.out.printf("A day of %d moves: %.0f ms%s%n", BUSY_DAY, millis, verdict(millis < BUSY_DAY_MILLIS));
        compare(
                roster.cost(),
                DayRosters.firstFree(site, null, tasks).cost(),
                OvertimeBound.of(site, null, tasks).minutes());
    }

    private void wholePlan(Scenario scenario) {
        long began = System.nanoTime();
        Plan plan = Planners.named(Planners.BEST).plan(scenario, PlanRequest.within(Budget.of(BUDGET)));
        double seconds = (System.nanoTime() - began) / 1e9;
        Site site = scenario.site();
        Map<String, Block> blocks = scenario.blocksById();
        FleetCost baseline = FleetCost.ZERO;
        long bound = 0;
        for (Map.Entry<Integer, List<Move>> day : Move.byPeriod(plan.moves()).entrySet()) {
            LocalDate date = scenario.date(day.getKey());
            List<Task> tasks = Task.of(site, blocks, day.getValue());
            baseline = baseline.plus(DayRosters.firstFree(site, date, tasks).cost());
            bound += OvertimeBound.of(site, date, tasks).minutes();
        }
        System.out.printf(
                "%s, %d transporters, %,d moves: %.2f s of %d%s%n",
                scenario.name(),
                site.fleet().transporters().size(),
                plan.moves().size(),
                seconds,
                BUDGET.toSeconds(),
                verdict(seconds <= BUDGET.toSeconds()));
        compare(Objects.requireNonNull(plan.score().fleet()), baseline, bound);
    }

    private void compare(FleetCost cost, FleetCost baseline, long bound) {
        double share = (double) cost.emptyMetres() / baseline.emptyMetres();
        System.out.printf(
                "  overtime %,d h (baseline %,d, bound %,d)%s; empty %,d km, %.0f %% of the baseline%s%n",
                cost.overtime() / 60,
                baseline.overtime() / 60,
                bound / 60,
                verdict(cost.overtime() <= baseline.overtime()),
                cost.emptyMetres() / 1_000,
                100 * share,
                verdict(share <= EMPTY_SHARE));
    }

    private String verdict(boolean met) {
        missed |= !met;
        return met ? "" : " MISSED";
    }
}
