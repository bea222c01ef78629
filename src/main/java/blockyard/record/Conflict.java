package blockyard.record;

import blockyard.yard.Refusal;

/** Somebody else has changed the same thing first. */
public final class Conflict extends Refusal {
    public Conflict(String key, Object... arguments) {
        super(key, arguments);
    }
}
