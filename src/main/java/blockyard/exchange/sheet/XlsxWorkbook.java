package blockyard.exchange.sheet;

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
    private static final String USUAL_WORKBOOK = "xl/workbook.xml";
    private static final String ROOT_RELATIONSHIPS = "_rels/.rels";
    private static final int MOST_TEXTS = 1_000_000;

    private final Archive archive;
    private final Map<String, String> partsBySheet = new LinkedHashMap<>();
    private final List<CellText> sharedTexts = new ArrayList<>();
    private List<CellStyle> styles = List.of();
    private boolean from1904;

    XlsxWorkbook(Archive archive) throws IOException, XMLStreamException {
        this.archive = archive;
        String workbook = mainPart();
        Refusal.unless(archive.has(workbook) && !workbook.endsWith(".bin"), "import.file.otherArchive");
        try (Tags tags = archive.open(workbook)) {
            Refusal.unless(tags.next() && tags.name().equals("workbook"), "import.file.otherArchive");
            readSheetList(tags, readRelationships(workbook));
        }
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
    public Table table(String sheet, int most) {
        return Damage.refused(() -> readRows(Objects.requireNonNull(partsBySheet.get(sheet)), most));
    }

    private String mainPart() throws IOException, XMLStreamException {
        if (archive.has(ROOT_RELATIONSHIPS)) {
            try (Tags tags = archive.open(ROOT_RELATIONSHIPS)) {
                while (tags.next()) {
                    if (tags.attribute("Type").endsWith("/officeDocument")) {
                        return Archive.resolve("", tags.attribute("Target"));
                    }
                }
            }
        }
        return USUAL_WORKBOOK;
    }

    /** Reads the parts that all sheets share, and returns the parts of the worksheets by their ids. */
    private Map<String, String> readRelationships(String workbook) throws IOException, XMLStreamException {
        Map<String, String> worksheets = new HashMap<>();
        String name = workbook.substring(workbook.lastIndexOf('/') + 1);
        try (Tags tags = archive.open(Archive.resolve(workbook, "_rels/" + name + ".rels"))) {
            while (tags.next()) {
                String type = tags.attribute("Type");
                String part = Archive.resolve(workbook, tags.attribute("Target"));
                if (type.endsWith("/worksheet")) {
                    worksheets.put(tags.attribute("Id"), part);
                    Refusal.unless(
                            worksheets.size() <= FileLimits.SHEETS, "import.file.tooManySheets", FileLimits.SHEETS);
                } else if (type.endsWith("/sharedStrings") && archive.has(part) && sharedTexts.isEmpty()) {
                    readSharedTexts(part);
                } else if (type.endsWith("/styles") && archive.has(part) && styles.isEmpty()) {
                    try (Tags list = archive.open(part)) {
                        styles = XlsxStyles.read(list);
                    }
                }
            }
        }
        return worksheets;
    }

    private void readSheetList(Tags tags, Map<String, String> worksheets) throws XMLStreamException {
        Map<String, String> hidden = new LinkedHashMap<>();
        while (tags.next()) {
            if (tags.name().equals("workbookPr")) {
                from1904 |= tags.flag("date1904");
            } else if (tags.name().equals("sheet")) {
                String part = worksheets.remove(tags.attribute("id"));
                if (part != null) {
                    (tags.attribute("state").endsWith("idden") ? hidden : partsBySheet)
                            .put(tags.attribute("name"), part);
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
                    CellText text = richText(tags);
                    sharedTexts.add(text);
                    characters += text.text().length();
                    FileLimits.requireCharacters(characters);
                    Refusal.unless(sharedTexts.size() <= MOST_TEXTS, "import.file.tooMuchText");
                }
            }
        }
    }

    private Table readRows(String part, int most) throws IOException, XMLStreamException {
        Rows rows = new Rows();
        int row = 0;
        int column = -1;
        try (Tags tags = most > FileLimits.ROWS ? archive.open(part) : archive.openBeginning(part)) {
            while (rows.count() < most && tags.next()) {
                switch (tags.name()) {
                    case "row" -> {
                        row = tags.number("r", row + 1);
                        column = -1;
                        if (tags.flag("hidden") || tags.attribute("ht").equals("0")) {
                            rows.hideRow(row);
                        }
                    }
                    case "col" -> {
                        if (tags.flag("hidden")) {
                            rows.hideColumns(tags.number("min", 1) - 1, tags.number("max", 0) - 1);
                        }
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

    private CellText cell(Tags tags) throws XMLStreamException {
        String type = tags.attribute("t");
        int index = tags.number("s", 0);
        CellStyle style = index < styles.size() ? styles.get(index) : CellStyle.PLAIN;
        CellText inline = CellText.EMPTY;
        String value = "";
        boolean uncalculated = false;
        for (int cell = tags.depth(); tags.nextBelow(cell); ) {
            switch (tags.name()) {
                case "f" -> uncalculated = true;
                case "is" -> inline = richText(tags);
                case "v" -> {
                    value = tags.text();
                    uncalculated &= !type.equals("str");
                }
                default -> {}
            }
        }
        if (!inline.text().isEmpty()) {
            return style.show(inline);
        }
        if (value.isEmpty()) {
            return CellText.of(uncalculated ? UNCALCULATED : "", false);
        }
        return switch (type) {
            case "s" -> style.show(sharedTexts.get(Integer.parseInt(value.strip())));
            case "str" -> style.show(CellText.of(value, false));
            case "b" -> CellText.of(value.equals("0") ? "FALSE" : "TRUE", style.struck());
            case "", "n" -> CellText.of(style.format().show(value, from1904), style.struck());
            default -> CellText.of(value, style.struck());
        };
    }

    /** Joins the runs of a text, without the phonetic guides that East Asian Excel keeps beside them. */
    private static CellText richText(Tags tags) throws XMLStreamException {
        CellText.Runs runs = new CellText.Runs();
        boolean struck = false;
        for (int text = tags.depth(); tags.nextBelow(text); ) {
            switch (tags.name()) {
                case "rPh" -> tags.skip();
                case "r" -> struck = false;
                case "t" -> runs.add(unescaped(tags.text()), struck);
                default -> struck |= XlsxStyles.strikes(tags);
            }
        }
        return runs.joined();
    }

    /** Excel writes a control character as _x000D_, and POI knows how to read that. */
    private static String unescaped(String text) {
        return text.contains("_x") ? new XSSFRichTextString(text).getString() : text;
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
