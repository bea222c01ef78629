package blockyard.yard;

/** Lengths and times are rounded up, but not for the error of a division: 40.2 m is two cells of 20.1 m. */
final class Rounding {
    private Rounding() {}

    static long up(double number) {
        return (long) Math.ceil(number - 1e-9);
    }
}
