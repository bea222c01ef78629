package blockyard.exchange.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Writes rows as CSV that is safe to open in a spreadsheet. Numbers and dates are written plainly. Text that would run
 * as a formula gets an apostrophe in front, which reading takes off again.
 */
public final class CsvTable {
    private static final Pattern FORMULA = Pattern.compile("'*+[=+\\-@\t\r]");

    private CsvTable() {}

    /** For a terminal or a pipe. */
    public static String text(Iterable<? extends List<?>> rows) {
        return write(rows, LineDelimiter.LF);
    }

    /** For a download. Without the byte-order mark, Korean Excel would read UTF-8 as CP949. */
    public static byte[] forExcel(Iterable<? extends List<?>> rows) {
        return ("\ufeff" + write(rows, LineDelimiter.CRLF)).getBytes(UTF_8);
    }

    public static boolean looksLikeFormula(String text) {
        return FORMULA.matcher(text).lookingAt();
    }

    /** Undoes our own guard, and the {@code ="007"} with which other systems protect leading zeros. */
    static String unguarded(String field) {
        if (field.startsWith("'") && looksLikeFormula(field)) {
            return field.substring(1);
        }
        boolean quotedText = field.startsWith("=\"") && field.indexOf('"', 2) == field.length() - 1;
        return quotedText ? field.substring(2, field.length() - 1) : field;
    }

    private static String write(Iterable<? extends List<?>> rows, LineDelimiter lineEnd) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(lineEnd).build(text)) {
            rows.forEach(
                    row -> csv.writeRecord(row.stream().map(CsvTable::field).toList()));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static String field(Object value) {
        if (value instanceof Double number && Double.isFinite(number)) {
            return BigDecimal.valueOf(number).toPlainString();
        }
        String text = value.toString();
        return !(value instanceof Number) && looksLikeFormula(text) ? "'" + text : text;
    }
}
