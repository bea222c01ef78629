package blockyard.exchange.schedule;

import blockyard.exchange.sheet.Row;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The table that a schedule was read from.
 *
 * @param sheets all that the file has; a text file has one, with an empty name
 * @param encoding null for a workbook
 * @param layouts one for each list on the sheet, and at least one
 * @param rows those under the first header, without empty ones
 * @param yards those that the rows name
 * @param units that of each column of lengths or weights
 */
public record Source(
        List<String> sheets,
        String sheet,
        @Nullable Charset encoding,
        List<Layout> layouts,
        List<Row> rows,
        List<String> yards,
        Map<Field, Unit> units) {
    /** That of the first list, to which the user's choices apply. */
    public Layout layout() {
        return layouts.get(0);
    }
}
