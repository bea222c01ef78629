package blockyard.yard;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One trip of a transporter. Its fields stand in the order of the trip: from a cell, out by a side, in by a side, to a
 * cell. Each kind has the ones that apply to it.
 */
public record Move(
        int period,
        Kind kind,
        String block,
        @Nullable Cell from,
        @Nullable Side exit,
        @Nullable Side entry,
        @Nullable Cell to) {

    public enum Kind {
        STORE,
        RETRIEVE,
        RELOCATE,
        PARK,
        RETURN;

        /** The name in files and in message keys. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        public boolean extraLift() {
            return this != STORE && this != RETRIEVE;
        }

        /** Whether the paper would count the block as obstructive. A park and its return are one obstruction. */
        public boolean displaces() {
            return this == RELOCATE || this == PARK;
        }
    }

    public Move {
        boolean complete =
                switch (kind) {
                    case STORE, RETURN -> from == null && exit == null && entry != null && to != null;
                    case RETRIEVE, PARK -> from != null && exit != null && entry == null && to == null;
                    case RELOCATE -> from != null && to != null && (exit == null) == (entry == null);
                };
        if (!complete) {
            throw new IllegalPlan("yard.illegal.fields." + kind.key());
        }
    }

    public static Move store(int period, String block, Side entry, Cell to) {
        return new Move(period, Kind.STORE, block, null, null, entry, to);
    }

    public static Move retrieve(int period, String block, Cell from, Side exit) {
        return new Move(period, Kind.RETRIEVE, block, from, exit, null, null);
    }

    /** A relocation by road. */
    public static Move relocate(int period, String block, Cell from, Side exit, Side entry, Cell to) {
        return new Move(period, Kind.RELOCATE, block, from, exit, entry, to);
    }

    /** A straight relocation inside the yard. */
    public static Move slide(int period, String block, Cell from, Cell to) {
        return new Move(period, Kind.RELOCATE, block, from, null, null, to);
    }

    public static Move park(int period, String block, Cell from, Side exit) {
        return new Move(period, Kind.PARK, block, from, exit, null, null);
    }

    /** The return of a parked block. */
    public static Move bringBack(int period, String block, Side entry, Cell to) {
        return new Move(period, Kind.RETURN, block, null, null, entry, to);
    }

    public Move inPeriod(int newPeriod) {
        return new Move(newPeriod, kind, block, from, exit, entry, to);
    }

    /** The loaded distance in cells. */
    public int travel(Yard yard) {
        if (from != null && to != null) {
            return exit != null && entry != null
                    ? yard.byRoad(from, exit, entry, to)
                    : Math.abs(from.row() - to.row()) + Math.abs(from.column() - to.column());
        }
        return depth(yard, from, exit) + depth(yard, to, entry);
    }

    /** The cells that must be free for it. */
    public List<Cell> way(Yard yard) {
        List<Cell> way = new ArrayList<>();
        if (from != null && exit != null) {
            way.addAll(yard.line(from, exit));
        }
        if (to != null && entry != null) {
            way.add(to);
            way.addAll(yard.line(to, entry));
        } else if (to != null && from != null) {
            way.addAll(yard.line(from, from.headingFor(to)).subList(0, travel(yard)));
        }
        return way;
    }

    private static int depth(Yard yard, @Nullable Cell cell, @Nullable Side side) {
        return cell == null || side == null ? 0 : yard.depth(cell, side);
    }
}
