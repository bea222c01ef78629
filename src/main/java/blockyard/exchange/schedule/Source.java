package blockyard.exchange.schedule;

import blockyard.exchange.sheet.Row;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The table that a schedule was read from.
 *
 * @param sheets all that the file has; a text file has one, with an empty name
 * @param encoding null for a workbook
 * @param rows those under the header, without empty ones
 */
public record Source(
        List<String> sheets, String sheet, @Nullable Charset encoding, Layout layout, List<Row> rows) {}
