package blockyard.yard;

/** The referee's verdict on a plan that breaks a rule: the first fault, and why it is one. */
public final class IllegalPlan extends Refusal {
    IllegalPlan(String key, Object... arguments) {
        super(key, arguments);
    }

    static void require(boolean legal, String key, Object... arguments) {
        if (!legal) {
            throw new IllegalPlan(key, arguments);
        }
    }
}
