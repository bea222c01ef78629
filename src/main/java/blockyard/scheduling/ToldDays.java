package blockyard.scheduling;
import java.util.stream.Collectors;
import java.util.Set;
import java.util.List;
import blockyard.yard.Move;
import blockyard.yard.P;

import blockyard.yard.Scenario;

/** The crew has been told its work for today and the next two working days, so those orders change only for a real gain. */
public final class ToldDays {
    private static final int AFTER_TODAY = 2;

    /** The lifts that a replan must save by giving a block another place on those days. */
    public static final float TOLD_CHANGE = P.f("told",0.125f);

    /** The same for the rest of the first weeks, in a plan for dates that move. */
    private static final float LATER_CHANGE = P.f("later",0.02f);

    private ToldDays() {}

    /** The scenario begins today. */
    public static float changeCost(Scenario scenario, int period) {
        return period <= last(scenario, 1) ? TOLD_CHANGE : LATER_CHANGE;
    }


    /** Of all the places that some moves give, and earlier ones did not. */
    public static double changeCost(Scenario scenario, List<Move> earlier, List<Move> moves) {
        Set<Move.Outcome> known = earlier.stream().map(Move::outcome).collect(Collectors.toSet());
        return moves.stream()
                .filter(move -> move.target() != null && !known.contains(move.outcome()))
                .mapToDouble(move -> changeCost(scenario, move.period()))
                .sum();
    }

    public static int last(Scenario scenario, int today) {
        int last = today;
        for (int day = 0; day < AFTER_TODAY; day++) {
            last = scenario.workingDay(last + 1);
        }
        return last;
    }
}
