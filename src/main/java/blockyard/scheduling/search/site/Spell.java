package blockyard.scheduling.search.site;

import static blockyard.scheduling.search.site.YardGrid.BOTTOM;
import static blockyard.scheduling.search.site.YardGrid.LEFT;
import static blockyard.scheduling.search.site.YardGrid.NO_SIDE;
import static blockyard.scheduling.search.site.YardGrid.RIGHT;
import static blockyard.scheduling.search.site.YardGrid.TOP;
import static blockyard.scheduling.search.site.YardGrid.bits;

import blockyard.yard.Place;

/**
 * A block's time in one place: it is set down in period {@code from} by one side, and lifted in period {@code to} by the
 * same or another. A plan needs no further lift if none of its spells {@link #conflicts conflict}.
 */
final class Spell {
    /** The block of a spell that stands for a closure. */
    static final int CLOSURE = -1;

    /** The rows from {@code top} up to {@code bottom}, in some columns. */
    record Area(int top, int bottom, long columns) {
        static final Area NONE = new Area(0, 0, 0);

        boolean meets(Area other) {
            return (columns & other.columns) != 0 && Math.max(top, other.top) < Math.min(bottom, other.bottom);
        }

        void addTo(long[] rows) {
            for (int row = top; row < bottom; row++) {
                rows[row] |= columns;
            }
        }
    }

    final int block;
    final YardGrid grid;
    final Area body;
    final int from;
    final int to;
    final int entry;
    final int exit;
    final Area wayIn;
    final Area wayOut;

    Spell(int block, YardGrid grid, Area body, int from, int to, int entry, int exit) {
        this.block = block;
        this.grid = grid;
        this.body = body;
        this.from = from;
        this.to = to;
        this.entry = entry;
        this.exit = exit;
        wayIn = way(entry);
        wayOut = exit == entry ? wayIn : way(exit);
    }

    static Area area(int row, int column, YardGrid.Shape shape) {
        return new Area(row, row + shape.height(), bits(column, column + shape.width()));
    }

    static Area area(YardGrid grid, Place place) {
        return area(grid.row(place.cell()), grid.column(place.cell()), grid.shape(place.span()));
    }

    /** Whether it is in its place throughout a period. A closure is on its first day too. */
    boolean obstructs(int period) {
        return period < to && (from < period || (from == period && block == CLOSURE));
    }

    boolean sharesANight(int first, int end) {
        return from < end && first < to;
    }

    boolean conflicts(Spell other) {
        return grid == other.grid
                && ((sharesANight(other.from, other.to) && body.meets(other.body))
                        || standsInTheWayOf(other)
                        || other.standsInTheWayOf(this));
    }

    boolean samePlace(Spell other) {
        return grid == other.grid && body.equals(other.body);
    }

    int column() {
        return Long.numberOfTrailingZeros(body.columns());
    }

    int height() {
        return body.bottom() - body.top();
    }

    int width() {
        return Long.bitCount(body.columns());
    }

    int depth(int side) {
        return grid.depth(side, body.top(), column(), height(), width());
    }

    Place place() {
        return grid.place(body.top(), column(), height(), width());
    }

    private boolean standsInTheWayOf(Spell other) {
        return (obstructs(other.from) && body.meets(other.wayIn)) || (obstructs(other.to) && body.meets(other.wayOut));
    }

    private Area way(int side) {
        return switch (side) {
            case TOP -> new Area(0, body.top(), body.columns());
            case BOTTOM -> new Area(body.bottom(), grid.rows, body.columns());
            case LEFT -> new Area(body.top(), body.bottom(), bits(0, column()));
            case RIGHT -> new Area(body.top(), body.bottom(), bits(column() + width(), grid.columns));
            case NO_SIDE -> Area.NONE;
            default -> throw new IllegalArgumentException("side " + side);
        };
    }
}
