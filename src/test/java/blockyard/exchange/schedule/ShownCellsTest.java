package blockyard.exchange.schedule;

import static blockyard.exchange.schedule.Schedules.dated;
import static blockyard.exchange.schedule.Schedules.format;
import static blockyard.exchange.schedule.Schedules.notices;
import static blockyard.exchange.schedule.Schedules.row;
import static blockyard.exchange.schedule.Schedules.stays;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blockyard.exchange.schedule.Schedules.Excel;
import blockyard.exchange.sheet.DecodedText;
import blockyard.yard.Refusal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.RichTextString;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every kind of file reads as a spreadsheet program shows it. */
class ShownCellsTest {
    private static final List<String> SHOWN = List.of(
            "3105-011P 2026-03-02 2026-03-09", "3105-선수 2026-03-03 2026-03-12", "3106-011P 2026-03-05 2026-03-10");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            000"P"                      | 011P
            000\\P                      | 011P
            "B"0"S"                     | B11S
            "E"000                      | E011
            "D-"000                     | D-011
            General"P"                  | 11P
            0-00                        | 0-11
            0\\-00                      | 0-11
            000"호"                     | 011호
            [<10]"A"00;"B"00            | B11
            [Red]000"P";0               | 011P
            #,##0_ ;[Red]\\-#,##0\\     | 11
            _-* #,##0_-;_-* "-"_-;_-@_- | 11
            0.00                        | 11
            """)
    void aNumberFormatMayAddLetters(String code, String id) {
        for (Excel kind : Excel.values()) {
            assertThat(stays(sheet(kind, sheet -> format(row(sheet, 11, 1, 3).getCell(0), code))))
                    .containsExactly(id + " 1-3");
        }
    }

    @ParameterizedTest
    @EnumSource
    void soMayThoseOfTextsAndDays(Excel kind) {
        assertThat(dated(sheet(kind, sheet -> {
                    format(row(sheet, "B11", 20260302, 20260309).getCell(0), "@\"P\"");
                    format(sheet.getRow(1).getCell(1), "0000\"년\" 00\"월\" 00\"일\"");
                    format(sheet.getRow(1).getCell(2), "0000\\-00\\-00");
                })))
                .containsExactly("B11P 2026-03-02 2026-03-09");
    }

    @ParameterizedTest
    @EnumSource
    void struckOutAndHiddenCellsAreNamed(Excel kind) {
        Reading reading = sheet(kind, sheet -> {
            Font font = sheet.getWorkbook().createFont();
            font.setStrikeout(true);
            CellStyle struck = sheet.getWorkbook().createCellStyle();
            struck.setFont(font);
            row(sheet, "A", 1, 3).getCell(0).setCellStyle(struck);
            row(sheet, "B", 1, 3).getCell(2).setCellStyle(struck);
            row(sheet, "C", 1, 3).setZeroHeight(true);
            Cell amended = row(sheet, "D", 1, "").getCell(2);
            RichTextString text = sheet.getWorkbook().getCreationHelper().createRichTextString("3 5");
            text.applyFont(0, 1, font);
            amended.setCellValue(text);
            sheet.setColumnHidden(1, true);
        });

        assertThat(stays(reading)).containsExactly("B 1-3", "C 1-3", "D 1-5");
        assertThat(notices(reading))
                .satisfiesExactly(
                        notice -> assertThat(notice).contains("B (In), which is hidden"),
                        notice -> assertThat(notice).contains("Row 2", "left out"),
                        notice -> assertThat(notice).contains("Row 3, column C", "struck out"),
                        notice -> assertThat(notice).contains("Row 4", "hidden"),
                        notice -> assertThat(notice).contains("Row 5", "the rest is read"));
    }

    @Test
    void thePartsOfAWorkbookMayLieAnywhereInItsPackage() throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        byte[] usual = Excel.XLSX.of(workbook -> {
            row(workbook.createSheet(), "Block", "In", "Out");
            row(workbook.getSheetAt(0), "A", 1, 3);
        });
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(usual))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                parts.put(
                        entry.getName()
                                .replace("xl/worksheets/sheet1", "표 1")
                                .replace("xl/", "/Data\\")
                                .replace("workbook", "Book"),
                        new String(in.readAllBytes(), UTF_8)
                                .replace("xl/workbook", "./data/book")
                                .replace("worksheets/sheet1", "../%ED%91%9C%201"));
            }
        }

        assertThat(stays(ScheduleFile.read(zip(parts), Choices.NONE))).containsExactly("A 1-3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "EUC-KR"})
    void aWebPageReadsAsItsTables(String encoding) {
        String page = """

