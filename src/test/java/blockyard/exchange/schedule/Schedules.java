package blockyard.exchange.schedule;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.yard.Block;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Makes schedule files, and puts readings into words. */
public final class Schedules {
    public enum Excel {
        XLSX,
        XLS;

        public byte[] of(Consumer<Workbook> content) {
            try (Workbook workbook = this == XLSX ? new XSSFWorkbook() : new HSSFWorkbook()) {
                content.accept(workbook);
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                workbook.write(bytes);
                return bytes.toByteArray();
            } catch (IOException impossible) {
                throw new UncheckedIOException(impossible);
            }
        }
    }

    private Schedules() {}

    static Choices columns(Map<Field, String> fields) {
        return new Choices(new Choices.Columns(null, null, null, fields), Choices.Days.NONE, Choices.Rows.NONE);
    }

    static Choices days(Choices.Days days) {
        return new Choices(Choices.Columns.NONE, days, Choices.Rows.NONE);
    }

    static Choices rows(Choices.Rows rows) {
        return new Choices(Choices.Columns.NONE, Choices.Days.NONE, rows);
    }

    /** Each block as "A 2026-03-02 2026-03-09". */
    static List<String> dated(Reading reading) {
        assertThat(problems(reading)).isEmpty();
        return reading.blocks().stream()
                .map(block -> block.id() + " " + reading.start().plusDays(block.arrive() - 1) + " "
                        + reading.start().plusDays(block.depart() - 1))
                .toList();
    }

    static Reading read(String text) {
        return read(text, Choices.NONE);
    }

    static Reading read(String text, Choices choices) {
        return ScheduleFile.read(text.getBytes(UTF_8), choices, LocalDate.of(2026, 12, 1));
    }

    /** Each block as "A 1-3", or as "A C7-3" if it stands in the yard at the start. */
    static List<String> stays(Reading reading) {
        return reading.blocks().stream().map(Schedules::stay).toList();
    }

    static List<String> problems(Reading reading) {
        return reading.problems().stream()
                .map(each -> each.message().toString())
                .toList();
    }

    static List<String> notices(Reading reading) {
        return reading.notices().stream().map(each -> each.message().toString()).toList();
    }

    /** Adds a row of texts, numbers and dates. Text that starts with = is a formula. */
    public static Row row(Sheet sheet, Object... values) {
        Row row = sheet.createRow(sheet.getLastRowNum() + 1);
        for (int column = 0; column < values.length; column++) {
            Cell cell = row.createCell(column);
            if (values[column] instanceof LocalDate date) {
                cell.setCellValue(date);
                format(cell, "yyyy\"년\" m\"월\" d\"일\"");
            } else if (values[column] instanceof Number number) {
                cell.setCellValue(number.doubleValue());
            } else if (values[column].toString().startsWith("=")) {
                cell.setCellFormula(values[column].toString().substring(1));
            } else {
                cell.setCellValue(values[column].toString());
            }
        }
        return row;
    }

    static void format(Cell cell, String code) {
        Workbook workbook = cell.getSheet().getWorkbook();
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(code));
        cell.setCellStyle(style);
    }

    private static String stay(Block block) {
        return block.id() + " " + (block.at() == null ? block.arrive() : block.at()) + "-" + block.depart();
    }
}
