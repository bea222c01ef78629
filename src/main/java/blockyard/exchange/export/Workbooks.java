package blockyard.exchange.export;

import blockyard.exchange.schedule.Field;
import blockyard.exchange.sheet.CsvTable;
import blockyard.exchange.site.SiteSetup;
import blockyard.exchange.site.SiteTables;
import blockyard.yard.Message;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** Writes .xlsx workbooks. Rows go to disk as they are made, so a long plan needs little memory. */
public final class Workbooks {
    private static final int ROWS_ON_A_SHEET = SpreadsheetVersion.EXCEL2007.getMaxRows() - 1;
    private static final int REPORT_COLUMN_LETTERS = 18;
    private static final List<Field> TEMPLATE =
            List.of(Field.SHIP, Field.BLOCK, Field.ARRIVAL, Field.DEPARTURE, Field.CELL, Field.NOTE);

    /** Excel would read _x0041_ as the letter A, unless its first underscore is written in the same way. */
    private static final Pattern EXCEL_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final SXSSFWorkbook workbook;
    private final Styles styles;
    private final Locale language;

    private Workbooks(SXSSFWorkbook workbook, Locale language) {
        this.workbook = workbook;
        this.styles = new Styles(workbook);
        this.language = language;
    }

    public static byte[] schedule(Scenario scenario, Locale language) {
        return write(language, book -> {
            book.table(book.say("sheet.schedule"), Tables.schedule(scenario, language));
            book.site(scenario);
        });
    }

    /** The schedule, the moves and the yard maps. */
    public static byte[] plan(Scenario scenario, Plan plan, Locale language) {
        return plan(scenario, plan, null, language);
    }

    /** The same with a report, if there is one. */
    public static byte[] plan(Scenario scenario, Plan plan, @Nullable ReportText report, Locale language) {
        return write(language, book -> {
            book.table(book.say("sheet.schedule"), Tables.schedule(scenario, language));
            book.table(book.say("sheet.moves"), Tables.moves(scenario, plan, language));
            new YardMaps(book.workbook.createSheet(book.say("sheet.maps")), book.styles, scenario, language).draw(plan);
            if (report != null) {
                book.addReport(report);
            }
            book.site(scenario);
        });
    }

    public static byte[] report(ReportText report, Locale language) {
        return write(language, book -> book.addReport(report));
    }

    /** An empty schedule to fill in, and a sheet that says how. */
    public static byte[] template(Locale language) {
        return write(language, Workbooks::blankWithGuide);
    }

    /** A plain yard takes three fields of the preview, and gets no sheets. */
    private void site(Scenario scenario) {
        if (scenario.format() > 1) {
            SiteTables.of(SiteSetup.of(scenario), language).forEach(this::table);
        }
    }

    /** The sections stand one under the other. */
    private void addReport(ReportText report) {
        Sheet sheet = workbook.createSheet(say("sheet.report"));
        sheet.setDefaultColumnWidth(REPORT_COLUMN_LETTERS);
        sheet.setColumnWidth(0, 256 * 3 * REPORT_COLUMN_LETTERS);
        fitToPageWidth(sheet);
        append(sheet, List.of(report.title())).getCell(0).setCellStyle(styles.title);
        append(sheet, List.of(report.summary()));
        for (ReportText.Section section : report.sections()) {
            append(sheet, List.of());
            append(sheet, List.of(section.title())).getCell(0).setCellStyle(styles.title);
            append(sheet, section.header()).forEach(cell -> cell.setCellStyle(styles.header));
            section.rows().forEach(values -> append(sheet, values));
            append(sheet, List.of(section.note()));
        }
    }

    private Row append(Sheet sheet, List<?> values) {
        Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
        for (int column = 0; column < values.size(); column++) {
            put(row, column, values.get(column));
        }
        return row;
    }

