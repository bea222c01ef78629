package blockyard.exchange.schedule;

import blockyard.yard.Limits;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a file. Whatever is null or absent is worked out from the file.
 *
 * @param earlier the scenario that the file is a new version of: its start date holds, and its blocks keep their ids
 * @param remembered what was chosen for that scenario's last file; it counts where nothing is chosen now
 */
public record Choices(
        Columns columns, Days days, Rows rows, @Nullable Scenario earlier, RememberedChoices remembered) {
    public static final Choices NONE = new Choices(Columns.NONE, Days.NONE, Rows.NONE);

    /**
     * Where the table is, and what its columns mean.
     *
     * @param sheet its name, or its number from 1
     * @param headerRow 0 for a table without headers
     * @param fields each by its number from 1, its header or its letter; empty text for "no such column"
     */
    public record Columns(
            @Nullable Charset encoding,
            @Nullable String sheet,
            @Nullable Integer headerRow,
            Map<Field, String> fields) {
        public static final Columns NONE = new Columns(null, null, null, Map.of());

        public Columns {
            fields = Map.copyOf(fields);
        }
    }

    /**
     * How to read the days.
     *
     * @param start the date of period 1, in place of the earliest date
     * @param year that of the earliest date, where dates have none
     * @param numbered numbers such as 327 are day numbers, however much they look like 27 March
     */
    public record Days(
            @Nullable DateOrder order,
            @Nullable LocalDate start,
            @Nullable Integer year,
            boolean numbered) {
        public static final Days NONE = new Days(null, null, null, false);
        public static final int FIRST_YEAR = 1980;
        public static final int LAST_YEAR = 2099;

        public Days {
            Refusal.unless(start == null || (start.getYear() >= 1 && start.getYear() <= 9000), "yard.refused.start");
            Refusal.unless(
                    year == null || (year >= FIRST_YEAR && year <= LAST_YEAR),
                    "import.file.year",
                    FIRST_YEAR,
                    LAST_YEAR);
        }
    }

    /**
     * How rows become stays.
     *
     * @param leastGap the fewest days between two activities for which a block goes to the yard
     * @param yard the only one whose rows are read; empty for all
     * @param lotsPerRow 0 keeps lot numbers as notes; otherwise they are cells, counted row by row from A1
     */
    public record Rows(
            @Nullable ListKind kind,
            @Nullable Integer leastGap,
            @Nullable String yard,
            int lotsPerRow) {
        public static final Rows NONE = new Rows(null, null, null, 0);
        public static final int USUAL_GAP = 5;

        public Rows {
            Refusal.unless(
                    leastGap == null || (leastGap >= 1 && leastGap <= Limits.PERIODS),
                    "import.file.leastGap",
                    Limits.PERIODS);
        }
    }

    public Choices(Columns columns, Days days, Rows rows) {
        this(columns, days, rows, null, RememberedChoices.NONE);
    }

    /** These choices, for a new version of a scenario's schedule. */
    public Choices updating(Scenario scenario, RememberedChoices lastTime) {
        boolean numbered = days.numbered() || scenario.start() == null;
        return new Choices(
                columns, new Days(days.order(), scenario.start(), days.year(), numbered), rows, scenario, lastTime);
    }

    public int leastGap() {
        return rows.leastGap() != null
                ? rows.leastGap()
                : Objects.requireNonNullElse(remembered.leastGap(), Rows.USUAL_GAP);
    }

    /** The yard whose rows are read; empty for all. */
    public String yard() {
        return rows.yard() != null ? rows.yard() : remembered.yard();
    }
}
