package blockyard.record.saved;

import blockyard.yard.Message;
import blockyard.yard.Score;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One job for a planner.
 *
 * @param result present once it is done
 * @param failure present if it has failed
 */
public record Run(
        long id,
        Request request,
        Status status,
        Instant startedAt,
        @Nullable Result result,
        @Nullable Message failure) {

    public enum Purpose {
        /** Its plan becomes the working plan, unless the yard is already being run from another. */
        PLAN,
        /** To be looked at beside others. */
        COMPARISON,
        /** It covers what is left of the schedule, and waits to be accepted. */
        REPLAN
    }

    /**
     * What was asked for.
     *
     * @param version of the scenario at the time
     * @param aim the name of the planner's tie-breaking aim
     */
    public record Request(long scenarioId, int version, Purpose purpose, String planner, String aim, Duration budget) {}

    /** What came of it. There is no baseline for a replan, or if the standard rule gave no legal plan in time. */
    public record Result(
            Score score, Duration took, @Nullable Baseline baseline) {}

    /**
     * What the standard rule needs for the same scenario.
     *
     * @param haul absent in format 1
     */
    public record Baseline(int waiting, int lifts, Score.@Nullable Haul haul) {}
}
