package blockyard.exchange.sheet;

import blockyard.yard.Refusal;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** CSV, TSV, or cells pasted from a spreadsheet. */
final class DelimitedText implements Spreadsheet {
    private static final String SEPARATORS = "\t;,|";
    private static final Pattern SEPARATOR_LINE = Pattern.compile("\"?sep=([\t;,|])\"?[\r\n]");
    private static final Pattern LONE_QUOTE = Pattern.compile("(?m)(?<=\\t)\"(?=\\t|$)");
    private static final int SAMPLE = 64 * 1024;
    private static final int LONGEST_ROW = FileLimits.MEGABYTE;

    /** Follows the last line. A quote that is never closed swallows it, along with the rows that we must not lose. */
    private static final String END = "\uffff";

    private final DecodedText decoded;
    private final char separator;

    DelimitedText(DecodedText decoded) {
        this.decoded = decoded;
        this.separator = separatorOf(decoded.text());
    }

    @Override
    public List<String> sheets() {
        return List.of("");
    }

    @Override
    public Optional<DecodedText> text() {
        return Optional.of(decoded);
    }

    @Override
    public Table table(String sheet, int most) {
        Rows rows = new Rows();
        int number = 0;
        try {
            for (CsvRecord line : parser(separator).ofCsvRecord(withDittoMarks() + "\n" + END)) {
                if (rows.count() >= most || line.getFields().equals(List.of(END))) {
                    return rows.first(most);
                }
                rows.putLine(++number, line.getFields());
            }
        } catch (CsvParseException malformed) {
            throw new Refusal("import.file.malformedRow", number + 1);
        }
        throw new Refusal("import.file.openQuote", number);
    }

    /** Excel copies a cell that is one quotation mark as it is. Two of them would pair up and swallow a row. */
    private String withDittoMarks() {
        return separator == '\t' ? LONE_QUOTE.matcher(decoded.text()).replaceAll("〃") : decoded.text();
    }

    private static char separatorOf(String text) {
        Matcher declared = SEPARATOR_LINE.matcher(text);
        if (declared.lookingAt()) {
            return declared.group(1).charAt(0);
        }
        String sample = text.substring(0, Math.min(text.length(), SAMPLE));
        char best = ',';
        int bestFit = 0;
        for (int index = 0; index < SEPARATORS.length(); index++) {
            int fit = fit(sample, SEPARATORS.charAt(index));
            if (fit > bestFit) {
                best = SEPARATORS.charAt(index);
                bestFit = fit;
            }
        }
        return best;
    }

    /** The right separator cuts most lines into three or more cells; a decimal comma or a remark cuts only some. */
    private static int fit(String sample, char separator) {
        Map<Integer, Integer> fitByWidth = new HashMap<>();
        for (String line : sample.lines().limit(200).toList()) {
            int cuts = 0;
            boolean quoted = false;
            for (int index = 0; index < line.length(); index++) {
                quoted ^= line.charAt(index) == '"';
                cuts += !quoted && line.charAt(index) == separator ? 1 : 0;
            }
            fitByWidth.merge(cuts, Math.min(cuts, 2), Integer::sum);
        }
        return fitByWidth.values().stream().mapToInt(Integer::intValue).max().orElse(0);
    }

    private static CsvReader.CsvReaderBuilder parser(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(separator != '\t')
                .maxBufferSize(LONGEST_ROW);
    }
}
