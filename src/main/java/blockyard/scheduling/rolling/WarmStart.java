package blockyard.scheduling.rolling;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Completes the last window's answer with the blocks that are new in this one. The solver starts from the result. */
final class WarmStart {
    /** A cell for one block: what it adds to the objective, and how many blocks behind it leave earlier. */
    private record Option(int cell, int cost, int buried, int depth) {}

    private static final Comparator<Option> BEST_FIRST = Comparator.comparingInt(Option::cost)
            .thenComparingInt(Option::buried)
            .thenComparing(Comparator.comparingInt(Option::depth).reversed());

    private WarmStart() {}

    /** Stays must come in order of entry, so that a cell that is free on a block's first day stays free. */
    static void add(Timetable timetable, Stay stay) {
        Option best = IntStream.range(0, timetable.lines().count())
                .filter(cell -> timetable.holder(cell, stay.enter()) == null)
                .mapToObj(cell -> option(timetable, stay, cell))
                .min(BEST_FIRST)
                .orElseThrow();
        timetable.place(stay, best.cell());
    }

    private static Option option(Timetable timetable, Stay stay, int cell) {
        int before = costAround(timetable, stay, cell);
        timetable.place(stay, cell);
        int after = costAround(timetable, stay, cell);
        timetable.remove(stay);
        return new Option(
                cell,
                after - before,
                buried(timetable, stay, cell),
                timetable.lines().depth(cell));
    }

    private static int costAround(Timetable timetable, Stay stay, int cell) {
        int cost = 0;
        for (int period = stay.enter(); period <= Math.min(stay.depart(), timetable.last()); period++) {
            cost += timetable.cost(cell, period);
            for (int behind : timetable.lines().behind(cell)) {
                cost += timetable.cost(behind, period);
            }
        }
        return cost;
    }

    /** An empty cell counts too: a block in front of it wastes it. */
    private static int buried(Timetable timetable, Stay stay, int cell) {
        CellWays lines = timetable.lines();
        int buried = 0;
        for (int behind : lines.behind(cell)) {
            Stay other = timetable.holder(behind, stay.enter());
            boolean onShortestLine = IntStream.of(lines.from(behind)[0]).anyMatch(step -> step == cell);
            if (onShortestLine && (other == null || other.depart() < stay.depart())) {
                buried++;
            }
        }
        return buried;
    }
}
