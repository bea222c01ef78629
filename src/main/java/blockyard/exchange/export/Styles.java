package blockyard.exchange.export;

import java.util.HexFormat;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFColor;

/** The looks of a workbook's cells, each made once, because Excel allows only so many. */
final class Styles {
    final CellStyle title;
    final CellStyle header;
    final CellStyle text;
    final CellStyle formulaLikeText;
    final CellStyle date;
    final CellStyle number;
    final CellStyle decimal;
    final CellStyle percent;
    final CellStyle edge;
    final CellStyle empty;
    final CellStyle closed;
    final CellStyle standing;
    final CellStyle stored;
    final CellStyle moved;

    private final Workbook workbook;

    Styles(Workbook workbook) {
        this.workbook = workbook;
        title = formatted("General");
        title.setFont(font(13, true));
        header = filled(formatted("@"), "DCE6F1");
        header.setFont(font(11, true));
        text = formatted("@");
        // The prefix keeps it text even when someone edits the cell.
        formulaLikeText = formatted("@");
        formulaLikeText.setQuotePrefixed(true);
        date = formatted("yyyy\\-mm\\-dd");
        number = formatted("0");
        decimal = formatted("General");
        percent = formatted("0%");
        edge = formatted("General");
        edge.setAlignment(HorizontalAlignment.CENTER);
        edge.setVerticalAlignment(VerticalAlignment.CENTER);
        Font small = font(9, false);
        empty = lot("FFFFFF", small);
        closed = lot("A6A6A6", small);
        standing = lot("EDF1F5", small);
        stored = lot("B7D7F0", small);
        moved = lot("F8C88C", font(9, true));
    }

    private CellStyle lot(String colour, Font font) {
        CellStyle style = filled(formatted("General"), colour);
        style.setFont(font);
        style.setQuotePrefixed(true);
        style.setWrapText(true);
        style.setAlignment(HorizontalAlignment.CENTER);
        style.setVerticalAlignment(VerticalAlignment.CENTER);
        style.setBorderTop(BorderStyle.THIN);
        style.setBorderRight(BorderStyle.THIN);
        style.setBorderBottom(BorderStyle.THIN);
        style.setBorderLeft(BorderStyle.THIN);
        return style;
    }

    private CellStyle formatted(String format) {
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        style.setAlignment(HorizontalAlignment.LEFT);
        return style;
    }

    private static CellStyle filled(CellStyle style, String colour) {
        style.setFillForegroundColor(new XSSFColor(HexFormat.of().parseHex(colour)));
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        return style;
    }

    private Font font(int points, boolean bold) {
        Font font = workbook.createFont();
        font.setFontHeightInPoints((short) points);
        font.setBold(bold);
        return font;
    }
}
