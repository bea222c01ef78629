package blockyard.yard;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Metres by road between locations: yards, shops and docks. They are the same both ways. */
public final class Distances {
    public static final Distances NONE = new Distances(List.of());

    /** Between two yards, if no distance at all is given. */
    private static final int USUAL_METRES = 1_000;

    public record Road(String from, String to, int metres) {
        public Road {
            Refusal.unless(!from.isBlank() && !to.isBlank(), "yard.refused.roadEnd");
            Refusal.unless(Math.max(from.length(), to.length()) <= Limits.NAME, "yard.refused.longName", Limits.NAME);
            Refusal.unless(
                    metres >= 0 && metres <= Limits.ROAD_METRES,
                    "yard.refused.roadLength",
                    from,
                    to,
                    Limits.ROAD_METRES);
            Refusal.unless(!from.equals(to) || metres == 0, "yard.refused.roadToItself", from);
        }
    }

    private final List<Road> roads = new ArrayList<>();
    private final Map<String, Map<String, Integer>> byEnds = new LinkedHashMap<>();
    private final int unlisted;

    /** A road may be listed twice, or from both ends, as long as its length is the same. */
    public Distances(List<Road> listed) {
        for (Road road : listed) {
            Integer known = from(road.from()).put(road.to(), road.metres());
            from(road.to()).put(road.from(), road.metres());
            Refusal.unless(byEnds.size() <= Limits.LOCATIONS, "yard.refused.manyLocations", Limits.LOCATIONS);
            if (known == null) {
                roads.add(road);
            } else if (known != road.metres()) {
                throw new Refusal("yard.refused.twoLengths", road.from(), road.to(), known, road.metres());
            }
        }
        unlisted = roads.stream().mapToInt(Road::metres).max().orElse(USUAL_METRES);
    }

    public List<Road> roads() {
        return Collections.unmodifiableList(roads);
    }

    /** The ends of the roads, in the order in which they are first named. */
    public Set<String> locations() {
        return Collections.unmodifiableSet(byEnds.keySet());
    }

    public boolean isEmpty() {
        return roads.isEmpty();
    }

    public boolean lists(String from, String to) {
        return byEnds.getOrDefault(from, Map.of()).containsKey(to);
    }

    /** A pair that is not listed counts as the longest that is. An end without a name counts 0. */
    public int metres(@Nullable String from, @Nullable String to) {
        if (from == null || to == null || from.isEmpty() || to.isEmpty() || from.equals(to)) {
            return 0;
        }
        return byEnds.getOrDefault(from, Map.of()).getOrDefault(to, unlisted);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Distances distances && byEnds.equals(distances.byEnds);
    }

    @Override
    public int hashCode() {
        return byEnds.hashCode();
    }

    @Override
    public String toString() {
        return roads.toString();
    }

    private Map<String, Integer> from(String location) {
        return byEnds.computeIfAbsent(location, any -> new HashMap<>());
    }
}
