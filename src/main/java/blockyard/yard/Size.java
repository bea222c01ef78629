package blockyard.yard;

/** Two lengths in metres: a block's length and width, or a cell's from north to south and from west to east. */
public record Size(double length, double width) {
    public Size {
        Refusal.unless(measurable(length) && measurable(width), "yard.refused.metres", Limits.METRES);
    }

    /** The same after a quarter turn. */
    Size turned() {
        return new Size(/* length= */ width, /* width= */ length);
    }

    private static boolean measurable(double metres) {
        return metres >= 0.1 && metres <= Limits.METRES;
    }
}
