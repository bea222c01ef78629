package blockyard.yard;

/** Input that cannot be accepted, with a reason that names the cause and the place. Never a fault of the program. */
public class Refusal extends RuntimeException {
    private final transient Message reason;

    public Refusal(Message reason) {
        super(reason.key());
        this.reason = reason;
    }

    public Refusal(String key, Object... arguments) {
        this(Message.of(key, arguments));
    }

    public static void unless(boolean acceptable, String key, Object... arguments) {
        if (!acceptable) {
            throw new Refusal(key, arguments);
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
