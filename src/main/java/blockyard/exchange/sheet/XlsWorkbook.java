package blockyard.exchange.sheet;

import blockyard.yard.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;

/** An Excel 97–2003 workbook, read record by record in one pass. */
final class XlsWorkbook implements Spreadsheet {
    private final Map<String, Rows> sheets = new LinkedHashMap<>();
    private final List<BoundSheetRecord> sheetList = new ArrayList<>();
    private final Map<Integer, String> formats = new HashMap<>();
    private final List<NumberStyle> styles = new ArrayList<>();
    private SSTRecord sharedTexts = new SSTRecord();
    private boolean from1904;

    XlsWorkbook(byte[] file) throws IOException {
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(file))) {
            DirectoryNode root = container.getRoot();
            // An .xlsx file with a password is wrapped in this older container.
            Refusal.unless(!root.hasEntryCaseInsensitive("EncryptedPackage"), "import.file.password");
            try (InputStream stream = root.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(root))) {
                RecordFactoryInputStream records = new RecordFactoryInputStream(stream, false);
                readGlobals(records);
                readSheets(records);
            }
        }
    }

    @Override
    public List<String> sheets() {
        return List.copyOf(sheets.keySet());
    }

    @Override
    public List<Row> rows(String sheet, int most) {
        return Objects.requireNonNull(sheets.get(sheet)).first(most);
    }

    @Override
    public boolean countsFrom1904() {
        return from1904;
    }

    private void readGlobals(RecordFactoryInputStream records) throws IOException {
        for (Object record = next(records); !(record instanceof EOFRecord); record = next(records)) {
            if (record instanceof BoundSheetRecord sheet) {
                sheetList.add(sheet);
            } else if (record instanceof FormatRecord format) {
                formats.put(format.getIndexCode(), format.getFormatString());
            } else if (record instanceof ExtendedFormatRecord style) {
                int id = style.getFormatIndex();
                styles.add(NumberStyle.of(id, formats.get(id)));
            } else if (record instanceof SSTRecord texts) {
                sharedTexts = texts;
            } else if (record instanceof DateWindow1904Record window) {
                from1904 = window.getWindowing() == 1;
            }
        }
        Refusal.unless(!sheetList.isEmpty(), "import.file.empty");
        Refusal.unless(sheetList.size() <= FileLimits.SHEETS, "import.file.tooManySheets", FileLimits.SHEETS);
    }

    private void readSheets(RecordFactoryInputStream records) throws IOException {
        Map<String, Rows> hidden = new LinkedHashMap<>();
        long characters = 0;
        for (BoundSheetRecord sheet : BoundSheetRecord.orderByBofPosition(sheetList)) {
            Rows rows = readSheet(records);
            characters += rows.characters();
            FileLimits.requireCharacters(characters);
            (sheet.isHidden() || sheet.isVeryHidden() ? hidden : sheets).put(sheet.getSheetname(), rows);
        }
        sheets.putAll(hidden);
    }

    private Rows readSheet(RecordFactoryInputStream records) throws IOException {
        Rows rows = new Rows();
        CellValueRecordInterface lastCell = null;
        // A chart on the sheet has a beginning, cells and an end of its own.
        int depth = 0;
        do {
            Object record = next(records);
            if (record instanceof BOFRecord) {
                depth++;
            } else if (record instanceof EOFRecord) {
                depth--;
            } else if (depth == 1 && record instanceof CellValueRecordInterface cell) {
                rows.put(cell.getRow() + 1, cell.getColumn(), text(cell));
                lastCell = cell;
            } else if (depth == 1 && record instanceof StringRecord result && lastCell != null) {
                rows.put(lastCell.getRow() + 1, lastCell.getColumn(), result.getString());
            } else if (record instanceof MergeCellsRecord merged) {
                for (int index = 0; index < merged.getNumAreas(); index++) {
                    rows.merge(merged.getAreaAt(index));
                }
            }
        } while (depth > 0);
        return rows;
    }

    private String text(CellValueRecordInterface cell) {
        if (cell instanceof LabelSSTRecord label) {
            return sharedTexts.getString(label.getSSTIndex()).getString();
        }
        if (cell instanceof LabelRecord label) {
            return label.getValue();
        }
        if (cell instanceof NumberRecord number) {
            return show(cell, number.getValue());
        }
        if (cell instanceof BoolErrRecord flag) {
            return flag.isError() ? error(flag.getErrorValue()) : truth(flag.getBooleanValue());
        }
        if (cell instanceof FormulaRecord formula) {
            return switch (formula.getCachedResultTypeEnum()) {
                case NUMERIC -> show(cell, formula.getValue());
                case ERROR -> error(formula.getCachedErrorValue());
                case BOOLEAN -> truth(formula.getCachedBooleanValue());
                default -> ""; // A text result follows in a record of its own.
            };
        }
        return "";
    }

    private String show(CellValueRecordInterface cell, double value) {
        int style = Short.toUnsignedInt(cell.getXFIndex());
        return (style < styles.size() ? styles.get(style) : NumberStyle.PLAIN).show(value, from1904);
    }

    private static String error(int code) {
        return FormulaError.forInt(code).getString();
    }

    private static String truth(boolean value) {
        return value ? "TRUE" : "FALSE";
    }

    private static Object next(RecordFactoryInputStream records) throws IOException {
        Object record = records.nextRecord();
        if (record == null) {
            throw new IOException("the workbook ends early");
        }
        return record;
    }
}
