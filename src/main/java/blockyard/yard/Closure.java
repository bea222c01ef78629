package blockyard.yard;

/**
 * A cell that is closed from period {@code first} to period {@code last}. No move ends in it or passes through it on
 * those days. A block that stands there may still be lifted out, and must be by the end of the first day.
 */
public record Closure(Cell cell, int first, int last) {
    public Closure {
        Refusal.unless(1 <= first && first <= last && last <= Limits.PERIODS, "yard.refused.closureDays", cell);
    }

    public boolean covers(int period) {
        return first <= period && period <= last;
    }
}
