package blockyard.service;

import blockyard.yard.Refusal;

/** The server has too much work waiting; the same request may succeed later. */
public final class Busy extends Refusal {
    public Busy(String key, Object... arguments) {
        super(key, arguments);
    }
}
