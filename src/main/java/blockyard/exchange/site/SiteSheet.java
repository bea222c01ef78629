package blockyard.exchange.site;

import blockyard.yard.Message;
import java.util.List;
import java.util.Locale;

/** The sheets that describe a site, with their columns. Each is known by its name, in either language. */
enum SiteSheet {
    YARDS(
            "yard",
            "rows",
            "columns",
            "open",
            "cellDown",
            "cellAcross",
            "maxWeight",
            "gates",
            "reach",
            "closed",
            "turns"),
    /** A row of the sheet for each row of a yard, with its lot names from west to east. */
    LOTS("yard", "row"),
    DISTANCES("fromPlace", "toPlace", "metres"),
    CLOSURES("yard", "cell", "firstDay", "lastDay"),
    /** A transporter has a further row for each further time out of service. */
    FLEET("transporter", "capacity", "outFrom", "outUntil"),
    SETTINGS("setting", "value");

    static final List<Locale> LANGUAGES = List.of(Locale.ENGLISH, Locale.KOREAN);

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<String> columns;

    SiteSheet(String... columns) {
        this.columns = List.of(columns);
    }

    static String say(String key, Locale language) {
        return Message.of("export.site." + key).in(language);
    }

    String title(Locale language) {
        return Message.of("export.sheet." + name().toLowerCase(Locale.ROOT)).in(language);
    }

    List<String> header(Locale language) {
        return columns.stream().map(column -> say(column, language)).toList();
    }
}
