package blockyard.exchange.sheet;

import blockyard.yard.Limits;
import blockyard.yard.Refusal;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/**
 * Reads an OpenDocument spreadsheet, streamed. The libraries for it build the whole document in memory, which no limit
 * on the file's size keeps within the heap.
 */
final class OdsWorkbook {
    private static final String MANIFEST = "META-INF/manifest.xml";
    private static final String CONTENT = "content.xml";

    private static final Pattern LABELLED_NUMBER = Pattern.compile("0\\d+|.*\\p{L}.*|\\d+(-\\d+)+");
    private static final Pattern ROUNDED_NUMBER = Pattern.compile(".*\\dE[-+]\\d+");

    private final LoadedSheets sheets = new LoadedSheets(false, null);
    private final Set<String> struckStyles = new HashSet<>();
    private final Set<String> hidingStyles = new HashSet<>();

    private OdsWorkbook() {}

    static boolean isOne(Archive archive) {
        return !archive.has("[Content_Types].xml") && (archive.has(MANIFEST) || archive.has(CONTENT));
    }

    static Spreadsheet read(Archive archive) throws IOException, XMLStreamException {
        OdsWorkbook reader = new OdsWorkbook();
        for (String part : List.of(MANIFEST, "styles.xml", CONTENT)) {
            if (archive.has(part)) {
                try (Tags tags = archive.open(part)) {
                    reader.readPart(tags);
                }
            }
        }
        return reader.sheets.complete();
    }

    private void readPart(Tags tags) throws XMLStreamException {
        while (tags.next()) {
            switch (tags.name()) {
                case "encryption-data" -> throw new Refusal("import.file.password");
                case "body" ->
                    Refusal.unless(tags.next() && tags.name().equals("spreadsheet"), "import.file.otherArchive");
                case "style" -> readStyle(tags);
                case "table" -> readSheet(tags);
                default -> {}
            }
        }
    }

    private void readStyle(Tags tags) throws XMLStreamException {
        String name = tags.attribute("name");
        boolean struck = struckStyles.contains(tags.attribute("parent-style-name"));
        boolean hiding = false;
        for (int style = tags.depth(); tags.nextBelow(style); ) {
            String line = tags.attribute("text-line-through-style");
            struck = line.isEmpty() ? struck : !line.equals("none");
            hiding |= tags.name().equals("table-properties")
                    && tags.attribute("display").equals("false");
        }
        if (struck && struckStyles.size() < FileLimits.STYLES) {
            struckStyles.add(name);
        }
        if (hiding && hidingStyles.size() < FileLimits.STYLES) {
            hidingStyles.add(name);
        }
    }

    private void readSheet(Tags tags) throws XMLStreamException {
        String name = tags.attribute("name");
        boolean hidden = hidingStyles.contains(tags.attribute("style-name"));
        Rows rows = new Rows();
        BitSet struckColumns = new BitSet();
        int row = 1;
        int column = 0;
        for (int table = tags.depth(); tags.nextBelow(table); ) {
            if (tags.name().equals("table-column")) {
                int end = Math.min(FileLimits.COLUMNS, column + count(tags, "number-columns-repeated"));
                struckColumns.set(column, end, struckStyles.contains(tags.attribute("default-cell-style-name")));
                if (isHidden(tags)) {
                    rows.hideColumns(column, end - 1);
                }
                column = end;
            } else if (tags.name().equals("table-row")) {
                row = Math.addExact(row, readRow(tags, rows, row, struckColumns));
            }
        }
        sheets.add(name, rows, hidden);
    }

    /** Returns how many rows the element stands for. A million empty ones cost no more than one. */
    private int readRow(Tags tags, Rows rows, int row, BitSet struckColumns) throws XMLStreamException {
        int repeats = count(tags, "number-rows-repeated");
        boolean hidden = isHidden(tags);
        boolean struckRow = struckStyles.contains(tags.attribute("default-cell-style-name"));
        Map<Integer, CellText> cells = new LinkedHashMap<>();
        long characters = 0;
        int column = 0;
        for (int element = tags.depth(); tags.nextBelow(element); ) {
            int end = Math.addExact(column, count(tags, "number-columns-repeated"));
            String style = tags.attribute("style-name");
            boolean struck = style.isEmpty() ? struckRow || struckColumns.get(column) : struckStyles.contains(style);
            rows.mergeDown(row, column, row + count(tags, "number-rows-spanned") - 1);
            CellText cell = cell(tags, struck);
            for (; column < end && !cell.text().isEmpty(); column++) {
                Refusal.unless(column < FileLimits.COLUMNS, "import.file.tooManyColumns", row, FileLimits.COLUMNS);
                characters += cell.text().length();
                FileLimits.requireCharacters(characters);
                cells.put(column, cell);
            }
            column = end;
        }
        for (int copy = row; copy < row + repeats && !cells.isEmpty(); copy++) {
            if (hidden) {
                rows.hideRow(copy);
            }
            for (Map.Entry<Integer, CellText> cell : cells.entrySet()) {
                rows.put(copy, cell.getKey(), cell.getValue());
            }
        }
        return repeats;
    }

    /** A date is taken by its value, and so is a number, unless its format adds letters or zeros in front. */
    private CellText cell(Tags tags, boolean struck) throws XMLStreamException {
        if (tags.name().equals("covered-table-cell")) {
            tags.skip();
            return CellText.EMPTY;
        }
        String date = tags.attribute("date-value");
        String number = tags.attribute("value");
        String text = tags.attribute("string-value");
        boolean uncalculated = !tags.attribute("formula").isEmpty();
        CellText.Runs runs = new CellText.Runs();
        int paragraphs = 0;
        for (int cell = tags.depth(); tags.nextBelow(cell); ) {
            if (tags.name().equals("p")) {
                runs.add(paragraphs++ == 0 ? "" : "\n", struck);
                readRuns(tags, runs, struck);
            } else {
                // Comments and drawings have paragraphs of their own.
                tags.skip();
            }
        }
        CellText shown = runs.joined();
        if (!date.isEmpty()) {
            return CellText.of(date.replace("T00:00:00", "").replace('T', ' '), struck);
        }
        if (number.isEmpty() || shown.text().matches("#[A-Z].*")) {
            return paragraphs > 0
                    ? shown
                    : CellText.of(uncalculated && text.isEmpty() ? Spreadsheet.UNCALCULATED : text, struck);
        }
        boolean labelled = !number.contains(".")
                && LABELLED_NUMBER.matcher(shown.text()).matches()
                && !ROUNDED_NUMBER.matcher(shown.text()).matches();
        return labelled ? shown : CellText.of(NumberStyle.PLAIN.show(number, false), struck);
    }

    private void readRuns(Tags tags, CellText.Runs runs, boolean struck) throws XMLStreamException {
        for (int element = tags.depth(); tags.nextBelow(element, run -> runs.add(run, struck)); ) {
            switch (tags.name()) {
                case "s" -> runs.add(" ".repeat(Math.min(count(tags, "c"), Limits.NOTE)), struck);
                case "tab" -> runs.add("\t", struck);
                case "line-break" -> runs.add("\n", struck);
                default -> readRuns(tags, runs, struck || struckStyles.contains(tags.attribute("style-name")));
            }
        }
    }

    private static boolean isHidden(Tags tags) {
        String visibility = tags.attribute("visibility");
        return visibility.equals("collapse") || visibility.equals("filter");
    }

    private static int count(Tags tags, String attribute) {
        return Math.max(1, Math.min(FileLimits.LAST_ROW, tags.number(attribute, 1)));
    }
}
