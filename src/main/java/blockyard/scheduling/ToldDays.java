package blockyard.scheduling;
import blockyard.yard.P;

import blockyard.yard.Scenario;

/** The crew has been told its work for today and the next two working days, so those orders change only for a real gain. */
public final class ToldDays {
    private static final int AFTER_TODAY = 2;

    /** What a plan for moving dates must gain, in lifts, by giving a block another place on those days, and on later ones. */
    private static final float TOLD_CHANGE = P.f("told",0.12f);

    private static final float LATER_CHANGE = P.f("later",0.02f);

    private ToldDays() {}

    /** The scenario begins today. */
    public static float changeCost(Scenario scenario, int period) {
        return period <= last(scenario, 1) ? TOLD_CHANGE : LATER_CHANGE;
    }


    public static int last(Scenario scenario, int today) {
        int last = today;
        for (int day = 0; day < AFTER_TODAY; day++) {
            last = scenario.workingDay(last + 1);
        }
        return last;
    }
}
