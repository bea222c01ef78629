package blockyard.scheduling.search.site;

import static blockyard.scheduling.search.site.YardGrid.BOTTOM;
import static blockyard.scheduling.search.site.YardGrid.LEFT;
import static blockyard.scheduling.search.site.YardGrid.NO_SIDE;
import static blockyard.scheduling.search.site.YardGrid.TOP;
import static blockyard.scheduling.search.site.YardGrid.bits;
import static blockyard.scheduling.search.site.YardGrid.widened;

import blockyard.yard.Limits;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Finds a spell that conflicts with no other, for a whole row of places at a time. */
final class FreePlaces {
    private static final int SIDES = 4;

    /**
     * How free places are rated besides their travel, all in cells of travel.
     *
     * @param lane for each lane that the block covers
     * @param gap for an unused cell behind it
     * @param noise the most that chance adds
     */
    record Preference(double lane, double gap, double noise) {
        /** For a yard that is being filled: a gap would shut out the longer stays that could have used it. */
        static final Preference TIGHT = new Preference(20, 30, 4);

        /** For a full one, where a shorter drive often wins. */
        static final Preference LOOSE = new Preference(2, 6, 4);
    }

    private final SiteProblem problem;
    private final Timetable timetable;
    private final @Nullable SpellRisks risks;
    private final Preference preference;
    private final SplittableRandom random;

    /** By row, the cells where the block may not stand, and those that it cannot pass on its way in and out. */
    private final long[] taken = new long[Limits.SIDE];

    private final long[] obstructedIn = new long[Limits.SIDE];
    private final long[] obstructedOut = new long[Limits.SIDE];

    /** By side, the columns of one row that have a way in, and out. */
    private final long[] entries = new long[SIDES];

    private final long[] exits = new long[SIDES];

    /** By column and by row, the risk that a block would run in it, in cells of travel. */
    private final double[] columnRisks = new double[Long.SIZE];

    private final double[] rowRisks = new double[Limits.SIDE];

    FreePlaces(
            SiteProblem problem,
            Timetable timetable,
            @Nullable SpellRisks risks,
            Preference preference,
            SplittableRandom random) {
        this.problem = problem;
        this.risks = risks;
        this.preference = preference;
        this.timetable = timetable;
        this.random = random;
    }

    /** Of the free places in a yard, one near the road that leaves no gap behind it. */
    @Nullable
    Spell find(int block, SiteProblem.Option option, int from, int to) {
        YardGrid grid = option.grid();
        SpellList others = timetable.during(grid, from, to);
        mark(grid, others, from, to);
        if (risks != null) {
            markRisks(risks, grid, others, block, from, to);
        }
        Spell best = null;
        double least = Double.MAX_VALUE;
        for (YardGrid.Shape shape : option.shapes()) {
            for (int row = 0; row + shape.height() <= grid.rows; row++) {
                for (long free = freeColumns(grid, shape, row); free != 0; free &= free - 1) {
                    int column = Long.numberOfTrailingZeros(free);
                    int entry = nearest(grid, entries, shape, row, column);
                    int exit = nearest(grid, exits, shape, row, column);
                    double cost = rate(grid, shape, row, column, entry, exit);
                    if (cost < least) {
                        least = cost;
                        best = new Spell(block, grid, Spell.area(row, column, shape), from, to, entry, exit);
                    }
                }
            }
        }
        return best;
    }

    /** The spell of a standing block if it stays until a period, unless something needs its place or its way out. */
    @Nullable
    Spell stay(Spell standing, int until) {
        YardGrid grid = standing.grid;
        YardGrid.Shape shape = grid.shape(standing.place().span());
        mark(grid, timetable.during(grid, 0, until), 0, until);
        Arrays.fill(obstructedIn, 0, grid.rows, 0);
        int row = standing.body.top();
        int column = standing.column();
        return (freeColumns(grid, shape, row) >>> column & 1) == 0
                ? null
                : new Spell(
                        standing.block,
                        grid,
                        standing.body,
                        0,
                        until,
                        NO_SIDE,
                        nearest(grid, exits, shape, row, column));
    }

