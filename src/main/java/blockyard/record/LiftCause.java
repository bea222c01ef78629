package blockyard.record;

import blockyard.yard.Message;

/**
 * The event that an extra lift is made for in the end. Lifts that serve the same one have equal causes.
 *
 * @param event as a clause, such as "B12P leaves on 5 Mar 2026"
 */
public record LiftCause(Kind kind, Message event) {

    public enum Kind {
        DEPARTURE,
        ARRIVAL,
        PIN,
        CLOSURE,
        /** No one event: the yard is in better order afterwards. */
        ORDER
    }

    public static final LiftCause BETTER_ORDER = of(Kind.ORDER, "daily.cause.order");

    static LiftCause of(Kind kind, String key, Object... arguments) {
        return new LiftCause(kind, Message.of(key, arguments));
    }
}
