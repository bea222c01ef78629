package blockyard.service;

import blockyard.yard.Refusal;

/** A link, or something behind it, does not exist. */
public final class NotFound extends Refusal {
    public NotFound(String key, Object... arguments) {
        super(key, arguments);
    }
}
