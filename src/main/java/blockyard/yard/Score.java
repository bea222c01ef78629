package blockyard.yard;

import java.util.Collection;
import java.util.Comparator;

/**
 * What a plan, or one period of it, costs. Lower is better: first waiting, then lifts, then travel.
 *
 * @param waiting blocks outside at the end of a period, summed over periods
 * @param lifts extra lifts: relocations, parks and returns
 * @param displaced the paper's obstructive blocks: relocations and parks
 * @param travel loaded distance in cells
 */
public record Score(int waiting, int lifts, int displaced, long travel) {
    public static final Score ZERO = new Score(0, 0, 0, 0);
    public static final Comparator<Score> BEST_FIRST = Comparator.comparingInt(Score::waiting)
            .thenComparingInt(Score::lifts)
            .thenComparingLong(Score::travel);

    public static Score sum(Collection<Score> scores) {
        return scores.stream().reduce(ZERO, Score::plus);
    }

    static Score of(Move move, Yard yard) {
        return new Score(0, move.kind().extraLift() ? 1 : 0, move.kind().displaces() ? 1 : 0, move.travel(yard));
    }

    public Score plus(Score other) {
        return new Score(
                waiting + other.waiting, lifts + other.lifts, displaced + other.displaced, travel + other.travel);
    }

    public boolean betterThan(Score other) {
        return BEST_FIRST.compare(this, other) < 0;
    }
}
