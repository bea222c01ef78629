package blockyard.exchange.schedule;

import static blockyard.exchange.schedule.Schedules.format;
import static blockyard.exchange.schedule.Schedules.notices;
import static blockyard.exchange.schedule.Schedules.problems;
import static blockyard.exchange.schedule.Schedules.row;
import static blockyard.exchange.schedule.Schedules.stays;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blockyard.exchange.schedule.Schedules.Excel;
import java.time.LocalDate;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WorkbookTest {
    private static final LocalDate MARCH_5 = LocalDate.of(2026, 3, 5);

    @ParameterizedTest
    @EnumSource
    void cellsReadAsTheyAreShownAndFormulasByTheirValues(Excel kind) {
        Reading reading = read(kind, workbook -> {
            Sheet sheet = workbook.createSheet();
            row(sheet, "Block", "Arrival", "Stay", "Departure");
            format(row(sheet, 7, MARCH_5, 3).getCell(0), "000");
            format(row(sheet, "=\"B\"&1", MARCH_5, 2, "=B3+C3").getCell(3), "m/d/yy");
            format(row(sheet, 12, MARCH_5, 4).getCell(2), "yyyy-mm-dd");
            row(sheet, "D", MARCH_5, 1, "=1/0");
            workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
        });

        assertThat(reading.start()).isEqualTo(MARCH_5);
        assertThat(stays(reading)).containsExactly("007 1-4", "B1 1-3", "12 1-5");
        assertThat(problems(reading)).singleElement().asString().contains("Row 5, column D", "#DIV/0!");
    }

    @ParameterizedTest
    @EnumSource
    void datesMayCountFrom1904AndUseKoreanBuiltInFormats(Excel kind) {
        Reading reading = read(kind, workbook -> {
            countFrom1904(workbook);
            Sheet sheet = workbook.createSheet();
            row(sheet, "Block", "Arrival", "Departure");
            Row block = row(sheet, "A", 44624, 44628);
            CellStyle korean = workbook.createCellStyle();
            korean.setDataFormat((short) 31);
            block.getCell(1).setCellStyle(korean);
        });

        assertThat(reading.source().rows().get(0).cell(1)).isEqualTo("2026-03-05");
        assertThat(stays(reading)).containsExactly("A 1-5");
    }

    @ParameterizedTest
    @EnumSource
    void mergedCellsSpeakForAllThatTheyCover(Excel kind) {
        Reading reading = read(kind, workbook -> {
            Sheet sheet = workbook.createSheet();
            row(sheet, "호선", "블록", "일정", "");
            row(sheet, "", "", "반입", "반출");
            row(sheet, 3105, "A", MARCH_5, MARCH_5.plusDays(2));
            row(sheet, 3106, "A", "", MARCH_5.plusDays(3));
            for (String range : new String[] {"A1:A2", "B1:B2", "C1:D1", "C3:C4"}) {
                sheet.addMergedRegion(CellRangeAddress.valueOf(range));
            }
        });

        assertThat(stays(reading)).containsExactly("3105-A 1-3", "3106-A 1-4");
        assertThat(notices(reading)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void theFirstVisibleSheetWithAScheduleIsReadUnlessAnotherIsChosen(Excel kind) {
        byte[] file = kind.of(workbook -> {
            row(workbook.createSheet("Cover"), "East yard");
            for (String name : new String[] {"Old", "March", "April"}) {
                row(workbook.createSheet(name), "Block", "In", "Out");
                row(workbook.getSheet(name), name, 1, 2);
            }
            workbook.setSheetHidden(1, true);
        });
        Reading reading = ScheduleFile.read(file, Choices.NONE);

        assertThat(stays(reading)).containsExactly("March 1-2");
        assertThat(notices(reading)).singleElement().asString().contains("“March”", "April, Old");
        assertThat(stays(ScheduleFile.read(file, sheet("April")))).containsExactly("April 1-2");
        assertThatThrownBy(() -> ScheduleFile.read(file, sheet("May"))).hasMessageContaining("no sheet “May”");
    }

    @Test
    void aFormulaWithoutItsValueIsNotTakenForAnOpenEnd() {
        Reading reading = read(Excel.XLSX, workbook -> {
            Sheet sheet = workbook.createSheet();
            row(sheet, "Block", "Arrival", "Departure");
            row(sheet, "A", MARCH_5, "=B2+3");
        });

        assertThat(problems(reading)).singleElement().asString().contains("Row 2", "without its value");
    }

    @Test
    void aPasswordIsNamedAsTheCause() {
        byte[] file;
        try {
            Biff8EncryptionKey.setCurrentUserPassword("yard");
            file = Excel.XLS.of(workbook -> row(workbook.createSheet(), "Block"));
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }

        assertThatThrownBy(() -> ScheduleFile.read(file, Choices.NONE)).hasMessageContaining("has a password");
    }

    private static Reading read(Excel kind, Consumer<Workbook> content) {
        return ScheduleFile.read(kind.of(content), Choices.NONE);
    }

    private static Choices sheet(String name) {
        return new Choices(new Choices.Columns(null, name, null, Map.of()), Choices.Days.NONE, Choices.Rows.NONE);
    }

    private static void countFrom1904(Workbook workbook) {
        if (workbook instanceof XSSFWorkbook xlsx) {
            xlsx.getCTWorkbook().getWorkbookPr().setDate1904(true);
        } else {
            ((DateWindow1904Record) ((HSSFWorkbook) workbook)
                            .getInternalWorkbook()
                            .findFirstRecordBySid(DateWindow1904Record.sid))
                    .setWindowing((short) 1);
        }
    }
}
