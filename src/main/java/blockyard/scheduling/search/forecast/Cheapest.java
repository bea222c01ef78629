package blockyard.scheduling.search.forecast;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** The cheapest of the choices offered so far. */
final class Cheapest {
    private @Nullable Choice best;

    void clear() {
        best = null;
    }

    /** What a choice must cost less than to be taken. */
    float limit() {
        return best == null ? Float.MAX_VALUE : best.cost();
    }

    void offer(Choice choice) {
        best = choice.cost() < limit() ? choice : best;
    }

    Choice choice() {
        return requireNonNull(best);
    }
}
