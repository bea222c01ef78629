package blockyard.exchange.schedule;

import blockyard.yard.Message;
import java.util.Locale;

/** What a column of a schedule can mean. */
public enum Field {
    BLOCK,
    SHIP,
    ARRIVAL,
    DEPARTURE,
    /** Days in the yard; counts where a row has no departure. */
    STAY,
    /** Where the block stands now. */
    CELL,
    /** The yard's own lot number. */
    LOT,
    PIN,
    NOTE,
    /** The first day of the schedule, which an export states if nothing moves on it. */
    START;

    /** The name in flags, forms and message keys. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The header that we write above such a column. */
    public Message label() {
        return Message.of("import.field." + key());
    }
}