                <!-- report --><meta http-equiv=Content-Type content="text/html; charset=euc-kr">
                <style>.gone { text-decoration: line-through }</style><script>let row = "<tr>";</script>
                <table><tr><td colspan=4>블록 반출입 조회</table>
                <table><tr><td><TABLE>
                <TR><TH rowspan=2>호선<TH rowspan=2>블록<TH colspan=2>일정
                <TR><TH>반입<br>예정일<TH>반출일
                <tr><td rowspan="3">3105<td>&nbsp;011<b>P</b><td>2026-03-02<td><s>2026-03-07</s> 2026-03-09
                <tr class="odd gone"><td>X<td>2026-03-02<td>2026-03-09
                <tr style="display: none"><td>&#49440;수<td>2026-03-03<td>2026-03-12
                <tr><td>3106<td>011P<td>2026-03-05<td>2026-03-10
                </TABLE></table>""";

        requireAllShown(page.getBytes(Charset.forName(encoding)));
    }

    @Test
    void anXmlSpreadsheetReadsAsItsCells() {
        requireAllShown("""

                <?xml version="1.0" encoding="EUC-KR"?><?mso-application progid="Excel.Sheet"?>
                <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
                <Styles><Style ss:ID="id"><NumberFormat ss:Format="000&quot;P&quot;"/></Style>
                <Style ss:ID="gone"><Font ss:StrikeThrough="1"/></Style></Styles>
                <Worksheet ss:Name="표지"><Table/></Worksheet><Worksheet ss:Name="일정"><Table>
                <Row ss:Index="2">[호선][블록]<Cell ss:Index="4"><Data ss:Type="String">반입일</Data></Cell>[반출일]</Row>
                <Row><Cell ss:MergeDown="2"><Data ss:Type="Number">3105</Data></Cell>
                  <Cell ss:StyleID="id" ss:MergeAcross="1"><Data ss:Type="Number">11</Data><Comment><ss:Data>wet</ss:Data></Comment></Cell>
                  <Cell><Data ss:Type="DateTime">2026-03-02T00:00:00.000</Data></Cell>[<S>2026-03-07</S> 2026-03-09]</Row>
                <Row ss:StyleID="gone"><Cell/>[X]<Cell/>[2026-03-02][2026-03-09]</Row>
                <Row ss:Hidden="1"><Cell/>[선수]<Cell/>[2026-03-03][2026-03-12]</Row>
                <Row>[3106][011P]<Cell/>[2026-03-05][2026-03-10]</Row>
                </Table></Worksheet></Workbook>""".replace("[", "<Cell><Data ss:Type=\"String\">")
                .replace("]", "</Data></Cell>")
                .getBytes(DecodedText.KOREAN));
    }

    @Test
    void anOpenDocumentSpreadsheetReadsAsItsCells() throws IOException {
        requireAllShown(ods("""
                <t:table-row>[호선][블록]<t:table-cell t:number-columns-repeated="2"/>[반입일][반출일]</t:table-row>
                <t:table-row><t:table-cell t:number-rows-spanned="3" o:value="3105"><x:p>3,105</x:p></t:table-cell>
                  <t:table-cell o:value="11"><o:annotation><x:p>wet</x:p></o:annotation><x:p>011P</x:p></t:table-cell>[][]
                  <t:table-cell o:date-value="2026-03-02"><x:p>03/02</x:p></t:table-cell>
                  [<x:span x:style-name="gone">2026-03-07</x:span><x:s/>2026-03-09]</t:table-row>
                <t:table-row><t:covered-table-cell/><t:table-cell t:style-name="gone"><x:p>X</x:p></t:table-cell>[][][2026-03-02][2026-03-09]</t:table-row>
                <t:table-row t:visibility="filter"><t:covered-table-cell/>[선수][][][2026-03-03][2026-03-12]</t:table-row>
                <t:table-row>[3106][011P][][][2026-03-05][2026-03-10]</t:table-row>
                <t:table-row t:number-rows-repeated="1048571"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>"""));
    }

    @Test
    void theLimitsHoldInEveryKindOfFile() throws IOException {
        String workbook =
                "<?xml version=\"1.0\"?>%s<Workbook xmlns=\"urn:schemas-microsoft-com:office:spreadsheet\"><Worksheet>%s</Worksheet></Workbook>";

        requireRefusal(
                ods("<t:table-row t:number-rows-repeated=\"999999999\">[A][1][2]</t:table-row>"), "100,000 rows");
        requireRefusal(
                ods("<t:table-row><t:table-cell t:number-columns-repeated=\"999999\" o:value=\"1\"/></t:table-row>"),
                "1,024 columns");
        requireRefusal(("<table>" + "<tr><td>1".repeat(110_000)).getBytes(UTF_8), "100,000 rows");
        requireRefusal("<table><tr><td colspan=99999>A<td>B".getBytes(UTF_8), "1,024 columns");
        requireRefusal(("<table><tr><td>" + "<b>".repeat(400_000)).getBytes(UTF_8), "too much text");
        requireRefusal(
                workbook.formatted("", "<Row><Cell><Data>1</Data></Cell></Row>".repeat(110_000))
                        .getBytes(UTF_8),
                "100,000 rows");
        requireRefusal(
                workbook.formatted(
                                "<!DOCTYPE Workbook [<!ENTITY a \"A\">]>", "<Row><Cell><Data>&a;</Data></Cell></Row>")
                        .getBytes(UTF_8),
                "damaged");
    }

    private static void requireRefusal(byte[] file, String cause) {
        assertThatThrownBy(() -> ScheduleFile.read(file, Choices.NONE))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    private static void requireAllShown(byte[] file) {
        Reading reading = ScheduleFile.read(file, Choices.NONE);

        assertThat(dated(reading)).isEqualTo(SHOWN);
        assertThat(notices(reading).toString()).contains("X is left out", "선수 is hidden", "the rest is read");
    }

    private static Reading sheet(Excel kind, Consumer<Sheet> rows) {
        return ScheduleFile.read(
                kind.of(workbook -> {
                    row(workbook.createSheet(), "Block", "In", "Out");
                    rows.accept(workbook.getSheetAt(0));
                }),
                Choices.NONE);
    }

    /** Square brackets stand for a cell of text. */
    private static byte[] ods(String rows) throws IOException {
        return zip(Map.of("content.xml", """
                <o:document-content xmlns:o="%1$soffice:1.0" xmlns:t="%1$stable:1.0" xmlns:x="%1$stext:1.0" xmlns:s="%1$sstyle:1.0">
                <o:automatic-styles><s:style s:name="gone"><s:text-properties s:text-line-through-style="solid"/></s:style></o:automatic-styles>
                <o:body><o:spreadsheet><t:table t:name="일정">%2$s</t:table></o:spreadsheet></o:body></o:document-content>""".formatted(
                        "urn:oasis:names:tc:opendocument:xmlns:",
                        rows.replace("[", "<t:table-cell><x:p>").replace("]", "</x:p></t:table-cell>"))));
    }

    private static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(file)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                out.putNextEntry(new ZipEntry(part.getKey()));
                out.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file.toByteArray();
    }
}
