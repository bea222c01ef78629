package blockyard.record;

import blockyard.yard.Score;
import java.util.Optional;

/**
 * What a change does to the cost of the work that is still to come.
 *
 * @param timed whether the site compares plans by transporter time
 */
public record CostChange(Score before, Score after, boolean timed) {

    /** Empty if either logbook has no legal plan. */
    public static Optional<CostChange> between(Logbook before, Logbook after) {
        return before.plan().trouble() == null && after.plan().trouble() == null
                ? Optional.of(new CostChange(
                        cost(before),
                        cost(after),
                        !after.scenario().site().distances().isEmpty()))
                : Optional.empty();
    }

    public int lifts() {
        return after.lifts() - before.lifts();
    }

    public int waiting() {
        return after.waiting() - before.waiting();
    }

    /** Zero where plans are not compared by them. */
    public long minutes() {
        return timed ? after.minutes() - before.minutes() : 0;
    }

    public boolean worse() {
        return waiting() != 0 ? waiting() > 0 : timed ? minutes() > 0 : lifts() > 0;
    }

    private static Score cost(Logbook logbook) {
        return logbook.remainingProblem().score(logbook.remaining());
    }
}
