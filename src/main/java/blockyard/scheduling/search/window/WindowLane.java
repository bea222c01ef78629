package blockyard.scheduling.search.window;

import blockyard.scheduling.YardIndex;
import blockyard.scheduling.search.model.Lane;
import blockyard.scheduling.search.model.LanePartition;
import blockyard.yard.Side;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A lane that may have two ends. Positions count from its back. Every lane is entered at the {@link #FRONT}, and one
 * with two ends at the {@link #BACK} too.
 *
 * @param cells by position
 */
record WindowLane(List<Integer> cells, Side front, boolean twoEnded) {
    static final int BACK = 0;
    static final int FRONT = 1;

    /** The lanes of a partition. Opposite ones are joined where each side serves all the cells of both. */
    static List<WindowLane> of(YardIndex yard, LanePartition partition) {
        List<WindowLane> lanes = new ArrayList<>();
        boolean[] joined = new boolean[partition.size()];
        for (int number = 0; number < partition.size(); number++) {
            if (!joined[number]) {
                List<Integer> through = through(yard, partition, partition.get(number));
                through.forEach(cell -> joined[partition.laneOf(cell)] = true);
                List<Integer> cells = new ArrayList<>(
                        through.isEmpty() ? partition.get(number).cells() : through);
                Collections.reverse(cells);
                lanes.add(new WindowLane(cells, partition.get(number).side(), !through.isEmpty()));
            }
        }
        return lanes;
    }

    /** The end by which a side is entered. */
    int end(@Nullable Side side) {
        return twoEnded && side == front.opposite() ? BACK : FRONT;
    }

    int length() {
        return cells.size();
    }

    /** The cells from a lane's road to the opposite one, or none if they are not for such lanes alone. */
    private static List<Integer> through(YardIndex yard, LanePartition partition, Lane lane) {
        int side = IntStream.range(0, yard.sides())
                .filter(number -> yard.side(number) == lane.side())
                .findFirst()
                .orElseThrow();
        List<Integer> cells = yard.inwards(side, lane.cells().get(0)).boxed().toList();
        boolean open = cells.stream()
                .allMatch(cell -> partition.laneOf(cell) != YardIndex.NONE
                        && partition.get(partition.laneOf(cell)).side().vertical()
                                == lane.side().vertical()
                        && IntStream.of(yard.waysOut(cell))
                                .anyMatch(way -> yard.side(way) == lane.side().opposite()));
        return open && cells.size() == yard.yard().laneLength(lane.side()) ? cells : List.of();
    }
}
