package blockyard.yard;

import java.util.List;

/** From a place to the road: steps, if any, and then a straight run to a side. */
public record Way(List<Side> steps, Side side) {
    public Way {
        steps = List.copyOf(steps);
    }

    public static Way straight(Side side) {
        return new Way(List.of(), side);
    }

    /** The cells that a block sweeps on this way from a place, outwards. */
    public List<Cell> cells(Yard yard, Place from) {
        List<Cell> cells = from.swept(steps);
        cells.addAll(yard.line(from.after(steps), side));
        return cells;
    }
}
