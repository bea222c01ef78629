package blockyard.exchange.schedule;

import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a file. Whatever is null or absent is worked out from the file.
 *
 * @param sheet its name, or its number from 1
 * @param headerRow 0 for a table without headers
 * @param columns each by its number from 1, its header or its letter; empty text for "no such column"
 * @param lotsPerRow 0 keeps lot numbers as notes; otherwise they are cells, counted row by row from A1
 * @param start the date of period 1, in place of the earliest date
 * @param earlier the scenario that the file is a new version of: its start date holds, and its blocks keep their ids
 */
public record Choices(
        @Nullable String sheet,
        @Nullable Integer headerRow,
        Map<Field, String> columns,
        @Nullable DateOrder dateOrder,
        @Nullable Charset encoding,
        int lotsPerRow,
        @Nullable LocalDate start,
        @Nullable Scenario earlier) {
    public static final Choices NONE = new Choices(null, null, Map.of(), null, null, 0, null, null);

    public Choices {
        Refusal.unless(start == null || (start.getYear() >= 1 && start.getYear() <= 9000), "yard.refused.start");
        columns = Map.copyOf(columns);
    }

    /** These choices, for a new version of a scenario's schedule. */
    public Choices updating(Scenario scenario) {
        return new Choices(sheet, headerRow, columns, dateOrder, encoding, lotsPerRow, scenario.start(), scenario);
    }
}
