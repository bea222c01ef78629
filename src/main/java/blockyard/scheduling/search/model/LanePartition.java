package blockyard.scheduling.search.model;

import static blockyard.scheduling.YardIndex.NONE;

import blockyard.scheduling.YardIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Divides a yard into lanes that do not cross. With one open side these are its columns or rows. With more, the lanes
 * grow inwards from all sides at the same rate, since many shallow lanes obstruct less than a few deep ones. Closed
 * cells and reach may leave some cells in no lane.
 */
public final class LanePartition {
    private final YardIndex yard;
    private final List<Lane> lanes = new ArrayList<>();
    /** By cell: the side that its lane is entered from, and the number of that lane. */
    private final int[] sideOf;

    private final int[] laneOf;

    LanePartition(YardIndex yard, ScheduleIndex schedule) {
        this.yard = yard;
        sideOf = new int[yard.cells()];
        Arrays.fill(sideOf, NONE);
        laneOf = sideOf.clone();
        claimCellsWithOneWayIn();
        claimWaysOut(IntStream.range(0, yard.cells())
                .map(schedule::standing)
                .map(block -> block == NONE ? 0 : schedule.depart(block))
                .toArray());
        claimCellsWithOneWayIn();
        growEvenly();
        IntStream.range(0, yard.sides()).forEach(this::addLanes);
    }

    public int size() {
        return lanes.size();
    }

    public Lane get(int lane) {
        return lanes.get(lane);
    }

    /** The number of a cell's lane, or {@link YardIndex#NONE}. */
    public int laneOf(int cell) {
        return laneOf[cell];
    }

    public int capacity() {
        return lanes.stream().mapToInt(Lane::depth).sum();
    }

    public int deepest() {
        return lanes.stream().mapToInt(Lane::depth).max().orElse(0);
    }

    /** A lane cuts off the lines across it, which may leave further cells with one way in. */
    private void claimCellsWithOneWayIn() {
        for (boolean claimed = true; claimed; ) {
            claimed = false;
            for (int cell = 0; cell < sideOf.length; cell++) {
                int[] ways = waysIn(cell).toArray();
                if (ways.length == 1) {
                    claim(ways[0], cell);
                    claimed = true;
                }
            }
        }
    }

    /** Where a block cannot leave by its nearest side but can by another, it joins that side's lane. */
    private void claimWaysOut(int[] departures) {
        for (int cell = 0; cell < sideOf.length; cell++) {
            int standing = cell;
            int[] clear = waysIn(cell)
                    .filter(side ->
                            yard.outwards(side, standing).allMatch(ahead -> departures[ahead] <= departures[standing]))
                    .toArray();
            if (departures[cell] > 0 && clear.length > 0 && clear[0] != yard.waysOut(cell)[0]) {
                claim(clear[0], cell);
            }
        }
    }

    private void growEvenly() {
        int longestSide = Math.max(yard.yard().rows(), yard.yard().columns());
        for (int depth = 1; depth <= longestSide; depth++) {
            for (int side = 0; side < yard.sides(); side++) {
                for (int cell = 0; cell < sideOf.length; cell++) {
                    if (yard.depth(side, cell) == depth && sideOf[cell] == NONE && canClaim(side, cell)) {
                        claim(side, cell);
                    }
                }
            }
        }
    }

    /** The sides that could still take a cell into their lane. */
    private IntStream waysIn(int cell) {
        return Arrays.stream(yard.waysOut(cell)).filter(side -> sideOf[cell] == NONE && canClaim(side, cell));
    }

    private boolean canClaim(int side, int cell) {
        int ahead = yard.ahead(side, cell);
        while (ahead != NONE && sideOf[ahead] == NONE) {
            ahead = yard.ahead(side, ahead);
        }
        return ahead == NONE || sideOf[ahead] == side;
    }

    private void claim(int side, int deepest) {
        for (int cell = deepest; cell != NONE && sideOf[cell] == NONE; cell = yard.ahead(side, cell)) {
            sideOf[cell] = side;
        }
    }

    private void addLanes(int side) {
        yard.mouths(side).filter(entrance -> sideOf[entrance] == side).forEach(entrance -> {
            List<Integer> cells = yard.inwards(side, entrance)
                    .takeWhile(cell -> sideOf[cell] == side)
                    .boxed()
                    .toList();
            cells.forEach(cell -> laneOf[cell] = lanes.size());
            lanes.add(new Lane(yard.side(side), cells));
        });
    }
}
