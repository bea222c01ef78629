package blockyard.exchange.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.usermodel.DateUtil;

/** Reads "XML Spreadsheet 2003", which planning systems save under the name .xls. POI does not read it. */
final class XmlWorkbook {
    static final String NAMESPACE = "urn:schemas-microsoft-com:office:spreadsheet";

    private static final NumberStyle DATE = NumberStyle.of(0, "yyyy-mm-dd");

    private final Tags tags;
    private final Map<String, CellStyle> styles = new HashMap<>();

    private XmlWorkbook(Tags tags) {
        this.tags = tags;
    }

    static Spreadsheet read(DecodedText text) throws IOException, XMLStreamException {
        LoadedSheets sheets = new LoadedSheets(false, text);
        // A template engine leaves empty lines before the declaration, where XML allows none.
        try (Tags tags =
                new Tags(new ByteArrayInputStream(text.text().stripLeading().getBytes(UTF_8)), UTF_8)) {
            XmlWorkbook reader = new XmlWorkbook(tags);
            while (tags.next()) {
                switch (tags.name()) {
                    case "Style" -> reader.readStyle();
                    case "Worksheet" -> reader.readSheet(sheets);
                    default -> {}
                }
            }
        }
        return sheets.complete();
    }

    private void readStyle() throws XMLStreamException {
        String id = tags.attribute("ID");
        CellStyle style = styles.getOrDefault(tags.attribute("Parent"), CellStyle.PLAIN);
        for (int element = tags.depth(); tags.nextBelow(element); ) {
            if (tags.name().equals("Font")) {
                style = new CellStyle(style.format(), tags.flag("StrikeThrough"));
            } else if (tags.name().equals("NumberFormat")) {
                style = new CellStyle(format(tags.attribute("Format")), style.struck());
            }
        }
        if (styles.size() < FileLimits.STYLES) {
            styles.put(id, style);
        }
    }

    /** Built-in formats go by names such as "Short Date" and "Fixed". */
    private static NumberStyle format(String code) {
        if (code.endsWith(" Date")) {
            return DATE;
        }
        return code.matches("[A-Z][a-z]{2,}([ /][A-Z][a-z]+)?") ? NumberStyle.PLAIN : NumberStyle.of(0, code);
    }

    private void readSheet(LoadedSheets sheets) throws XMLStreamException {
        String name = tags.attribute("Name");
        Rows rows = new Rows();
        boolean hidden = false;
        int row = 0;
        int column = 0;
        for (int sheet = tags.depth(); tags.nextBelow(sheet); ) {
            switch (tags.name()) {
                case "Column" -> {
                    int first = tags.number("Index", column + 1);
                    column = first + tags.number("Span", 0);
                    if (tags.flag("Hidden")) {
                        rows.hideColumns(first - 1, column - 1);
                    }
                }
                case "Row" -> {
                    int first = tags.number("Index", row + 1);
                    row = first + tags.number("Span", 0);
                    readRow(rows, first);
                }
                case "Visible" -> hidden = tags.text().endsWith("Hidden");
                default -> {}
            }
        }
        sheets.add(name, rows, hidden);
    }

    private void readRow(Rows rows, int row) throws XMLStreamException {
        if (tags.flag("Hidden")) {
            rows.hideRow(row);
        }
        CellStyle usual = styles.getOrDefault(tags.attribute("StyleID"), CellStyle.PLAIN);
        int next = 0;
        for (int element = tags.depth(); tags.nextBelow(element); ) {
            if (tags.name().equals("Cell")) {
                int column = tags.number("Index", next + 1) - 1;
                next = column + 1 + tags.number("MergeAcross", 0);
                rows.mergeDown(row, column, row + tags.number("MergeDown", 0));
                rows.put(row, column, cell(styles.getOrDefault(tags.attribute("StyleID"), usual)));
            }
        }
    }

    private CellText cell(CellStyle style) throws XMLStreamException {
        CellText shown = CellText.of(tags.attribute("Formula").isEmpty() ? "" : Spreadsheet.UNCALCULATED, false);
        for (int cell = tags.depth(); tags.nextBelow(cell); ) {
            if (tags.name().equals("Data")) {
                String type = tags.attribute("Type");
                shown = show(type, richText(), style);
            } else {
                // A comment has data of its own.
                tags.skip();
            }
        }
        return shown;
    }

    private static CellText show(String type, CellText stored, CellStyle style) {
        String value = stored.text().strip();
        try {
            return switch (type) {
                case "Number" -> CellText.of(style.format().show(value, false), style.struck());
                case "DateTime" -> CellText.of(DATE.show(serial(value), false), style.struck());
                default -> style.show(stored);
            };
        } catch (NumberFormatException | DateTimeParseException mislabelled) {
            return style.show(stored);
        }
    }

    private static double serial(String moment) {
        return Math.max(0, DateUtil.getExcelDate(LocalDateTime.parse(moment)));
    }

    private CellText richText() throws XMLStreamException {
        CellText.Runs runs = new CellText.Runs();
        int data = tags.depth();
        while (tags.nextBelow(data, run -> runs.add(run, false))) {
            if (tags.name().equals("S")) {
                int struck = tags.depth();
                while (tags.nextBelow(struck, run -> runs.add(run, true))) {
                    // Whatever lies within is struck out too.
                }
            }
        }
        return runs.joined();
    }
}
