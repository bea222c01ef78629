package blockyard.benchmark;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.scheduling.Progress;
import blockyard.scheduling.catalog.Planners;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.study.Finding;
import blockyard.study.Measure;
import blockyard.study.Recipe;
import blockyard.study.Setting;
import blockyard.study.Study;
import blockyard.yard.Block;
import blockyard.yard.Plan;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The speed of the paper's two planners and its layout study. It exits with 1 if a target is missed. */
public final class PaperBenchmark {
    private static final Planner PAPER = new PaperPlanner();
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final List<Side[]> OPENINGS =
            List.of(new Side[] {Side.S}, new Side[] {Side.N, Side.S}, Side.values());

    private boolean missed;

    private PaperBenchmark() {}

    public static void main(String... arguments) {
        PaperBenchmark benchmark = new PaperBenchmark();
        benchmark.layoutStudy();
        benchmark.heuristic();
        benchmark.comparator();
        growth();
        System.exit(benchmark.missed ? 1 : 0);
    }

    /** It goes first, so that its time includes the warming up. */
    private void layoutStudy() {
        Study study = new Study(Study.Kind.LAYOUT.usual(), null);
        double millis = millis(() -> study.run(CORES, Progress.UNWATCHED, finding -> {}));
        report("Layout study, " + study.trials() + " plans", millis, 20_000);
    }

    private void heuristic() {
        for (Side[] open : OPENINGS) {
            Scenario scenario = Recipe.usual(Yard.of(5, 25, open), 0.9, 1).scenario();
            Plan plan = PAPER.plan(scenario, PlanRequest.usual());
            double replay = median(21, () -> Referee.score(scenario, plan.moves()));
            report(
                    "Heuristic, %s (the referee alone: %.1f ms)".formatted(scenario.name(), replay),
                    median(21, () -> PAPER.plan(scenario, PlanRequest.usual())),
                    50);
        }
    }

    private void comparator() {
        List<Finding> findings = new ArrayList<>();
        new Study(new Study.Design(Study.Kind.COMPARATOR, Planners.BASELINE, 2, 1, 55), null)
                .run(CORES, Progress.UNWATCHED, findings::add);
        List<Finding> rolled = findings.stream()
                .filter(finding -> finding.setting().topic() == Setting.Topic.ROLLING)
                .filter(finding -> finding.figures().containsKey(Measure.WINDOWS))
                .toList();
        report(
                "Slowest of %d ten-period cases (%.0f of %.0f windows proven)"
                        .formatted(
                                all(rolled, Measure.SECONDS).count(),
                                all(rolled, Measure.PROVEN).sum(),
                                all(rolled, Measure.WINDOWS).sum()),
                1000 * all(rolled, Measure.SECONDS).max().orElseThrow(),
                60_000);
    }

    /** The time for each move should stay level as the blocks grow tenfold. */
    private static void growth() {
        for (int periods : List.of(33, 330)) {
            for (Side[] open : OPENINGS) {
                timePerMove(
                        "100×100, sides: " + open.length,
                        new Recipe(Yard.of(100, 100, open), 0.3, periods, 20, 0.05, 1).scenario());
            }
        }
        for (int blocks : List.of(10_000, 100_000)) {
            List<Block> queue = IntStream.range(0, blocks)
                    .mapToObj(index -> Block.arriving("B" + index, 1 + index % 100, 101 + index % 3_000))
                    .toList();
            timePerMove("5×10 with a long queue", Scenario.of(Yard.of(5, 10, Side.S), queue));
        }
    }

    private static void timePerMove(String name, Scenario scenario) {
        int moves = PAPER.plan(scenario, PlanRequest.usual()).moves().size();
        System.out.printf(
                "%s: %,d blocks, %,d moves, %,.0f ms%n",
                name, scenario.blocks().size(), moves, millis(() -> PAPER.plan(scenario, PlanRequest.usual())));
    }

    private void report(String what, double millis, int target) {
        missed |= millis >= target;
        System.out.printf("%s: %,.1f ms; target %,d ms%s%n", what, millis, target, millis < target ? "" : " MISSED");
    }

    private static DoubleStream all(List<Finding> findings, Measure measure) {
        return findings.stream()
                .flatMap(finding -> finding.figure(measure).values().stream())
                .mapToDouble(Double::doubleValue);
    }

    private static double median(int runs, Runnable work) {
        return DoubleStream.generate(() -> millis(work)).limit(runs).sorted().toArray()[runs / 2];
    }

    private static double millis(Runnable work) {
        long started = System.nanoTime();
        work.run();
        return (System.nanoTime() - started) / 1e6;
    }
}
