package blockyard.scheduling.fleet;

import blockyard.yard.Slot;

/** The slot that a task has had so far, and how much of it a new roster must keep. */
public record Commitment(Slot slot, Kind kind) {
    public enum Kind {
        /** The transporter and the turn change only to save overtime. */
        PLANNED,
        /** The dispatcher has chosen the transporter, so it stays as long as it may take the task. */
        HANDED_OVER,
        /** Done or under way: nothing changes. */
        BEGUN
    }
}
