package blockyard.yard;

/**
 * The referee's verdict on a plan that breaks a rule: the first fault, and why it is one. It is no {@link Refusal}: from
 * one of our planners, it is a fault of the program.
 */
public final class IllegalPlan extends RuntimeException {
    private final transient Message reason;

    IllegalPlan(String key, Object... arguments) {
        this(Message.of(key, arguments));
    }

    IllegalPlan(Message reason) {
        super(reason.key());
        this.reason = reason;
    }

    static void require(boolean legal, String key, Object... arguments) {
        if (!legal) {
            throw new IllegalPlan(key, arguments);
        }
    }

    public Message reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return reason.toString();
    }
}
