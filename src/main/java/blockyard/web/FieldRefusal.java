package blockyard.web;

import blockyard.yard.Message;
import blockyard.yard.Refusal;

/** A refusal whose reason belongs beside one field of a form. */
public final class FieldRefusal extends Refusal {
    private final String field;

    public FieldRefusal(String field, Message reason) {
        super(reason);
        this.field = field;
    }

    String field() {
        return field;
    }
}
