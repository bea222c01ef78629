package blockyard.scheduling.search.site;

import static java.util.Objects.requireNonNull;

import blockyard.scheduling.DayRouter;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.YardState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Converts between the moves of a plan and the spells of its blocks. */
final class Itineraries {
    private final SiteProblem problem;

    Itineraries(SiteProblem problem) {
        this.problem = problem;
    }

    /** The spells of legal moves. A place that a block leaves on the day it gets there makes no spell. */
    Spell[][] of(List<Move> moves) {
        Map<String, List<Move>> byBlock = moves.stream().collect(Collectors.groupingBy(Move::block));
        return IntStream.range(0, problem.blocks.size())
                .mapToObj(block ->
                        of(block, byBlock.getOrDefault(problem.blocks.get(block).id(), List.of())))
                .toArray(Spell[][]::new);
    }

    /** A spell in a place. Where a side is not given, as after a straight move, it is the nearest that serves. */
    Spell spell(int block, Place place, int from, int to, @Nullable Side entry, @Nullable Side exit) {
        YardGrid grid = problem.grid(place.yard());
        Side nearest = entry != null && exit != null
                ? exit
                : grid.yard.open().stream()
                        .filter(side -> grid.yard.serves(side, place))
                        .min(Comparator.comparingInt(side -> grid.yard.depth(place, side)))
                        .orElseThrow();
        int in = from == 0 ? YardGrid.NO_SIDE : grid.side(entry == null ? nearest : entry);
        return new Spell(block, grid, Spell.area(grid, place), from, to, in, grid.side(exit == null ? nearest : exit));
    }

    /**
     * The moves that carry spells out. The router orders each day, and parks blocks where spells conflict. If it finds no
     * way, the moves come in no particular order, which is enough for repair.
     */
    List<Move> moves(Spell[][] itineraries) {
        NavigableMap<Integer, List<Move>> days = new TreeMap<>();
        for (Spell[] itinerary : itineraries) {
            for (int index = 0; itinerary.length > 0 && index <= itinerary.length; index++) {
                Spell left = index == 0 ? null : itinerary[index - 1];
                Spell entered = index == itinerary.length ? null : itinerary[index];
                if (left != null || itinerary[0].from > 0) {
                    Move move = move(itinerary[0].block, left, entered);
                    days.computeIfAbsent(move.period(), period -> new ArrayList<>())
                            .add(move);
                }
            }
        }
        return routed(days)
                .orElseGet(() -> days.values().stream().flatMap(List::stream).toList());
    }

    private Spell[] of(int block, List<Move> moves) {
        List<Spell> spells = new ArrayList<>();
        Place place = problem.blocks.get(block).start();
        int since = 0;
        Side entry = null;
        for (Move move : moves) {
            if (place != null && move.period() > since) {
                spells.add(spell(block, place, since, move.period(), entry, move.exit()));
            }
            place = move.target();
            since = move.period();
            entry = move.entry();
        }
        return spells.toArray(Spell[]::new);
    }

    private Move move(int block, @Nullable Spell left, @Nullable Spell entered) {
        return new Move(
                left != null ? left.to : requireNonNull(entered).from,
                left == null ? Move.Kind.STORE : entered == null ? Move.Kind.RETRIEVE : Move.Kind.RELOCATE,
                problem.blocks.get(block).id(),
                left == null ? null : left.place(),
                left == null ? null : left.grid.side(left.exit),
                entered == null ? null : entered.grid.side(entered.entry),
                entered == null ? null : entered.place());
    }

    private Optional<List<Move>> routed(NavigableMap<Integer, List<Move>> days) {
        Scenario scenario = problem.scenario;
        YardState state = YardState.atStart(scenario);
        DayRouter router = new DayRouter(scenario, state);
        List<Move> moves = new ArrayList<>();
        for (Map.Entry<Integer, List<Move>> day : days.entrySet()) {
            List<String> due = new ArrayList<>();
            Map<String, Place> wished = new HashMap<>();
            day.getValue()
                    .forEach(move -> Optional.ofNullable(move.target())
                            .ifPresentOrElse(target -> wished.put(move.block(), target), () -> due.add(move.block())));
            state.close(scenario.closedIn(day.getKey()));
            Optional<List<Move>> routed = router.route(day.getKey(), due, wished);
            if (routed.isEmpty()) {
                return routed;
            }
            moves.addAll(routed.get());
        }
        return Optional.of(moves);
    }
}
