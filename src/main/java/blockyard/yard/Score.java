package blockyard.yard;

import java.util.Collection;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * What a plan, or one period of it, costs. {@link Site#ranking} tells which of two is better.
 *
 * @param waiting blocks outside at the end of a period, summed over periods
 * @param lifts extra lifts: relocations, parks and returns
 * @param displaced the paper's obstructive blocks: relocations and parks
 * @param travel loaded distance inside and round the yards, in cells
 * @param haul absent in format 1
 * @param fleet absent unless the moves have a roster
 */
public record Score(
        int waiting,
        int lifts,
        int displaced,
        long travel,
        @Nullable Haul haul,
        @Nullable FleetCost fleet) {
    public static final Score ZERO = new Score(0, 0, 0, 0);
    public static final Comparator<Score> BEST_FIRST = Comparator.comparingInt(Score::waiting)
            .thenComparingInt(Score::lifts)
            .thenComparingLong(Score::travel);
    static final Comparator<Score> QUICKEST_FIRST = Comparator.comparingInt(Score::waiting)
            .thenComparingLong(Score::minutes)
            .thenComparing(BEST_FIRST);

    /**
     * The transporter work that a plan can change.
     *
     * @param metres loaded, on the roads and in the yards
     * @param minutes for those metres and for the extra lifts
     */
    public record Haul(long metres, long minutes) {}

    /**
     * What a roster costs. Rosters of the same moves are compared by overtime, then by empty metres.
     *
     * @param overtime minutes past the end of the shift, summed over transporters and days
     * @param emptyMetres driven between moves
     */
    public record FleetCost(long overtime, long emptyMetres) {
        public static final FleetCost ZERO = new FleetCost(0, 0);
        public static final Comparator<FleetCost> BEST_FIRST =
                Comparator.comparingLong(FleetCost::overtime).thenComparingLong(FleetCost::emptyMetres);

        public FleetCost plus(FleetCost other) {
            return new FleetCost(overtime + other.overtime, emptyMetres + other.emptyMetres);
        }
    }

    public Score(int waiting, int lifts, int displaced, long travel, @Nullable Haul haul) {
        this(waiting, lifts, displaced, travel, haul, null);
    }

    public Score(int waiting, int lifts, int displaced, long travel) {
        this(waiting, lifts, displaced, travel, null);
    }

    public static Score sum(Collection<Score> scores) {
        return scores.stream().reduce(ZERO, Score::plus);
    }

    public long metres() {
        return haul == null ? 0 : haul.metres();
    }

    public long minutes() {
        return haul == null ? 0 : haul.minutes();
    }

    /** Minutes are rounded up in each part, so their sum may exceed those of the whole; see {@link #timedAt}. */
    public Score plus(Score other) {
        Haul both = haul == null && other.haul == null
                ? null
                : new Haul(metres() + other.metres(), minutes() + other.minutes());
        FleetCost rosters = fleet == null ? other.fleet : other.fleet == null ? fleet : fleet.plus(other.fleet);
        return new Score(
                waiting + other.waiting,
                lifts + other.lifts,
                displaced + other.displaced,
                travel + other.travel,
                both,
                rosters);
    }

    public Score with(@Nullable FleetCost cost) {
        return new Score(waiting, lifts, displaced, travel, haul, cost);
    }

    /** The same, with its minutes worked out from its lifts and metres. */
    public Score timedAt(Pace pace) {
        return haul == null
                ? this
                : new Score(
                        waiting, lifts, displaced, travel, new Haul(metres(), pace.minutes(lifts, metres())), fleet);
    }

    /** By waiting, lifts and travel. */
    public boolean betterThan(Score other) {
        return BEST_FIRST.compare(this, other) < 0;
    }
}
