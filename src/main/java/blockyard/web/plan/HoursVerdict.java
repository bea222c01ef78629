package blockyard.web.plan;

import blockyard.record.saved.Run;
import blockyard.yard.Message;
import blockyard.yard.Plan;
import blockyard.yard.Score;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on a site with distances, where plans are compared by waiting and then by transporter time.
 *
 * @param baseline absent if there is nothing to compare with
 */
record HoursVerdict(Plan plan, int days, Run.@Nullable Baseline baseline) {
    private static final double MINUTES_PER_HOUR = 60;

    /** Hours are shown to a tenth. */
    private static final int MINUTES_PER_TENTH = 6;

    Message headline() {
        Score score = plan.score();
        Message own = Message.of("plan.hours.own", score.minutes() / MINUTES_PER_HOUR, days, waiting(score.waiting()));
        return baseline == null || baseline.haul() == null
                ? Message.of("plan.verdict.alone", own)
                : Message.of(
                        baseline.waiting() == 0 && score.waiting() == 0
                                ? "plan.hours.against"
                                : "plan.hours.againstWaiting",
                        own,
                        baseline.haul().minutes() / MINUTES_PER_HOUR,
                        waiting(baseline.waiting()));
    }

    boolean proven() {
        Long bound = plan.minutesBound();
        return bound != null && plan.score().waiting() == 0 && plan.score().minutes() <= bound;
    }

    /** The bound is rounded down and the possible saving up, so that both stay true. */
    @Nullable
    Message proof() {
        Long bound = plan.minutesBound();
        if (bound == null || (bound == 0 && !proven())) {
            return null;
        }
        if (proven()) {
            return Message.of("plan.hours.optimal");
        }
        double least = Math.floorDiv(bound, MINUTES_PER_TENTH) / 10.0;
        double saving = -Math.floorDiv(bound - plan.score().minutes(), MINUTES_PER_TENTH) / 10.0;
        return plan.score().waiting() > 0
                ? Message.of("plan.hours.bound", least)
                : Message.of("plan.hours.gap", least, saving);
    }

    Message figures(Message planner) {
        return Message.of(
                "plan.hours.figures",
                plan.score().metres() / 1000.0,
                plan.score().lifts(),
                planner);
    }

    private static Message waiting(int days) {
        return Message.of("plan.hours.waiting", days);
    }
}
