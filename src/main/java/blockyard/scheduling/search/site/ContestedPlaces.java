package blockyard.scheduling.search.site;

import static blockyard.scheduling.search.site.SiteParameters.CHAIN;
import static blockyard.scheduling.search.site.YardGrid.BOTTOM;
import static blockyard.scheduling.search.site.YardGrid.LEFT;
import static blockyard.scheduling.search.site.YardGrid.TOP;
import static blockyard.scheduling.search.site.YardGrid.bits;
import static blockyard.scheduling.search.site.YardGrid.widened;

import blockyard.yard.Limits;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Finds the spell in a yard whose conflicts weigh least, for a block that may eject others. */
final class ContestedPlaces {
    private final Timetable timetable;
    private final SplittableRandom random;
    private final ToDoubleFunction<Spell> weight;

    /** By row, the columns that conflict with one other spell, were the block's top left cell there. */
    private final long[] conflicting = new long[Limits.SIDE];

    private final float[] weights = new float[Limits.SIDE * Long.SIZE];
    private int top;
    private int bottom;

    /** A spell that must not be ejected weighs infinitely much. */
    ContestedPlaces(Timetable timetable, SplittableRandom random, ToDoubleFunction<Spell> weight) {
        this.timetable = timetable;
        this.random = random;
        this.weight = weight;
    }

    /** The way round and the sides are drawn at random. There is no spell if all weigh more than is allowed. */
    @Nullable
    Spell find(int block, SiteProblem.Option option, int from, int to, double allowed, double cellCost) {
        YardGrid grid = option.grid();
        YardGrid.Shape shape =
                option.shapes().get(random.nextInt(option.shapes().size()));
        int entry = grid.sides[random.nextInt(grid.sides.length)];
        int exit = random.nextDouble() < CHAIN.otherExitShare() ? grid.sides[random.nextInt(grid.sides.length)] : entry;
        Arrays.fill(weights, 0, grid.rows * grid.columns, 0);
        SpellList others = timetable.during(grid, from, to);
        for (int index = 0; index < others.size(); index++) {
            markConflicts(others.get(index), shape, from, to, entry, exit);
            addWeight(grid, (float) weight.applyAsDouble(others.get(index)));
        }
        timetable.charge(others.size());
        int bestRow = -1;
        int bestColumn = -1;
        double least = allowed;
        for (int row = 0; row < grid.rows; row++) {
            for (long served = shape.served()[entry][row] & shape.served()[exit][row];
                    served != 0;
                    served &= served - 1) {
                int column = Long.numberOfTrailingZeros(served);
                double cost = weights[row * grid.columns + column];
                if (cost < least) {
                    cost += cellCost
                            * (grid.depth(entry, row, column, shape.height(), shape.width())
                                    + grid.depth(exit, row, column, shape.height(), shape.width()))
                            * random.nextDouble();
                }
                if (cost < least) {
                    least = cost;
                    bestRow = row;
                    bestColumn = column;
                }
            }
        }
        return bestRow < 0
                ? null
                : new Spell(block, grid, Spell.area(bestRow, bestColumn, shape), from, to, entry, exit);
    }

    /** {@link Spell#conflicts} for all places at once. */
    private void markConflicts(Spell other, YardGrid.Shape shape, int from, int to, int entry, int exit) {
        top = Integer.MAX_VALUE;
        bottom = 0;
        if (other.from < to) {
            markMeeting(other.body, shape);
        }
        if (from < other.from && other.from < to) {
            markMeeting(other.wayIn, shape);
        }
        if (other.to < to) {
            markMeeting(other.wayOut, shape);
        }
        if (other.obstructs(from)) {
            markBehind(other, shape, entry);
        }
        if (other.obstructs(to) && (exit != entry || !other.obstructs(from))) {
            markBehind(other, shape, exit);
        }
    }

    private void markMeeting(Spell.Area area, YardGrid.Shape shape) {
        if (area.top() < area.bottom()) {
            mark(area.top() - shape.height() + 1, area.bottom(), widened(area.columns(), shape.width()));
        }
    }

    private void markBehind(Spell other, YardGrid.Shape shape, int side) {
        Spell.Area body = other.body;
        switch (side) {
            case TOP -> mark(body.bottom(), other.grid.rows, widened(body.columns(), shape.width()));
            case BOTTOM -> mark(0, body.top() - shape.height() + 1, widened(body.columns(), shape.width()));
            default ->
                mark(
                        body.top() - shape.height() + 1,
                        body.bottom(),
                        side == LEFT
                                ? bits(other.column() + other.width(), other.grid.columns)
                                : bits(0, other.column() - shape.width() + 1));
        }
    }

    private void mark(int firstRow, int endRow, long columns) {
        int first = Math.max(0, firstRow);
        top = Math.min(top, first);
        bottom = Math.max(bottom, endRow);
        for (int row = first; row < endRow; row++) {
            conflicting[row] |= columns;
        }
    }

    private void addWeight(YardGrid grid, float added) {
        for (int row = top; row < bottom; row++) {
            for (long columns = conflicting[row]; columns != 0; columns &= columns - 1) {
                weights[row * grid.columns + Long.numberOfTrailingZeros(columns)] += added;
            }
            conflicting[row] = 0;
        }
    }
}
