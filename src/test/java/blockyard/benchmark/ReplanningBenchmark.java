package blockyard.benchmark;

import static blockyard.yard.Side.N;
import static blockyard.yard.Side.S;
import static java.util.stream.Collectors.joining;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.scheduling.search.SearchPlanner;
import blockyard.scheduling.search.forecast.Forecast;
import blockyard.scheduling.slips.SlipModel;
import blockyard.study.DailyReplanning;
import blockyard.study.Recipe;
import blockyard.study.SlipStories;
import blockyard.study.Slips;
import blockyard.yard.Limits;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.SiteRecipe;
import blockyard.yard.Yard;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * The lifts that are really made in a yard whose dates move, when it is replanned every morning from what is known by
 * then. Beside them stand the orders that were changed after the crew had been told, and how the forecasts fared.
 */
@Command(name = "ReplanningBenchmark")
public final class ReplanningBenchmark implements Callable<Integer> {
    private static final String ROW = "%-44s %8s %8s %6s %8s %8s %8s %8s  %s%n";

    /** The mornings on which a forecast is made, as shares of the days with arrivals. */
    private static final List<Double> FORECASTS = List.of(0.35, 0.7);

    private static final int LEVELS = 5;

    @Option(names = "--seed", description = "The first seed of the schedules and their slips.")
    private long seed = 101;

    @Option(
            names = "--seeds",
            description = "How many schedules each case sums up. Each has the next of five levels of slips.")
    private int seeds = 5;

    @Option(names = "--seconds", description = "The time for each morning's search.")
    private double seconds = 0.5;

    @Option(names = "--steps", description = "A budget of steps for each morning instead.")
    private long steps;

    @Option(names = "--threads", description = "The threads of each search. With 1, both planners run at once.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--periods", description = "The days with arrivals.")
    private int periods = 50;

    @Option(names = "--only", description = "Runs the cases whose name matches this expression.")
    private String only = "";

    @Option(
            names = "--beside",
            paramLabel = "JAR",
            description = "Compares with the search of this jar, not with the paper's heuristic.")
    private Path beside;

    private record Case(String kind, String name, int lookahead, Draw slips) {}

    private interface Draw {
        /** The level is from 0 for the mildest slips to 1 for the worst. */
        Slips at(double level, long seed);
    }

    /** The forecasts are those that were right, and all. */
    private record Outcome(
            int lifts, long minutes, int waiting, int changes, int inRange, int forecasts, String remarks) {

        Outcome plus(Outcome other) {
            return new Outcome(
                    lifts + other.lifts,
                    minutes + other.minutes,
                    waiting + other.waiting,
                    changes + other.changes,
                    inRange + other.inRange,
                    forecasts + other.forecasts,
                    "");
        }
    }

