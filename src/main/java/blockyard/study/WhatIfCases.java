package blockyard.study;

import blockyard.scheduling.Planner;
import blockyard.study.Setting.Topic;
import blockyard.yard.Block;
import blockyard.yard.Limits;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The paper's questions, put to a yard's own schedule. */
final class WhatIfCases {
    /** The work of planning a schedule dozens of times grows with its blocks and the days they stay. */
    private static final long MOST_BLOCK_DAYS = 1_000_000;

    private static final int MOST_SHAPES = 6;
    private static final int MOST_SIZES = 6;

    /** A shape with many more cells would win by its size alone. */
    private static final double MOST_EXTRA_CELLS = 0.1;

    private WhatIfCases() {}

    /** Today's yard, then with another side open, in other shapes, and in other sizes. */
    static List<Case> yards(Scenario scenario, Planner planner) {
        requireFeasible(scenario);
        Yard today = scenario.yard();
        List<Block> blocks =
                scenario.blocks().stream().map(WhatIfCases::footloose).toList();
        int peak = Arrays.stream(Scenario.of(today, blocks).load()).max().orElse(0);
        List<Case> cases = new ArrayList<>(List.of(in(today, Topic.TODAY, blocks, planner)));
        moreSides(today).forEach(yard -> cases.add(in(yard, Topic.SIDE, blocks, planner)));
        shapes(today).forEach(yard -> cases.add(in(yard, Topic.SHAPE, blocks, planner)));
        sizes(today, peak).forEach(yard -> cases.add(in(yard, Topic.SIZE, blocks, planner)));
        return cases;
    }

    static List<Case> slips(Scenario scenario, Planner planner) {
        requireFeasible(scenario);
        // A pin holds for the dates it was set for. Once they slip, two pins may claim one cell.
        Scenario unpinned = scenario.withoutPinsOrClosures();
        return PaperCases.SHARES_MOVED.stream()
                .map(moved ->
                        new Case(Setting.of(Topic.INSTABILITY, scenario.yard(), 0, moved), planner.name(), request -> {
                            Slips slips = new Slips(unpinned, moved / 100.0, request.seed());
                            return new Tally(
                                            slips.actual(),
                                            DailyReplanning.within(request, planner, slips),
                                            1,
                                            Limits.PERIODS)
                                    .withOverflow()
                                    .figures();
                        }))
                .toList();
    }

    private static void requireFeasible(Scenario scenario) {
        long blockDays = Arrays.stream(scenario.load()).asLongStream().sum();
        Refusal.unless(blockDays > 0, "study.refused.empty");
        Refusal.unless(blockDays <= MOST_BLOCK_DAYS, "study.refused.large", blockDays, MOST_BLOCK_DAYS);
    }

    /** Today's cells mean nothing in another yard, so in every yard, today's too, all blocks come in from outside. */
    private static Block footloose(Block block) {
        return Block.arriving(block.id(), Math.max(1, block.arrive()), block.depart());
    }

    private static Case in(Yard yard, Topic topic, List<Block> blocks, Planner planner) {
        return new Case(Setting.of(topic, yard, 0, 0), planner.name(), request -> {
            Scenario scenario = Scenario.of(yard, blocks);
            return new Tally(scenario, planner.plan(scenario, request), 1, Limits.PERIODS)
                    .withRoom()
                    .figures();
        });
    }

    private static Stream<Yard> moreSides(Yard yard) {
        return EnumSet.complementOf(EnumSet.copyOf(yard.open())).stream().map(side -> {
            Set<Side> open = EnumSet.of(side);
            open.addAll(yard.open());
            return new Yard(yard.rows(), yard.columns(), open, yard.closed(), yard.reach());
        });
    }

    /** Plain rectangles of about the same capacity, those nearest to today's proportions. */
    private static Stream<Yard> shapes(Yard yard) {
        int cells = Math.max(1, yard.capacity());
        return IntStream.rangeClosed(2, Limits.SIDE)
                .filter(rows -> atLeast(cells, rows) >= 2 && atLeast(cells, rows) <= Limits.SIDE)
                .mapToObj(rows -> plain(yard, rows, atLeast(cells, rows)))
                .filter(shape -> shape.rows() != yard.rows() && shape.capacity() >= cells)
                .filter(shape -> shape.capacity() <= cells * (1 + MOST_EXTRA_CELLS))
                .sorted(Comparator.comparingDouble(shape -> Math.abs(Math.log((double) shape.rows() / yard.rows()))))
                .limit(MOST_SHAPES)
                .sorted(Comparator.comparingInt(Yard::rows));
    }

    /**
     * Plain yards of today's depth, from today's length down to the shortest that has room for the peak. If today's has
     * no such room, they are longer instead.
     */
    private static Stream<Yard> sizes(Yard yard, int peak) {
        boolean alongColumns = yard.open().stream().anyMatch(Side::vertical);
        int depth = alongColumns ? yard.rows() : yard.columns();
        int length = alongColumns ? yard.columns() : yard.rows();
        IntFunction<Yard> ofLength = other -> alongColumns ? plain(yard, depth, other) : plain(yard, other, depth);
        int shortest = IntStream.rangeClosed(Math.max(1, atLeast(peak, depth)), Limits.SIDE)
                .filter(other -> ofLength.apply(other).capacity() >= peak)
                .findFirst()
                .orElse(Limits.SIDE + 1);
        int longest = shortest < length ? length - 1 : shortest + 2;
        return IntStream.range(0, MOST_SIZES)
                .map(step -> shortest + (MOST_SIZES - 1 - step) * (longest - shortest) / (MOST_SIZES - 1))
                .distinct()
                .filter(other -> other <= Limits.SIDE)
                .mapToObj(ofLength)
                .filter(size -> !size.equals(yard));
    }

    /** With no closed cell. Reach is the transporters' own, so it stays. */
    private static Yard plain(Yard yard, int rows, int columns) {
        return new Yard(rows, columns, yard.open(), Set.of(), yard.reach());
    }

    /** How many lines of a length it takes to hold that many cells. */
    private static int atLeast(int cells, int length) {
        return (cells + length - 1) / length;
    }
}
