package blockyard.record.saved;

import blockyard.yard.Message;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One line of the history. If it changed the scenario, it names the version that it made. */
public record HistoryEntry(
        Instant at,
        String author,
        Message summary,
        @Nullable Integer version) {}
