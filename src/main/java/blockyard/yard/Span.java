package blockyard.yard;

/** How many rows and columns of cells a block stands on. */
public record Span(int rows, int columns) {
    public static final Span ONE = new Span(1, 1);

    public Span {
        Refusal.unless(
                rows >= 1 && columns >= 1 && rows <= Limits.SIDE && columns <= Limits.SIDE,
                "yard.refused.span",
                Limits.SIDE);
    }

    public int area() {
        return rows * columns;
    }

    /** How many lanes of a side it covers. */
    public int breadth(Side side) {
        return side.vertical() ? columns : rows;
    }

    /** How many cells of each of those lanes it takes. */
    public int length(Side side) {
        return side.vertical() ? rows : columns;
    }

    @Override
    public String toString() {
        return rows + "×" + columns;
    }
}
