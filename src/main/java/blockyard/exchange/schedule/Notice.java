package blockyard.exchange.schedule;

import blockyard.yard.Message;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The kinds of notice, the worst first. */
enum Notice {
    // The file may have been misunderstood as a whole.
    IMPOSSIBLE_IN_ORDER,
    COLUMNS_SWAPPED,
    FITS_NO_YARD,
    SITE_KEPT,
    DAYS_OFF_DROPPED,
    LIST_BESIDE,
    MAY_BE_ACTIVITIES,
    MAY_BE_DATES,
    ACTIVITIES,
    SEVERAL_YARDS,
    HALF_CONVERTED,
    IDS_ARE_DATES,
    RIVAL_COLUMN,
    GUESSED_COLUMN,
    REMEMBERED_MISSING,
    UNIT_GUESSED,
    UNKNOWN_PLACES,
    YARDS_BIND,
    ORDER_WEIGHED,
    YEAR_TAKEN,
    OTHER_SHEETS,
    ENCODING,
    // A row may be read against its author's intent.
    MAY_BE_SHIFTED,
    SEVERAL_BLOCKS,
    ID_CONVERTED,
    CANCELLED,
    STRUCK_CELL,
    STRUCK_ROW,
    HIDDEN_ROW,
    HIDDEN_COLUMN,
    ACTIVITY_MISSING,
    STORAGE_ACTIVITY,
    SPAN_GUESSED,
    WRONG_WEEKDAY,
    LOOKALIKE,
    LONG_STAY,
    DATES_HOLD,
    PAST_HEADER,
    PLAN_OVERTAKEN,
    // Something is left out or filled in.
    GONE,
    UNDATED_ACTIVITY,
    OPEN_ACTIVITY,
    MEASURE_IGNORED,
    HALF_SIZE,
    LONE_SIDE,
    YARDS_IGNORED,
    NO_CELLS,
    UNUSED_DATES,
    CELL_TAKEN,
    EARLY,
    OPEN_ENDED,
    PASSES_THROUGH,
    STRUCK_PART,
    WORD_IGNORED,
    YARD_ABOVE,
    SHIP_ABOVE,
    BLOCK_ABOVE,
    ROUNDED_UP,
    FROM_STAY,
    LONG_NOTE,
    REMARK,
    // The file is read as it is meant.
    UNIT,
    REVISED,
    REMEMBERED,
    SIDE_BY_SIDE,
    OTHER_HEADER,
    FROM_ZERO,
    WEB_PAGE,
    STAND_FROM_START,
    PINNED,
    RESPELT,
    OTHER_YARD,
    TOTALS,
    HEADING,
    ANOTHER_STAY;

    private final String key = "import.notice." + camelCase(name());

    static Notice of(Message text) {
        return Stream.of(values())
                .filter(kind -> kind.key.equals(text.key()))
                .findFirst()
                .orElseThrow();
    }

    Message text(Object... arguments) {
        return Message.of(key, arguments);
    }

    private static String camelCase(String name) {
        return Pattern.compile("_(.)")
                .matcher(name.toLowerCase(Locale.ROOT))
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }
}
