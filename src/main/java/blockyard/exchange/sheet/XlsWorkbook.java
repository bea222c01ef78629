package blockyard.exchange.sheet;

import blockyard.yard.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.ColumnInfoRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FontRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.common.FormatRun;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;

/** An Excel 97–2003 workbook, read record by record in one pass. */
final class XlsWorkbook {
    /** The format leaves out the number 4 when it counts fonts. */
    private static final int MISSING_FONT = 4;

    private final List<BoundSheetRecord> sheetList = new ArrayList<>();
    private final Map<Integer, String> formats = new HashMap<>();
    private final List<CellStyle> styles = new ArrayList<>();
    private final BitSet struckFonts = new BitSet();
    private SSTRecord sharedTexts = new SSTRecord();
    private int fonts;
    private boolean from1904;

    private XlsWorkbook() {}

    static Spreadsheet read(byte[] file) throws IOException {
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(file))) {
            DirectoryNode root = container.getRoot();
            // An .xlsx file with a password is wrapped in this older container.
            Refusal.unless(!root.hasEntryCaseInsensitive("EncryptedPackage"), "import.file.password");
            try (InputStream stream = root.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(root))) {
                RecordFactoryInputStream records = new RecordFactoryInputStream(stream, false);
                XlsWorkbook reader = new XlsWorkbook();
                reader.readGlobals(records);
                return reader.readSheets(records);
            }
        }
    }

    private void readGlobals(RecordFactoryInputStream records) throws IOException {
        for (Object record = next(records); !(record instanceof EOFRecord); record = next(records)) {
            if (record instanceof BoundSheetRecord sheet) {
                sheetList.add(sheet);
            } else if (record instanceof FormatRecord format) {
                formats.put(format.getIndexCode(), format.getFormatString());
            } else if (record instanceof ExtendedFormatRecord style) {
                int id = style.getFormatIndex();
                boolean struck = struckFonts.get(Short.toUnsignedInt(style.getFontIndex()));
                styles.add(new CellStyle(NumberStyle.of(id, formats.get(id)), struck));
            } else if (record instanceof FontRecord font) {
                struckFonts.set(fonts < MISSING_FONT ? fonts : fonts + 1, font.isStruckout());
                fonts++;
            } else if (record instanceof SSTRecord texts) {
                sharedTexts = texts;
            } else if (record instanceof DateWindow1904Record window) {
                from1904 = window.getWindowing() == 1;
            }
        }
        Refusal.unless(!sheetList.isEmpty(), "import.file.empty");
        Refusal.unless(sheetList.size() <= FileLimits.SHEETS, "import.file.tooManySheets", FileLimits.SHEETS);
    }

    private Spreadsheet readSheets(RecordFactoryInputStream records) throws IOException {
        LoadedSheets sheets = new LoadedSheets(from1904, null);
        for (BoundSheetRecord sheet : BoundSheetRecord.orderByBofPosition(sheetList)) {
            sheets.add(sheet.getSheetname(), readSheet(records), sheet.isHidden() || sheet.isVeryHidden());
        }
        return sheets;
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
                rows.put(cell.getRow() + 1, cell.getColumn(), shown(cell));
                lastCell = cell;
            } else if (depth == 1 && record instanceof StringRecord result && lastCell != null) {
                rows.put(
                        lastCell.getRow() + 1,
                        lastCell.getColumn(),
                        style(lastCell).show(CellText.of(result.getString(), false)));
            } else if (record instanceof RowRecord row && row.getZeroHeight()) {
                rows.hideRow(row.getRowNumber() + 1);
            } else if (record instanceof ColumnInfoRecord columns && columns.getHidden()) {
                rows.hideColumns(columns.getFirstColumn(), columns.getLastColumn());
            } else if (record instanceof MergeCellsRecord merged) {
                for (int index = 0; index < merged.getNumAreas(); index++) {
                    rows.merge(merged.getAreaAt(index));
                }
            }
        } while (depth > 0);
        return rows;
    }

    private CellText shown(CellValueRecordInterface cell) {
        CellStyle style = style(cell);
        if (cell instanceof LabelSSTRecord label) {
            UnicodeString text = sharedTexts.getString(label.getSSTIndex());
            return text.getFormatRunCount() == 0
                    ? style.show(CellText.of(text.getString(), false))
                    : richText(text, style.struck());
        }
        return cell instanceof LabelRecord label
                ? style.show(CellText.of(label.getValue(), false))
                : CellText.of(value(cell), style.struck());
    }

    /** The text has the cell's font up to its first run. */
    private CellText richText(UnicodeString text, boolean struckCell) {
        CellText.Runs runs = new CellText.Runs();
        String letters = text.getString();
        boolean struck = struckCell;
        int from = 0;
        for (int index = 0; index < text.getFormatRunCount(); index++) {
            FormatRun run = text.getFormatRun(index);
            int to = Math.max(from, Math.min(letters.length(), run.getCharacterPos()));
            runs.add(letters.substring(from, to), struck);
            struck = struckFonts.get(Short.toUnsignedInt(run.getFontIndex()));
            from = to;
        }
        runs.add(letters.substring(from), struck);
        return runs.joined();
    }

    private String value(CellValueRecordInterface cell) {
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
        return style(cell).format().show(value, from1904);
    }

    private CellStyle style(CellValueRecordInterface cell) {
        int index = Short.toUnsignedInt(cell.getXFIndex());
        return index < styles.size() ? styles.get(index) : CellStyle.PLAIN;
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
