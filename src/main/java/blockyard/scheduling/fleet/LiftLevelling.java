package blockyard.scheduling.fleet;

import static blockyard.scheduling.fleet.RosterParameters.USUAL;
import static java.util.Objects.requireNonNull;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.DayRoster;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Scenario;
import blockyard.yard.Task;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Moves relocations from days with overtime to days that have time for them. Each stays the same trip, so the plan keeps
 * its waiting, lifts and metres.
 */
final class LiftLevelling {
    private final Scenario scenario;
    private final Map<String, Block> blocks;
    private final NavigableMap<Integer, List<Move>> days;
    private final int firstDay;
    private final int horizon;
    private final Map<Integer, Long> overtimes = new HashMap<>();

    private LiftLevelling(Scenario scenario, List<Move> moves, int firstDay) {
        this.scenario = scenario;
        this.blocks = scenario.blocksById();
        this.days = Move.byPeriod(moves);
        this.firstDay = firstDay;
        this.horizon = scenario.horizon();
    }

    /** @param firstDay no lift goes to an earlier one */
    static List<Move> level(Scenario scenario, List<Move> moves, int firstDay, BooleanSupplier stop) {
        LiftLevelling levelling = new LiftLevelling(scenario, moves, firstDay);
        for (int period : List.copyOf(levelling.days.keySet())) {
            for (Move move : List.copyOf(levelling.day(period))) {
                if (move.kind() == Move.Kind.RELOCATE && !stop.getAsBoolean() && levelling.overtime(period) > 0) {
                    levelling.reschedule(move);
                }
            }
        }
        return levelling.days.values().stream().flatMap(List::stream).toList();
    }

    /** Takes the nearest day that still fits its shift with the lift. An earlier one wins a tie. */
    private void reschedule(Move lift) {
        if (requireNonNull(blocks.get(lift.block())).pin() != null) {
            return;
        }
        int position = day(lift.period()).indexOf(lift);
        List<Integer> candidates = new ArrayList<>(possibleDays(lift, position, -1));
        candidates.addAll(possibleDays(lift, position, 1));
        candidates.sort(Comparator.comparingInt(period -> Math.abs(period - lift.period())));
        for (int period : candidates) {
            List<Move> with = new ArrayList<>(day(period));
            with.add(period < lift.period() ? with.size() : 0, lift.inPeriod(period));
            if (overtime(period) == 0 && overtime(period, with) == 0) {
                days.put(period, with);
                day(lift.period()).remove(position);
                overtimes.remove(lift.period());
                return;
            }
        }
    }

    /**
     * The days at whose end (step -1) or beginning (step 1) the lift could be made instead. Until its own day, the block
     * then stands at the other end of the trip, so no move in between may pass there.
     */
    private List<Integer> possibleDays(Move lift, int position, int step) {
        Set<Cell> stand = Set.copyOf(
                requireNonNull(step < 0 ? lift.target() : lift.source()).cells());
        Set<Cell> way = Set.copyOf(lift.way(scenario.site()));
        Set<Cell> obstacles = new HashSet<>();
        List<Integer> possible = new ArrayList<>();
        List<Move> own = day(lift.period());
        List<Move> between = step < 0 ? own.subList(0, position) : own.subList(position + 1, own.size());
        for (int distance = 1; distance <= USUAL.levellingDays(); distance++) {
            int period = lift.period() + step * distance;
            for (int index = 0; index < between.size(); index++) {
                Move other = between.get(step < 0 ? between.size() - 1 - index : index);
                if (other.block().equals(lift.block()) || passes(other, stand)) {
                    return possible;
                }
                // Going back in time, a move is undone: its target is free again and its source taken.
                cells(step < 0 ? other.target() : other.source()).forEach(obstacles::remove);
                obstacles.addAll(cells(step < 0 ? other.source() : other.target()));
            }
            int night = step < 0 ? period : period - 1;
            if (period < firstDay || period > horizon || !Collections.disjoint(stand, scenario.closedIn(night))) {
                return possible;
            }
            if (!scenario.dayOff(period)
                    && Collections.disjoint(way, obstacles)
                    && Collections.disjoint(way, scenario.closedIn(period))) {
                possible.add(period);
            }
            between = day(period);
        }
        return possible;
    }

    private boolean passes(Move move, Set<Cell> cells) {
        return !Collections.disjoint(cells, move.way(scenario.site()))
                || !Collections.disjoint(cells, cells(move.source()));
    }

    private static List<Cell> cells(@Nullable Place place) {
        return place == null ? List.of() : place.cells();
    }

    private List<Move> day(int period) {
        return days.getOrDefault(period, List.of());
    }

    private long overtime(int period) {
        return overtimes.computeIfAbsent(period, any -> overtime(period, day(period)));
    }

    /** The search starts from this roster, so a day that fits here fits in the end. */
    private long overtime(int period, List<Move> moves) {
        List<Task> tasks = Task.of(scenario.site(), blocks, moves);
        DayRoster roster = DayRosters.withoutSearch(new DayProblem(scenario.site(), scenario.date(period), tasks));
        return roster.cost().overtime();
    }
}
