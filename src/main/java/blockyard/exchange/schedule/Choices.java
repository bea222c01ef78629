package blockyard.exchange.schedule;

import blockyard.exchange.site.SiteSetup;
import blockyard.yard.Limits;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Size;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a file. Whatever is null or absent is worked out from the file.
 *
 * @param site the one that the schedule is for, in place of any that the file itself describes
 * @param earlier the scenario that the file is a new version of: its start date holds, and its blocks keep their ids
 * @param remembered what was chosen for that scenario's last file; it counts where nothing is chosen now
 */
public record Choices(
        Columns columns,
        Days days,
        Rows rows,
        Measures measures,
        @Nullable SiteSetup site,
        @Nullable Scenario earlier,
        RememberedChoices remembered) {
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

    /**
     * How to read sizes and weights.
     *
     * @param cellSize that of a yard which is yet to be made
     */
    public record Measures(
            @Nullable Unit lengthUnit,
            @Nullable Unit weightUnit,
            @Nullable Size cellSize) {
        public static final Measures NONE = new Measures(null, null, null);

        public Measures {
            Refusal.unless(
                    lengthUnit == null || Unit.of(false).contains(lengthUnit), "import.file.unit", symbols(false));
            Refusal.unless(weightUnit == null || Unit.of(true).contains(weightUnit), "import.file.unit", symbols(true));
        }

        private static List<String> symbols(boolean weight) {
            return Unit.of(weight).stream().map(Unit::symbol).toList();
        }
    }

    public Choices(Columns columns, Days days, Rows rows) {
        this(columns, days, rows, Measures.NONE, null, null, RememberedChoices.NONE);
    }

    public Choices with(Measures newMeasures) {
        return new Choices(columns, days, rows, newMeasures, site, earlier, remembered);
    }

    public Choices onSite(@Nullable SiteSetup newSite) {
        return new Choices(columns, days, rows, measures, newSite, earlier, remembered);
    }

    /** These choices, for a new version of a scenario's schedule. */
    public Choices updating(Scenario scenario, RememberedChoices lastTime) {
        boolean numbered = days.numbered() || scenario.start() == null;
        return new Choices(
                columns,
                new Days(days.order(), scenario.start(), days.year(), numbered),
                rows,
                new Measures(
                        measures.lengthUnit() != null ? measures.lengthUnit() : lastTime.lengthUnit(),
                        measures.weightUnit() != null ? measures.weightUnit() : lastTime.weightUnit(),
                        null),
                SiteSetup.of(scenario),
                scenario,
                lastTime);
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
