package blockyard.scheduling;

import static blockyard.scheduling.DaySequencer.CLOSED;
import static blockyard.scheduling.DaySequencer.IMPOSSIBLE;
import static blockyard.scheduling.YardIndex.NONE;

import blockyard.yard.Place;
import blockyard.yard.Side;
import blockyard.yard.Span;
import java.util.Arrays;

/**
 * The work between two layouts. A job takes one block out of a rectangle of cells, or sets it down on one. Each job gets
 * its nearest way past the blocks that stay; where there is none, those blocks get jobs too, out and back in.
 */
final class DayJobs {
    private final YardIndex yard;

    /** By job: its block, its north-west cell, its span, the side that it goes by, and whether it sets the block down. */
    final int[] block;

    final int[] cell;
    final int[] rows;
    final int[] columns;
    final int[] way;
    final boolean[] inward;
    int size;

    /** By block: its jobs, or {@link YardIndex#NONE}. */
    private int[] outOf = new int[0];

    private int[] into = new int[0];
    private final boolean[] ordered;
    private int[] before = new int[0];
    private int[] after = new int[0];
    private boolean large;

    DayJobs(YardIndex yard) {
        this.yard = yard;
        int most = 2 * yard.cells();
        block = new int[most];
        cell = new int[most];
        rows = new int[most];
        columns = new int[most];
        way = new int[most];
        inward = new boolean[most];
        ordered = new boolean[most];
    }

    /** Finds the jobs and their ways, and tells whether closed cells leave one for each. */
    boolean find(int[] nightBefore, int[] nightAfter) {
        for (; size > 0; size--) {
            outOf[block[size - 1]] = NONE;
            into[block[size - 1]] = NONE;
        }
        before = nightBefore;
        after = nightAfter;
        large = false;
        for (int at = 0; at < before.length; at++) {
            if (before[at] != after[at]) {
                add(at, false);
                add(at, true);
            }
        }
        if (large) {
            addForOverlaps();
        }
        return makeWay() && (!large || breakCycles());
    }

    /** The job that takes the block of an inward job out, or that sets the block of an outward job down. */
    int partner(int job) {
        return inward[job] ? outOf[block[job]] : into[block[job]];
    }

    int area(int job) {
        return rows[job] * columns[job];
    }

    /** One of a job's cells, counted in reading order. */
    int cell(int job, int index) {
        return index == 0
                ? cell[job]
                : cell[job] + index / columns[job] * yard.rowLength(cell[job]) + index % columns[job];
    }

    int lanes(int job, int side) {
        return !large ? 1 : yard.side(side).vertical() ? columns[job] : rows[job];
    }

    /** The first cell on a job's way out in one of its lanes, or {@link YardIndex#NONE} at the road. */
    int ahead(int job, int side, int lane) {
        return yard.ahead(side, large ? edge(job, yard.side(side), lane) : cell[job]);
    }

    Place place(int job) {
        return new Place(yard.cell(cell[job]), new Span(rows[job], columns[job]));
    }

    private int edge(int job, Side side, int lane) {
        int row = side.vertical() ? (side == Side.S ? rows[job] - 1 : 0) : lane;
        int column = side.vertical() ? lane : (side == Side.E ? columns[job] - 1 : 0);
        return cell[job] + row * yard.rowLength(cell[job]) + column;
    }

    /** Adds the job of the block in a cell, unless there is no block or it has that job already. */
    private void add(int at, boolean in) {
        int[] layout = in ? after : before;
        int moving = layout[at];
        if (moving < 0 || jobOf(moving, in) != NONE) {
            return;
        }
        int corner = at - run(layout, at, Side.W);
        corner -= run(layout, corner, Side.N) * yard.rowLength(at);
        block[size] = moving;
        cell[size] = corner;
        rows[size] = 1 + run(layout, corner, Side.S);
        columns[size] = 1 + run(layout, corner, Side.E);
        inward[size] = in;
        large |= area(size) > 1;
        (in ? into : outOf)[moving] = size++;
    }

    private int jobOf(int moving, boolean in) {
        if (moving >= into.length) {
            int known = into.length;
            into = Arrays.copyOf(into, 2 * moving + 1);
            outOf = Arrays.copyOf(outOf, into.length);
            Arrays.fill(into, known, into.length, NONE);
            Arrays.fill(outOf, known, into.length, NONE);
        }
        return in ? into[moving] : outOf[moving];
    }

