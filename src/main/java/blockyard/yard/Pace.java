package blockyard.yard;

/**
 * How fast transporters work.
 *
 * @param load minutes to pick a block up
 * @param unload minutes to set it down
 * @param loaded km/h with a block
 * @param empty km/h without one
 */
public record Pace(int load, int unload, double loaded, double empty) {
    private static final int LONGEST_MINUTES = 1_440;
    private static final int FASTEST = 100;

    public static final Pace USUAL = new Pace(10, 20, 4, 6);

    public Pace {
        Refusal.unless(
                Math.min(load, unload) >= 0 && Math.max(load, unload) <= LONGEST_MINUTES,
                "yard.refused.paceMinutes",
                LONGEST_MINUTES);
        Refusal.unless(
                Math.min(loaded, empty) >= 0.1 && Math.max(loaded, empty) <= FASTEST,
                "yard.refused.paceSpeed",
                FASTEST);
    }

    public int minutesPerLift() {
        return load + unload;
    }

    public double minutesPerLoadedMetre() {
        return 0.06 / loaded;
    }

    /** How many extra lifts take so many minutes. A lift is taken to last a minute at least. */
    public double inLifts(double minutes) {
        return minutes / Math.max(1, minutesPerLift());
    }

    public int loadedMinutes(int metres) {
        return (int) Rounding.up(metres * 0.06 / loaded);
    }

    public int emptyMinutes(int metres) {
        return (int) Rounding.up(metres * 0.06 / empty);
    }

    /** The transporter time of so many extra lifts and loaded metres, rounded up. */
    public long minutes(int lifts, long metres) {
        return (long) lifts * minutesPerLift() + Rounding.up(metres * 0.06 / loaded);
    }
}
