package blockyard.exchange.schedule;

import blockyard.yard.Message;
import java.util.Locale;

/** What a row of a table stands for. */
public enum ListKind {
    /** A block's time in the yard. */
    STAYS,
    /** A block's time in a shop. It is in the yard between one such row and the next. */
    ACTIVITIES;

    public Message label() {
        return Message.of("import.list." + name().toLowerCase(Locale.ROOT));
    }

    /** The field of a row's first day. */
    Field from() {
        return this == STAYS ? Field.ARRIVAL : Field.ACTIVITY_START;
    }

    /** The field of a row's last day. */
    Field until() {
        return this == STAYS ? Field.DEPARTURE : Field.ACTIVITY_END;
    }
}
