package blockyard.scheduling.search.model;

import static blockyard.scheduling.YardIndex.NONE;

import blockyard.scheduling.YardIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Divides a yard into lanes that do not cross. With one open side these are simply its columns or rows. With more, the
 * lanes grow inwards from all sides at the same pace, since many shallow lanes obstruct less than a few deep ones.
 */
final class LanePartition {
    private final YardIndex yard;
    /** The side whose lane each cell belongs to. */
    private final int[] owners;

    private LanePartition(YardIndex yard) {
        this.yard = yard;
        owners = new int[yard.cells()];
        Arrays.fill(owners, NONE);
    }

    /**
     * Lanes over as many of the usable cells as can be found. Closed cells and reach may leave some out.
     *
     * @param departures by cell, the day on which the block that stands there leaves, or 0
     */
    static List<Lane> of(YardIndex yard, int[] departures) {
        LanePartition division = new LanePartition(yard);
        division.claimCellsWithOneWayIn();
        division.claimWaysOut(departures);
        division.claimCellsWithOneWayIn();
        division.growEvenly();
        return division.list();
    }

    /** A lane cuts off the lines across it, which may leave further cells with one way in. */
    private void claimCellsWithOneWayIn() {
        for (boolean claimed = true; claimed; ) {
            claimed = false;
            for (int cell = 0; cell < owners.length; cell++) {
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
        for (int cell = 0; cell < owners.length; cell++) {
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
        for (int depth = 1; depth <= Math.max(yard.yard().rows(), yard.yard().columns()); depth++) {
            for (int side = 0; side < yard.sides(); side++) {
                for (int cell = 0; cell < owners.length; cell++) {
                    if (yard.depth(side, cell) == depth && owners[cell] == NONE && open(side, cell)) {
                        claim(side, cell);
                    }
                }
            }
        }
    }

    /** The sides that could still take a cell into their lane. */
    private IntStream waysIn(int cell) {
        return Arrays.stream(yard.waysOut(cell)).filter(side -> owners[cell] == NONE && open(side, cell));
    }

    private boolean open(int side, int cell) {
        int ahead = yard.ahead(side, cell);
        while (ahead != NONE && owners[ahead] == NONE) {
            ahead = yard.ahead(side, ahead);
        }
        return ahead == NONE || owners[ahead] == side;
    }

    private void claim(int side, int deepest) {
        for (int cell = deepest; cell != NONE && owners[cell] == NONE; cell = yard.ahead(side, cell)) {
            owners[cell] = side;
        }
    }

    private List<Lane> list() {
        List<Lane> lanes = new ArrayList<>();
        IntStream.range(0, yard.sides())
                .forEach(side -> yard.mouths(side)
                        .filter(mouth -> owners[mouth] == side)
                        .mapToObj(mouth -> yard.inwards(side, mouth).takeWhile(cell -> owners[cell] == side))
                        .forEach(cells -> lanes.add(
                                new Lane(yard.side(side), cells.boxed().toList()))));
        return lanes;
    }
}