    private void blankWithGuide() {
        List<Object> header = new ArrayList<>();
        List<List<Object>> guide = new ArrayList<>(List.of(List.of(say("guide.column"), say("guide.content"))));
        for (Field field : TEMPLATE) {
            header.add(field.label().in(language));
            guide.add(List.of(field.label().in(language), say("guide." + field.key())));
        }
        Sheet blank = sheet(say("sheet.schedule"), header, List.of());
        for (int column = 0; column < TEMPLATE.size(); column++) {
            boolean day = TEMPLATE.get(column) == Field.ARRIVAL || TEMPLATE.get(column) == Field.DEPARTURE;
            blank.setDefaultColumnStyle(column, day ? styles.date : styles.text);
        }
        table(say("sheet.guide"), guide);
    }

    private void table(String name, List<List<Object>> rows) {
        for (int first = 1, part = 1; part == 1 || first < rows.size(); first += ROWS_ON_A_SHEET, part++) {
            List<List<Object>> body = rows.subList(first, Math.min(rows.size(), first + ROWS_ON_A_SHEET));
            sheet(part == 1 ? name : name + " " + part, rows.get(0), body);
        }
    }

    private Sheet sheet(String name, List<Object> header, List<List<Object>> body) {
        Sheet sheet = workbook.createSheet(name);
        Row top = sheet.createRow(0);
        for (int column = 0; column < header.size(); column++) {
            put(top, column, header.get(column));
            top.getCell(column).setCellStyle(styles.header);
            sheet.setColumnWidth(column, width(column, body));
        }
        for (int index = 0; index < body.size(); index++) {
            Row row = sheet.createRow(index + 1);
            for (int column = 0; column < header.size(); column++) {
                put(row, column, body.get(index).get(column));
            }
        }
        sheet.createFreezePane(0, 1);
        sheet.setAutoFilter(new CellRangeAddress(0, body.size(), 0, header.size() - 1));
        sheet.setRepeatingRows(CellRangeAddress.valueOf("1:1"));
        fitToPageWidth(sheet);
        return sheet;
    }

    static void fitToPageWidth(Sheet sheet) {
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
        sheet.getPrintSetup().setFitHeight((short) 0);
    }

    private void put(Row row, int column, Object value) {
        if (value.equals("")) {
            return;
        }
        Cell cell = row.createCell(column);
        if (value instanceof LocalDate date && date.getYear() > 1900) {
            cell.setCellValue(date);
            cell.setCellStyle(styles.date);
        } else if (value instanceof Integer number) {
            cell.setCellValue(number);
            cell.setCellStyle(styles.number);
        } else if (value instanceof ReportText.Share share) {
            cell.setCellValue(share.percent() / 100.0);
            cell.setCellStyle(styles.percent);
        } else if (value instanceof Double number) {
            cell.setCellValue(number);
            cell.setCellStyle(styles.decimal);
        } else {
            String text = value.toString();
            cell.setCellValue(EXCEL_ESCAPE.matcher(text).replaceAll("_x005F_"));
            cell.setCellStyle(CsvTable.looksLikeFormula(text) ? styles.formulaLikeText : styles.text);
        }
    }

    /** By counting letters, since measuring them would need fonts on the server. Hangul is twice as wide. */
    private static int width(int column, List<List<Object>> body) {
        int letters = body.stream()
                .limit(1_000)
                .mapToInt(row -> row.get(column)
                        .toString()
                        .chars()
                        .map(letter -> letter > 0x2e80 ? 2 : 1)
                        .sum())
                .max()
                .orElse(0);
        return 256 * Math.min(120, Math.max(16, letters + 3));
    }

    private String say(String key) {
        return Message.of("export." + key).in(language);
    }

    private static byte[] write(Locale language, Consumer<Workbooks> content) {
        try (SXSSFWorkbook workbook = new SXSSFWorkbook()) {
            // Older spreadsheet programs cannot open the 64-bit ZIP that POI would write otherwise.
            workbook.setZip64Mode(Zip64Mode.AsNeeded);
            workbook.getXSSFWorkbook().getProperties().getCoreProperties().setCreator("Blockyard");
            content.accept(new Workbooks(workbook, language));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        } catch (IOException noScratchSpace) {
            throw new UncheckedIOException(noScratchSpace);
        }
    }
}
