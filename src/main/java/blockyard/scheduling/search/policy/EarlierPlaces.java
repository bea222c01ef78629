package blockyard.scheduling.search.policy;

import blockyard.scheduling.ToldDays;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.PlacementRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Where an earlier plan set each block down, and what it is worth to keep to that. */
final class EarlierPlaces {
    private record Stop(int period, boolean store, Spot spot) {}

    private static final Stop[] NO_STOPS = {};
    private static final int[] NO_BLOCKS = {};

    private final Stop[][] stops;

    /** By period, the blocks that were to be relocated. */
    private final Map<Integer, int[]> relocated;

    private final int lastTold;
    private final float told;
    private final float later;

    /** Keeping a place is worth one amount on the days of which the crew has been told, and another later. */
    EarlierPlaces(PolicyProblem problem, List<Move> moves, float told, float later) {
        this.told = told;
        this.later = later;
        lastTold = ToldDays.last(problem.scenario, 1);
        Map<String, Integer> numbers = new HashMap<>();
        problem.blocks.forEach(block -> numbers.put(block.id(), numbers.size()));
        stops = new Stop[numbers.size()][];
        Arrays.fill(stops, NO_STOPS);
        Map<Integer, List<Integer>> lifted = new HashMap<>();
        for (Move move : moves) {
            Integer block = numbers.get(move.block());
            Place target = move.target();
            if (block != null
                    && target != null
                    && PlacementRule.permit(problem.blocks.get(block), problem.site.site, target)
                    && problem.site.site.usable(target)) {
                stops[block] = Arrays.copyOf(stops[block], stops[block].length + 1);
                stops[block][stops[block].length - 1] =
                        new Stop(move.period(), move.kind() == Move.Kind.STORE, problem.site.spot(target));
                if (move.kind() == Move.Kind.RELOCATE) {
                    lifted.computeIfAbsent(move.period(), any -> new ArrayList<>())
                            .add(block);
                }
            }
        }
        relocated = lifted.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        entry -> entry.getValue().stream()
                                .mapToInt(block -> block)
                                .toArray()));
    }

    static EarlierPlaces none(PolicyProblem problem) {
        return new EarlierPlaces(problem, List.of(), 0, 0);
    }

    /** A block's place in a period. One that comes in keeps its place if its arrival has moved. */
    @Nullable
    Spot of(int block, int period, boolean store) {
        for (Stop stop : stops[block]) {
            if (store ? stop.store() : !stop.store() && stop.period() == period) {
                return stop.spot();
            }
        }
        return null;
    }

    int[] relocatedIn(int period) {
        return relocated.getOrDefault(period, NO_BLOCKS);
    }

    float worth(int period) {
        return period <= lastTold ? told : later;
    }
}
