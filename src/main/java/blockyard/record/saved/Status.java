package blockyard.record.saved;

import java.util.Locale;

/** How far a background job has come. */
public enum Status {
    QUEUED,
    RUNNING,
    DONE,
    FAILED,
    CANCELLED;

    public boolean active() {
        return this == QUEUED || this == RUNNING;
    }

    /** The name in the API and in message keys. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
