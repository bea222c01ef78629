package blockyard.scheduling.search.bound;

import blockyard.scheduling.YardIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Counts the blocks of a layout that cannot keep their cell until they leave, for any open sides. Each is relocated or
 * parked at least once, so the count holds for every legal plan. It reuses its arrays, and serves one thread.
 */
final class Obstructions {
    private final YardIndex yard;
    private final boolean crossing;

    /** The rows or columns, each from the first side, unless ways cross. */
    private final List<int[]> lines = new ArrayList<>();

    private final int[] uncounted;
    private final int[] inTheWay;
    private final int[] endingAt;
    private final int[][] staying;

    Obstructions(YardIndex yard) {
        this.yard = yard;
        crossing = IntStream.range(0, yard.sides())
                .anyMatch(side -> yard.side(side).vertical() != yard.side(0).vertical());
        uncounted = new int[yard.cells()];
        inTheWay = new int[yard.sides()];
        endingAt = new int[Math.max(yard.yard().rows(), yard.yard().columns())];
        staying = new int[2][endingAt.length + 1];
        BitSet seen = new BitSet();
        for (int side = 0; side < yard.sides() && !crossing; side++) {
            for (int mouth : yard.mouths(side).filter(cell -> !seen.get(cell)).toArray()) {
                int[] line = line(side, mouth);
                Arrays.stream(line).forEach(seen::set);
                lines.add(side == 0 ? line : reversed(line));
            }
        }
    }

    /** The cells from a mouth inwards, and on to the opposite mouth if some cell is served from both. */
    private int[] line(int side, int mouth) {
        int[] served = yard.inwards(side, mouth).toArray();
        int last = served[served.length - 1];
        return yard.waysOut(last).length == 1
                ? served
                : IntStream.concat(Arrays.stream(served), yard.outwards(1 - side, last))
                        .toArray();
    }

    private static int[] reversed(int[] cells) {
        return IntStream.range(0, cells.length)
                .map(index -> cells[cells.length - 1 - index])
                .toArray();
    }

    /** The least lifts, given by cell when its block leaves, or 0 if it has none. */
    int count(int[] departures) {
        if (crossing) {
            return hemmedIn(departures);
        }
        int lifts = 0;
        for (int[] line : lines) {
            lifts += yard.sides() == 1 ? inLane(line, departures) : inOpenLine(line, departures);
        }
        return lifts;
    }

    /** A block can slide along its lane but never past another, so one in front of an earlier one must move. */
    private static int inLane(int[] line, int[] departures) {
        int lifts = 0;
        int earliest = Integer.MAX_VALUE;
        for (int index = line.length - 1; index >= 0; index--) {
            int departure = departures[line[index]];
            lifts += departure > earliest ? 1 : 0;
            earliest = departure == 0 ? earliest : Math.min(earliest, departure);
        }
        return lifts;
    }

    /** The blocks that are never lifted leave by the line's two ends, and towards each their departures do not rise. */
    private int inOpenLine(int[] line, int[] departures) {
        findMostThatStay(0, line, departures);
        findMostThatStay(1, line, departures);
        int blocks = 0;
        int most = staying[1][line.length];
        for (int split = 1; split <= line.length; split++) {
            blocks += departures[line[split - 1]] > 0 ? 1 : 0;
            most = Math.max(most, staying[0][split] + staying[1][line.length - split]);
        }
        return blocks - most;
    }

    /** By count: of so many first cells from a side, the most whose blocks can all leave by it without a lift. */
    private void findMostThatStay(int side, int[] line, int[] departures) {
        int first = side == 0 ? 0 : line.length - 1;
        int inwards = side == 0 ? 1 : -1;
        for (int index = 0; index < line.length; index++) {
            int cell = line[first + inwards * index];
            int most = 0;
            if (departures[cell] > 0 && yard.depth(side, cell) > 0) {
                most = 1;
                for (int ahead = 0; ahead < index; ahead++) {
                    if (departures[line[first + inwards * ahead]] <= departures[cell]) {
                        most = Math.max(most, endingAt[ahead] + 1);
                    }
                }
            }
            endingAt[index] = most;
            staying[side][index + 1] = Math.max(staying[side][index], most);
        }
    }

    /** If a block has one that outstays it on every way out, one of them all must move. None is counted twice. */
    private int hemmedIn(int[] departures) {
        System.arraycopy(departures, 0, uncounted, 0, uncounted.length);
        int lifts = 0;
        for (int cell = 0; cell < uncounted.length; cell++) {
            lifts += uncounted[cell] > 0 && countIfHemmedIn(cell) ? 1 : 0;
        }
        return lifts;
    }

    private boolean countIfHemmedIn(int cell) {
        int[] sides = yard.waysOut(cell);
        for (int way = 0; way < sides.length; way++) {
            int ahead = yard.ahead(sides[way], cell);
            while (ahead != YardIndex.NONE && uncounted[ahead] <= uncounted[cell]) {
                ahead = yard.ahead(sides[way], ahead);
            }
            if (ahead == YardIndex.NONE) {
                return false;
            }
            inTheWay[way] = ahead;
        }
        uncounted[cell] = 0;
        for (int way = 0; way < sides.length; way++) {
            uncounted[inTheWay[way]] = 0;
        }
        return true;
    }
}
