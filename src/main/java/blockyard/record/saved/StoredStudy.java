package blockyard.record.saved;

import blockyard.yard.Message;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A study or a what-if question that has been started.
 *
 * @param token of its link; empty for a what-if question, which is reached through its scenario
 * @param browser the key of the browser that began it; empty for a what-if question
 * @param version of the scenario that a what-if question was asked of
 */
public record StoredStudy(
        long id,
        String token,
        String browser,
        int version,
        Request request,
        Status status,
        Instant startedAt,
        @Nullable Message failure) {

    /** What was asked for. */
    public record Request(String kind, String planner, int replications, long seed, double seconds) {}

    /** Leaves the token and the key out, so that they cannot slip into a log. */
    @Override
    public String toString() {
        return "study " + id;
    }
}
