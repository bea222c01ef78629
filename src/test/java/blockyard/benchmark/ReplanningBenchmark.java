package blockyard.benchmark;

import static blockyard.yard.Side.N;
import static blockyard.yard.Side.S;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.scheduling.repair.PlanRepair;
import blockyard.scheduling.search.SearchPlanner;
import blockyard.study.DailyReplanning;
import blockyard.study.Recipe;
import blockyard.study.Slips;
import blockyard.yard.Block;
import blockyard.yard.Plan;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * The lifts that are really made in a yard whose dates slip, when it is replanned every morning from what is known by
 * then. It exits with 1 if the search makes more than half as many as the paper's heuristic.
 */
@Command(name = "ReplanningBenchmark")
public final class ReplanningBenchmark implements Callable<Integer> {
    private static final String ROW = "%-14s %8s %9s %9s %7s %12s %12s%n";
    private static final double LOAD = 0.8;

    @Option(names = "--seed", description = "The first seed of the schedules and their slips.")
    private long seed = 101;

    @Option(names = "--seeds", description = "How many schedules each case sums up.")
    private int seeds = 1;

    @Option(names = "--seconds", description = "The time for each morning's search.")
    private double seconds = 0.1;

    @Option(names = "--lookahead", description = "How many days of arrivals the planners are shown.")
    private int lookahead = 14;

    public static void main(String... arguments) {
        System.exit(new CommandLine(new ReplanningBenchmark()).execute(arguments));
    }

    @Override
    public Integer call() {
        replanOnce();
        return replanDaily();
    }

    /** One second to replan a whole schedule, after three blocks of its first weeks have slipped by two days. */
    private void replanOnce() {
        System.out.printf(ROW, "yard", "before", "mended", "replanned", "blocks", "cells new", "seconds");
        for (Yard yard : List.of(Yard.of(10, 10, S), Yard.of(10, 10, N, S))) {
            Scenario planned = Recipe.usual(yard, LOAD, seed).scenario();
            PlanRequest request = PlanRequest.within(Budget.ofSeconds(1));
            Plan earlier = new SearchPlanner().plan(planned, request);
            List<Block> blocks = new ArrayList<>(planned.blocks());
            for (int index = 100; index <= 300; index += 100) {
                Block block = blocks.get(index);
                blocks.set(index, block.staying(block.arrive(), block.depart() + 2));
            }
            Scenario slipped = planned.withBlocks(blocks);
            long began = System.nanoTime();
            Plan later = new SearchPlanner()
                    .plan(slipped, request.aimingAt(PlanRequest.Aim.FEW_CHANGES).startingFrom(earlier.moves()));
            String took = "%.2f".formatted((System.nanoTime() - began) / 1e9);
            int mended = Referee.score(slipped, PlanRepair.fit(slipped, earlier.moves()))
                    .lifts();
            Set<String> changed = cells(later);
            changed.removeAll(cells(earlier));
            System.out.printf(
                    ROW,
                    name(yard),
                    earlier.score().lifts(),
                    mended,
                    later.score().lifts(),
                    blocks.size(),
                    changed.size(),
                    took);
        }
        System.out.println();
    }

    private static Set<String> cells(Plan plan) {
        return plan.moves().stream()
                .filter(move -> move.to() != null)
                .map(move -> move.block() + " " + move.to())
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static String name(Yard yard) {
        return yard.rows() + "×" + yard.columns() + " " + yard.open();
    }

    private int replanDaily() {
        System.out.printf(ROW, "yard", "moved", "paper", "search", "share", "paper waits", "search waits");
        Score allPaper = Score.ZERO;
        Score allSearch = Score.ZERO;
        for (Yard yard : List.of(Yard.of(5, 10, S), Yard.of(5, 10, N, S), Yard.of(10, 10, S), Yard.of(10, 10, N, S))) {
            for (int percent = 10; percent <= 30; percent += 10) {
                Score paper = executed(new PaperPlanner(), yard, percent);
                Score search = executed(new SearchPlanner(), yard, percent);
                print(name(yard), percent + " %", paper, search);
                allPaper = allPaper.plus(paper);
                allSearch = allSearch.plus(search);
            }
        }
        print("all", "", allPaper, allSearch);
        boolean met = 2 * allSearch.lifts() <= allPaper.lifts();
        System.out.println(met ? "target met" : "TARGET MISSED");
        return met ? 0 : 1;
    }

    private Score executed(Planner planner, Yard yard, int percent) {
        return LongStream.range(seed, seed + seeds)
                .mapToObj(each -> new Slips(Recipe.usual(yard, LOAD, each).scenario(), percent / 100.0, each))
                .map(slips -> new DailyReplanning(planner, lookahead)
                        .run(slips, PlanRequest.within(Budget.ofSeconds(seconds))))
                .map(plan -> plan.score())
                .reduce(Score.ZERO, Score::plus);
    }

    private static void print(String yard, String moved, Score paper, Score search) {
        String share = Math.round(100.0 * search.lifts() / Math.max(1, paper.lifts())) + " %";
        System.out.printf(ROW, yard, moved, paper.lifts(), search.lifts(), share, paper.waiting(), search.waiting());
    }
}
