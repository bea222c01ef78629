package blockyard.scheduling.search.beam;

import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.scheduling.slips.DepartureOdds;
import org.jspecify.annotations.Nullable;

/** The lifts to expect from dates that go on slipping. It is 0 if they are expected to hold. */
final class SlipRisk {
    /**
     * @param days how many days are planned with slips in mind; the later ones will be planned again
     * @param cost lifts for a slip out of order; below 1, because each morning's replanning avoids many
     */
    private record Parameters(int days, float cost) {}

    private static final Parameters TUNING = new Parameters(3, 0.3f);

    private final ScheduleIndex schedule;
    private final @Nullable DepartureOdds odds;
    private int stage;
    private int today;

    SlipRisk(YardProblem problem) {
        schedule = problem.schedule();
        odds = problem.slips().datesHold() ? null : new DepartureOdds(problem.slips(), false);
    }

    void begin(int newStage) {
        stage = newStage;
        today = schedule.period(stage);
    }

    /** The first stage is carried out, but the later lifts that it would save may never come. So none is made early. */
    boolean liftsOnlyWhenForced() {
        return odds != null && stage == 1;
    }

    /** The cost of a block in a position, for the chance that it will outstay one behind it. */
    float cost(BeamState state, int lane, int position, int depart) {
        if (odds == null || depart <= stage || today > TUNING.days()) {
            return 0;
        }
        float inOrder = 1;
        boolean outOfOrder = false;
        for (int behind = 0; behind < position; behind++) {
            int other = state.at(lane, behind);
            if (other != BeamState.GAP) {
                inOrder *= 1 - odds.outstays(daysLeft(depart), daysLeft(other), false);
                outOfOrder |= other < depart;
            }
        }
        // The beam has already counted a lift for a block that is out of order, which a slip may yet save.
        return TUNING.cost() * (outOfOrder ? -inOrder : 1 - inOrder);
    }

    private int daysLeft(int depart) {
        return Math.max(0, schedule.period(depart) - today);
    }
}
