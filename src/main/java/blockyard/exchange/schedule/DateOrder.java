package blockyard.exchange.schedule;

import blockyard.yard.Message;
import java.util.Locale;

/** How to read a date such as 03/04/2026 or 26.03.04. */
public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST,
    YEAR_FIRST;

    /** The name in flags, forms and message keys, such as "day-first". */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Message label() {
        return Message.of("import.order." + key());
    }
}