    private void markRisks(SpellRisks known, YardGrid grid, SpellList others, int block, int from, int to) {
        Arrays.fill(columnRisks, 0, grid.columns, 0);
        Arrays.fill(rowRisks, 0, grid.rows, 0);
        for (int index = 0; index < others.size(); index++) {
            Spell other = others.get(index);
            double risk = known.inLine(block, from, to, other) / problem.cellCost(grid);
            for (int column = other.column(); column < other.column() + other.width(); column++) {
                columnRisks[column] += risk;
            }
            for (int row = other.body.top(); row < other.body.bottom(); row++) {
                rowRisks[row] += risk;
            }
        }
        timetable.charge(others.size() / 2);
    }

    private void mark(YardGrid grid, SpellList others, int from, int to) {
        for (int row = 0; row < grid.rows; row++) {
            taken[row] = 0;
            obstructedIn[row] = 0;
            obstructedOut[row] = 0;
        }
        for (int index = 0; index < others.size(); index++) {
            Spell other = others.get(index);
            if (other.from < to) {
                other.body.addTo(taken);
            }
            if (from < other.from && other.from < to) {
                other.wayIn.addTo(taken);
            }
            if (other.to < to) {
                other.wayOut.addTo(taken);
            }
            if (other.obstructs(from)) {
                other.body.addTo(obstructedIn);
            }
            if (other.obstructs(to)) {
                other.body.addTo(obstructedOut);
            }
        }
    }

    private long freeColumns(YardGrid grid, YardGrid.Shape shape, int row) {
        long room = ~widened(union(taken, row, row + shape.height()), shape.width()) & bits(0, grid.columns);
        long in = 0;
        long out = 0;
        for (int index = 0; room != 0 && index < grid.sides.length; index++) {
            int side = grid.sides[index];
            long served = room & shape.served()[side][row];
            entries[side] = served == 0 ? 0 : served & clear(grid, obstructedIn, shape, row, side);
            exits[side] = served == 0 ? 0 : served & clear(grid, obstructedOut, shape, row, side);
            in |= entries[side];
            out |= exits[side];
        }
        return in & out;
    }

    /** The columns of a row from which no obstacle lies towards a side. */
    private static long clear(YardGrid grid, long[] obstacles, YardGrid.Shape shape, int row, int side) {
        if (side == TOP || side == BOTTOM) {
            long between = side == TOP ? union(obstacles, 0, row) : union(obstacles, row + shape.height(), grid.rows);
            return ~widened(between, shape.width());
        }
        long beside = union(obstacles, row, row + shape.height());
        return side == LEFT
                ? bits(0, Long.numberOfTrailingZeros(beside))
                : ~bits(0, Long.SIZE - Long.numberOfLeadingZeros(beside));
    }

    private static int nearest(YardGrid grid, long[] ways, YardGrid.Shape shape, int row, int column) {
        int nearest = NO_SIDE;
        int least = Integer.MAX_VALUE;
        for (int side : grid.sides) {
            int depth = grid.depth(side, row, column, shape.height(), shape.width());
            if ((ways[side] >>> column & 1) != 0 && depth < least) {
                least = depth;
                nearest = side;
            }
        }
        return nearest;
    }

    /** In cells of travel. */
    private double rate(YardGrid grid, YardGrid.Shape shape, int row, int column, int entry, int exit) {
        int travel = grid.depth(entry, row, column, shape.height(), shape.width())
                + grid.depth(exit, row, column, shape.height(), shape.width());
        boolean vertical = exit == TOP || exit == BOTTOM;
        int lanes = vertical ? shape.width() : shape.height();
        double risk = 0;
        for (int lane = 0; lane < lanes; lane++) {
            risk += vertical ? columnRisks[column + lane] : rowRisks[row + lane];
        }
        return travel
                + risk
                + preference.lane() * lanes
                + (gapBehind(grid, shape, row, column, exit) ? preference.gap() : 0)
                + preference.noise() * random.nextDouble();
    }

    private boolean gapBehind(YardGrid grid, YardGrid.Shape shape, int row, int column, int side) {
        if (side == TOP || side == BOTTOM) {
            int behind = side == TOP ? row + shape.height() : row - 1;
            return behind >= 0 && behind < grid.rows && (taken[behind] & bits(column, column + shape.width())) == 0;
        }
        int behind = side == LEFT ? column + shape.width() : column - 1;
        return behind >= 0 && behind < grid.columns && (union(taken, row, row + shape.height()) >>> behind & 1) == 0;
    }

    private static long union(long[] rows, int first, int end) {
        long union = 0;
        for (int row = first; row < end; row++) {
            union |= rows[row];
        }
        return union;
    }
}
