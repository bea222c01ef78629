package blockyard.scheduling;

import blockyard.yard.Scenario;

/** The crew has been told its work for today and the next two working days, so those orders change only for a real gain. */
public final class ToldDays {
    private static final int AFTER_TODAY = 2;

    private ToldDays() {}

    public static int last(Scenario scenario, int today) {
        int last = today;
        for (int day = 0; day < AFTER_TODAY; day++) {
            last = scenario.workingDay(last + 1);
        }
        return last;
    }
}