    public static void main(String... arguments) {
        System.exit(new CommandLine(new ReplanningBenchmark()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        Planner baseline = beside == null ? new PaperPlanner() : new ReplanningOfJar(beside.toRealPath());
        Map<String, List<Outcome>> totals = new LinkedHashMap<>();
        System.out.printf(
                ROW, "case", "baseline", "search", "share", "waits", "waits", "changes", "changes", "forecasts");
        for (Case each : cases()) {
            String name = each.kind() + ", " + each.name();
            for (int draw = 0;
                    draw < seeds && Pattern.compile(only).matcher(name).find();
                    draw++) {
                Slips slips = each.slips()
                        .at(
                                draw % LEVELS / (LEVELS - 1.0),
                                seed + draw + 1_000L * Math.floorMod(name.hashCode(), 1_000));
                CompletableFuture<Outcome> other = CompletableFuture.supplyAsync(
                        () -> run(slips.planned().format() == 1 ? baseline : new WithoutSlips(), each, slips),
                        threads == 1 ? job -> new Thread(job).start() : Runnable::run);
                Outcome own = run(new SearchPlanner(), each, slips);
                print(name + ", draw " + (draw + 1), other.join(), own);
                totals.merge(
                        each.kind(),
                        List.of(other.join(), own),
                        (some, more) -> List.of(
                                some.get(0).plus(more.get(0)), some.get(1).plus(more.get(1))));
            }
        }
        totals.forEach((kind, both) -> print(kind + ", all", both.get(0), both.get(1)));
        return 0;
    }

    private List<Case> cases() {
        List<Case> cases = new ArrayList<>();
        for (Yard yard : List.of(Yard.of(6, 25, S), Yard.of(8, 15, S), Yard.of(6, 25, N, S), Yard.of(8, 15, N, S))) {
            cases.add(new Case(
                    "late news",
                    name(yard),
                    Limits.PERIODS,
                    (level, draw) -> lateNews(yard, 0.85 - 0.15 * level, 0.25 + 0.25 * level, 3 + 4 * level, draw)));
            cases.add(new Case(
                    "ships",
                    name(yard),
                    Limits.PERIODS,
                    (level, draw) -> SlipStories.wholeShips(
                            SlipStories.schedule(yard, 0.85 - 0.15 * level, periods, 3.5, draw),
                            0.015 + 0.02 * level,
                            draw)));
        }
        for (Yard yard : List.of(Yard.of(5, 10, S), Yard.of(5, 10, N, S), Yard.of(10, 10, S), Yard.of(10, 10, N, S))) {
            cases.add(new Case(
                    "paper's",
                    name(yard),
                    14,
                    (level, draw) -> new Slips(
                            new Recipe(yard, 0.8, periods, Recipe.USUAL_STAY, Recipe.USUAL_SWING, draw).scenario(),
                            0.1 + 0.2 * level,
                            draw)));
        }
        Yard plain = Yard.of(6, 25, S);
        cases.add(new Case(
                "rare news",
                name(plain),
                Limits.PERIODS,
                (level, draw) -> lateNews(plain, 0.85, 0.01 + 0.08 * level, 3, draw)));
        cases.add(new Case(
                "site",
                "4 yards",
                Limits.PERIODS,
                (level, draw) -> SlipStories.lateNews(
                        new SiteRecipe(4, 0.6 - 0.08 * level, periods, draw % 2 == 0, draw).scenario(),
                        0.25 + 0.25 * level,
                        3 + 4 * level,
                        draw)));
        return cases;
    }

    private Slips lateNews(Yard yard, double load, double chance, double delay, long draw) {
        Scenario planned = SlipStories.schedule(yard, load, periods, delay * chance / (1 - chance), draw);
        return SlipStories.lateNews(planned, chance, delay, draw);
    }

    private static String name(Yard yard) {
        return "%d×%d %s"
                .formatted(
                        yard.rows(),
                        yard.columns(),
                        yard.open().stream().map(Side::name).sorted().collect(joining()));
    }

    private Outcome run(Planner planner, Case each, Slips slips) {
        Watched watched = new Watched(planner, planner instanceof SearchPlanner && each.lookahead() == Limits.PERIODS);
        Budget budget = steps > 0 ? Budget.ofSteps(steps) : Budget.ofSeconds(seconds);
        Plan done = new DailyReplanning(watched, each.lookahead())
                .run(slips, PlanRequest.within(budget.onThreads(threads)));
        int inRange = 0;
        StringJoiner remarks = new StringJoiner(", ");
        for (Map.Entry<Integer, Forecast> made : watched.forecasts.entrySet()) {
            long lifts = done.moves().stream()
                    .filter(move ->
                            move.period() >= made.getKey() && move.kind().extraLift())
                    .count();
            inRange +=
                    made.getValue().low() <= lifts && lifts <= made.getValue().high() ? 1 : 0;
            remarks.add(lifts + " for " + made.getValue().low() + " to "
                    + made.getValue().high());
        }
        return new Outcome(
                done.score().lifts(),
                done.score().haul() == null ? 0 : done.score().minutes(),
                done.score().waiting(),
                watched.changes,
                inRange,
                watched.forecasts.size(),
                remarks.toString());
    }

    private static void print(String name, Outcome other, Outcome own) {
        System.out.printf(
                ROW,
                name,
                other.lifts(),
                own.lifts(),
                Math.round(100.0 * own.lifts() / Math.max(1, other.lifts())) + " %",
                other.waiting(),
                own.waiting(),
                other.changes(),
                own.changes(),
                own.inRange() + " of " + own.forecasts() + "  " + own.remarks()
                        + (own.minutes() == 0 ? "" : "  minutes: " + other.minutes() + ", " + own.minutes()));
    }

    /** The baseline for a site: the same search, told nothing of slips. */
    private static final class WithoutSlips implements Planner {
        @Override
        public String name() {
            return "fixed";
        }

        @Override
        public Plan plan(Scenario scenario, PlanRequest request) {
            return new SearchPlanner().plan(scenario, request.expecting(SlipModel.NONE));
        }
    }

    /** Counts the places that a planner changes on days already told, and asks for forecasts. */
    private final class Watched implements Planner {
        final Planner planner;
        final boolean forecasting;
        final Map<Integer, Forecast> forecasts = new TreeMap<>();
        int day;
        int changes;

        Watched(Planner planner, boolean forecasting) {
            this.planner = planner;
            this.forecasting = forecasting;
        }

        @Override
        public String name() {
            return planner.name();
        }

        @Override
        public Plan plan(Scenario scenario, PlanRequest request) {
            day++;
            Plan plan = planner.plan(scenario, request);
            Set<String> places = told(plan.moves()).collect(Collectors.toSet());
            changes += (int) told(request.earlier())
                    .filter(place -> !places.contains(place))
                    .count();
            if (forecasting && FORECASTS.stream().anyMatch(share -> day == (int) (share * periods))) {
                forecasts.put(day, Forecast.of(scenario, plan.moves(), request.slips()));
            }
            return plan;
        }

        /** Yesterday the crew was told of today and tomorrow. */
        private static Stream<String> told(List<Move> moves) {
            return moves.stream()
                    .filter(move -> move.period() <= 2 && move.target() != null)
                    .map(move -> move.block() + " " + move.target());
        }
    }
}
