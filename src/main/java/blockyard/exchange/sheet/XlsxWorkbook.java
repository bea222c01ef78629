package blockyard.exchange.sheet;

import blockyard.exchange.sheet.XlsxArchive.Tags;
import blockyard.yard.Refusal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;

/**
 * An .xlsx workbook, streamed. POI's own streaming reader still builds a tree of all styles, which in a workbook that
 * has been copied from for years outgrows the heap, and it passes over merged cells.
 */
final class XlsxWorkbook implements Spreadsheet {
    private static final String WORKBOOK = "xl/workbook.xml";
    private static final int MOST_ENTRIES = 1_000_000;

    private final XlsxArchive archive;
    private final Map<String, String> partsBySheet = new LinkedHashMap<>();
    private final List<String> sharedTexts = new ArrayList<>();
    private final List<NumberStyle> styles = new ArrayList<>();
    private boolean from1904;

    XlsxWorkbook(byte[] file) throws IOException, XMLStreamException {
        archive = new XlsxArchive(file);
        Refusal.unless(archive.has(WORKBOOK), "import.file.otherArchive");
        readSheetList(readRelationships());
    }

    @Override
    public List<String> sheets() {
        return List.copyOf(partsBySheet.keySet());
    }

    @Override
    public boolean countsFrom1904() {
        return from1904;
    }

    @Override
    public List<Row> rows(String sheet, int most) {
        return Damage.refused(() -> readRows(Objects.requireNonNull(partsBySheet.get(sheet)), most));
    }

    /** Reads the parts that all sheets share, and returns the parts of the worksheets by their ids. */
    private Map<String, String> readRelationships() throws IOException, XMLStreamException {
        Map<String, String> worksheets = new HashMap<>();
        try (Tags tags = archive.open("xl/_rels/workbook.xml.rels")) {
            while (tags.next()) {
                String type = tags.attribute("Type");
                String target = tags.attribute("Target");
                String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
                if (type.endsWith("/worksheet")) {
                    worksheets.put(tags.attribute("Id"), part);
                    Refusal.unless(
                            worksheets.size() <= FileLimits.SHEETS, "import.file.tooManySheets", FileLimits.SHEETS);
                } else if (type.endsWith("/sharedStrings") && archive.has(part) && sharedTexts.isEmpty()) {
                    readSharedTexts(part);
                } else if (type.endsWith("/styles") && archive.has(part) && styles.isEmpty()) {
                    readStyles(part);
                }
            }
        }
        return worksheets;
    }

    private void readSheetList(Map<String, String> worksheets) throws IOException, XMLStreamException {
        Map<String, String> hidden = new LinkedHashMap<>();
        try (Tags tags = archive.open(WORKBOOK)) {
            while (tags.next()) {
                if (tags.name().equals("workbookPr")) {
                    from1904 |= tags.attribute("date1904").matches("1|true");
                } else if (tags.name().equals("sheet")) {
                    String part = worksheets.remove(tags.attribute("id"));
                    if (part != null) {
                        (tags.attribute("state").endsWith("idden") ? hidden : partsBySheet)
                                .put(tags.attribute("name"), part);
                    }
                }
            }
        }
        partsBySheet.putAll(hidden);
        Refusal.unless(!partsBySheet.isEmpty(), "import.file.empty");
    }

    private void readSharedTexts(String part) throws IOException, XMLStreamException {
        long characters = 0;
        try (Tags tags = archive.open(part)) {
            while (tags.next()) {
                if (tags.name().equals("si")) {
                    String text = richText(tags);
                    sharedTexts.add(text);
                    characters += text.length();
                    FileLimits.requireCharacters(characters);
                    Refusal.unless(sharedTexts.size() <= MOST_ENTRIES, "import.file.tooMuchText");
                }
            }
        }
    }

    private void readStyles(String part) throws IOException, XMLStreamException {
        Map<Integer, NumberStyle> formats = new HashMap<>();
        try (Tags tags = archive.open(part)) {
            while (tags.next() && !tags.name().equals("cellXfs")) {
                if (tags.name().equals("numFmt")) {
                    int id = Integer.parseInt(tags.attribute("numFmtId"));
                    formats.put(id, NumberStyle.of(id, tags.attribute("formatCode")));
                }
            }
            while (styles.size() < MOST_ENTRIES && tags.nextWithin("cellXfs")) {
                if (tags.name().equals("xf")) {
                    int id = number(tags.attribute("numFmtId"), 0);
                    styles.add(formats.computeIfAbsent(id, builtIn -> NumberStyle.of(builtIn, null)));
                }
            }
            tags.skipToEnd();
        }
    }

    private List<Row> readRows(String part, int most) throws IOException, XMLStreamException {
        Rows rows = new Rows();
        int row = 0;
        int column = -1;
        try (Tags tags = most > FileLimits.ROWS ? archive.open(part) : archive.openBeginning(part)) {
            while (rows.count() < most && tags.next()) {
                switch (tags.name()) {
                    case "row" -> {
                        row = number(tags.attribute("r"), row + 1);
                        column = -1;
                    }
                    case "c" -> {
                        column = column(tags.attribute("r"), column + 1);
                        rows.put(row, column, cell(tags));
                    }
                    case "mergeCell" -> rows.merge(CellRangeAddress.valueOf(tags.attribute("ref")));
                    default -> {}
                }
            }
        }
        return rows.first(most);
    }

    private String cell(Tags tags) throws XMLStreamException {
        String type = tags.attribute("t");
        int style = number(tags.attribute("s"), 0);
        String value = "";
        boolean uncalculated = false;
        while (tags.nextWithin("c")) {
            switch (tags.name()) {
                case "f" -> uncalculated = true;
                case "is" -> value = richText(tags);
                case "v" -> {
                    value = tags.text();
                    uncalculated &= !type.equals("str");
                }
                default -> {}
            }
        }
        if (value.isEmpty()) {
            return uncalculated ? UNCALCULATED : "";
        }
        return switch (type) {
            case "s" -> sharedTexts.get(Integer.parseInt(value.strip()));
            case "b" -> value.equals("0") ? "FALSE" : "TRUE";
            case "", "n" -> (style < styles.size() ? styles.get(style) : NumberStyle.PLAIN).show(value, from1904);
            default -> value;
        };
    }

    /** Joins the runs of a text, without the phonetic guides that East Asian Excel keeps beside them. */
    private static String richText(Tags tags) throws XMLStreamException {
        String element = tags.name();
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        while (tags.nextWithin(element)) {
            phonetic |= tags.name().equals("rPh");
            if (!phonetic && tags.name().equals("t")) {
                text.append(tags.text());
                FileLimits.requireCharacters(text.length());
            }
        }
        // Excel writes a control character as _x000D_, and POI knows how to read that.
        return text.indexOf("_x") < 0 ? text.toString() : new XSSFRichTextString(text.toString()).getString();
    }

    private static int number(String attribute, int otherwise) {
        return attribute.isEmpty() ? otherwise : Integer.parseInt(attribute);
    }

    /** The column of a reference such as "C7", from 0. */
    private static int column(String reference, int otherwise) {
        int letters = 0;
        while (letters < reference.length() && Character.isLetter(reference.charAt(letters))) {
            letters++;
        }
        return letters == 0 ? otherwise : CellReference.convertColStringToIndex(reference.substring(0, letters));
    }
}
