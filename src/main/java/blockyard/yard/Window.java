package blockyard.yard;

/** One solve of the paper's model, over periods {@code first} to {@code last}. */
public record Window(int first, int last, long objective, long bound, Outcome outcome) {
    public enum Outcome {
        /** Proven best for this window. */
        OPTIMAL,
        /** The best found in time. */
        FEASIBLE,
        /** The solver found nothing in time, so a simple rule placed the blocks. */
        FALLBACK
    }
}
