package blockyard.scheduling;

import blockyard.scheduling.slips.SlipModel;
import blockyard.yard.Move;
import blockyard.yard.Scenario;
import java.util.List;

/**
 * The lifts that a replan must save by giving a block another place.
 *
 * @param lastTold the last of the {@link ToldDays}
 * @param share of the full cost
 */
public record ChangeCost(int lastTold, float share) {
    /** On a told day, and on a later one. */
    public static final float TOLD = 0.125f;

    private static final float LATER = 0.01f;

    /** A place depends on the dates of about so many blocks, which are due in about so many days. */
    private static final int NEIGHBOURS = 6;

    private static final int NOTICE = 7;
    private static final double LEAST_SHARE = 0.2;

    /** For a scenario that begins today. Keeping a place is worth less if the next day's news is likely to change it anyway. */
    public static ChangeCost of(Scenario scenario, SlipModel slips) {
        double holds = Math.pow(1 - slips.dailyChance(NOTICE), NEIGHBOURS);
        return new ChangeCost(ToldDays.last(scenario, 1), (float) Math.max(LEAST_SHARE, holds));
    }

    public float in(int period) {
        return share * (period <= lastTold ? TOLD : LATER);
    }

    /** Of the places that some moves give on the told days, and earlier ones did not. */
    public double ofToldDays(List<Move> earlier, List<Move> moves) {
        return in(lastTold) * Move.newPlaces(Move.until(lastTold, earlier), Move.until(lastTold, moves));
    }
}