    /** How many more cells the block in a cell has towards a side. */
    private int run(int[] layout, int from, Side side) {
        int length = 0;
        for (int at = from;
                yard.largeBlocks() && (at = yard.neighbour(at, side)) != NONE && layout[at] == layout[from]; ) {
            length++;
        }
        return length;
    }

    /** If one place of a block lies within its other, comparing cells finds only one of its two jobs. */
    private void addForOverlaps() {
        for (int job = 0; job < size; job++) {
            for (int index = 0; index < area(job); index++) {
                if (before[cell(job, index)] == after[cell(job, index)]) {
                    add(cell(job, index), !inward[job]);
                }
            }
        }
    }

    private boolean makeWay() {
        int planned = size;
        for (int job = 0; job < size; job++) {
            way[job] = leastObstructed(job);
            if (way[job] == NONE) {
                return false;
            }
            liftStaying(job, way[job]);
        }
        for (int job = 0; size > planned && job < size; job++) {
            way[job] = leastObstructed(job);
        }
        return true;
    }

    private int leastObstructed(int job) {
        int best = NONE;
        int fewest = IMPOSSIBLE;
        for (int side : yard.waysOut(cell[job])) {
            int staying = staying(job, side);
            if (staying < fewest) {
                fewest = staying;
                best = side;
            }
            if (fewest == 0) {
                break;
            }
        }
        return best;
    }

    /** The cells on a way that hold a block with no job, or at least {@link DaySequencer#IMPOSSIBLE}. */
    private int staying(int job, int side) {
        int staying = 0;
        for (int lane = 0; lane < lanes(job, side) && staying < IMPOSSIBLE; lane++) {
            if (large && yard.depth(side, edge(job, yard.side(side).opposite(), lane)) == 0) {
                return IMPOSSIBLE;
            }
            for (int at = ahead(job, side, lane); at != NONE; at = yard.ahead(side, at)) {
                staying += after[at] == CLOSED ? IMPOSSIBLE : stays(at) ? 1 : 0;
            }
        }
        return staying;
    }

    private boolean stays(int at) {
        return before[at] >= 0 && jobOf(before[at], false) == NONE;
    }

    private void liftStaying(int job, int side) {
        for (int lane = 0; lane < lanes(job, side); lane++) {
            for (int at = ahead(job, side, lane); at != NONE; at = yard.ahead(side, at)) {
                if (stays(at)) {
                    add(at, false);
                    add(at, true);
                }
            }
        }
    }

    /**
     * A block of one cell has a shorter way than any that it is in the way of, so such blocks can always go in turn. A
     * wider one may have to take another side, and then two can be in each other's way. So the ways are chosen again,
     * each past blocks whose own are chosen already, and further blocks are lifted where that gets no further.
     */
    private boolean breakCycles() {
        Arrays.fill(ordered, false);
        for (int left = size; left > 0; ) {
            int leftBefore = left;
            for (int job = 0; job < size; job++) {
                left -= !ordered[job] && order(job) ? 1 : 0;
            }
            if (left == leftBefore) {
                int known = size;
                if (!openAnotherWay()) {
                    return false;
                }
                left += size - known;
            }
        }
        return true;
    }

    private boolean order(int job) {
        for (int side : yard.waysOut(cell[job])) {
            if (staying(job, side) == 0 && passesOnlyOrdered(job, side)) {
                way[job] = side;
                ordered[job] = true;
                return true;
            }
        }
        return false;
    }

    private boolean passesOnlyOrdered(int job, int side) {
        int[] layout = inward[job] ? after : before;
        for (int lane = 0; lane < lanes(job, side); lane++) {
            for (int at = ahead(job, side, lane); at != NONE; at = yard.ahead(side, at)) {
                if (layout[at] >= 0 && !ordered[jobOf(layout[at], inward[job])]) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean openAnotherWay() {
        int bestJob = NONE;
        int bestSide = NONE;
        int fewest = IMPOSSIBLE;
        for (int job = 0; job < size; job++) {
            for (int side : yard.waysOut(cell[job])) {
                int staying = ordered[job] ? 0 : staying(job, side);
                if (staying > 0 && staying < fewest) {
                    fewest = staying;
                    bestJob = job;
                    bestSide = side;
                }
            }
        }
        if (bestJob != NONE) {
            liftStaying(bestJob, bestSide);
        }
        return bestJob != NONE;
    }
}
