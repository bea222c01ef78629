package blockyard.yard;

/** The largest scenario that is accepted. Each limit lies well above what a real yard needs. */
public final class Limits {
    /** Rows, and columns. */
    public static final int SIDE = 100;

    public static final int YARDS = 150;

    /** In all yards together. */
    public static final int CELLS = 30_000;

    /** Yards, shops and docks in the table of distances. */
    public static final int LOCATIONS = 200;

    public static final int ROAD_METRES = 100_000;

    /** Characters in a yard's own name for a cell. */
    public static final int LOT_NAME = 40;

    /** Single dates, besides weekdays. */
    public static final int DAYS_OFF = 2_000;

    public static final int TRANSPORTERS = 100;

    /** Stretches of days out of service, for one transporter. */
    public static final int OUTAGES = 200;

    /** In one field of a move. No shortest way has more than a yard has cells. */
    public static final int STEPS = SIDE * SIDE;

    public static final int BLOCKS = 100_000;

    /** Ten years of days. */
    public static final int PERIODS = 3_660;

    public static final int CLOSURES = 1_000;

    /** Characters in a block id or a scenario name. */
    public static final int NAME = 200;

    /** Characters in a block's note. */
    public static final int NOTE = 1_000;

    /** A side of a block or of a cell. */
    public static final int METRES = 1_000;

    public static final int TONNES = 100_000;

    /** A file that is uploaded or named on the command line. */
    public static final int FILE_MEGABYTES = 20;

    /** The time that a planner may be given. It is what the paper allowed for one window. */
    public static final int SECONDS = 7_200;

    private Limits() {}
}
