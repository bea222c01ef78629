package blockyard.exchange.export;

import static blockyard.yard.Drawing.cell;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.exchange.schedule.Choices;
import blockyard.exchange.schedule.Field;
import blockyard.exchange.schedule.Reading;
import blockyard.exchange.schedule.ScheduleFile;
import blockyard.exchange.sheet.CsvTable;
import blockyard.exchange.sheet.Row;
import blockyard.exchange.sheet.Spreadsheet;
import blockyard.scheduling.repair.PlanRepair;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Drawing;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.RandomScenarios;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

class ExportTest {
    private static final LocalDate START = LocalDate.of(2026, 3, 5);
    private static final List<String> AWKWARD = List.of(
            "007",
            "=A1",
            "+1",
            "-1",
            "@x",
            "'=A1",
            "=\"x\"",
            "1E5",
            "3-5",
            "a,\"b\";c",
            "선수 블록",
            "B1 (2)",
            "ID",
            "_x0041_",
            "* spare");

    @Property(seed = "6", tries = 60)
    void anExportedScheduleImportsUnchanged(@ForAll Random random) {
        Scenario scenario = awkward(random);
        Assume.that(!scenario.blocks().isEmpty());
        Locale language = random.nextBoolean() ? Locale.ENGLISH : Locale.KOREAN;

        for (byte[] file : List.of(
                CsvTable.forExcel(Tables.schedule(scenario, language)), Workbooks.schedule(scenario, language))) {
            assertThat(ScheduleFile.read(file, Choices.NONE).scenario(scenario.yard()))
                    .isEqualTo(scenario);
        }
    }

    @Example
    void theWorkbookHasTheScheduleTheMovesAndAMapForEachWorkingDay() {
        Scenario scenario = Drawing.scenario("S", """
                        a1 #
                        b3 .
                        """).withStart(START);
        Plan plan = Referee.pass(
                scenario,
                "by hand",
                List.of(
                        Move.relocate(1, "b", cell("B1"), Side.S, Side.S, cell("B2")),
                        Move.retrieve(1, "a", cell("A1"), Side.S),
                        Move.retrieve(3, "b", cell("B2"), Side.S)));
        byte[] file = Workbooks.plan(scenario, plan, Locale.ENGLISH);
        Reading reading = ScheduleFile.read(file, Choices.NONE);

        assertThat(reading.scenario(scenario.yard())).isEqualTo(scenario);
        assertThat(reading.notices()).isEmpty();
        assertThat(lines(file, "Moves"))
                .endsWith(
                        "2026-03-05|1|relocate|b|B1|south|south|B2|1|3",
                        "2026-03-05|2|retrieve|a|A1|south|||0|2",
                        "2026-03-07|1|retrieve|b|B2|south|||0|1");
        assertThat(lines(file, "Yard maps"))
                .containsSequence("Before the first move", "|1|2", "A|a\n5 Mar 2026|×", "B|b\n7 Mar 2026")
                .containsSequence("End of 5 Mar 2026: 2 moves, 1 extra lift", "|1|2", "A||×", "B||b\n7 Mar 2026")
                .noneMatch(line -> line.startsWith("End of 6 Mar"));
    }

    @Example
    void aLargeYardGetsAMapEveryFewDaysAndSaysSo() {
        List<Block> blocks = IntStream.rangeClosed(1, 23)
                .mapToObj(day -> Block.arriving("B" + day, day, day + 1))
                .toList();
        Scenario scenario = Scenario.of(Yard.of(100, 100, Side.S), blocks);
        Plan plan = Referee.pass(scenario, "greedy", PlanRepair.fit(scenario, List.of()));

        assertThat(lines(Workbooks.plan(scenario, plan, Locale.ENGLISH), "Yard maps"))
                .anyMatch(line -> line.contains("one in 2 working days"))
                .filteredOn(line -> line.startsWith("End of"))
                .hasSize(12);
    }

    @Example
    void textThatLooksLikeAFormulaStaysText() throws IOException {
        Scenario scenario = Scenario.of(Yard.of(1, 1, Side.S), List.of(Block.arriving("=1+1", 1, 2)));

        assertThat(new String(CsvTable.forExcel(List.of(List.of("=1+1", "-x", "@y", "+z", -1, "블록"))), UTF_8))
                .isEqualTo("\ufeff'=1+1,'-x,'@y,'+z,-1,블록\r\n");
        try (XSSFWorkbook workbook =
                new XSSFWorkbook(new ByteArrayInputStream(Workbooks.schedule(scenario, Locale.ENGLISH)))) {
            XSSFCell id = workbook.getSheetAt(0).getRow(1).getCell(0);
            assertThat(id.getCellType()).isEqualTo(CellType.STRING);
            assertThat(id.getCellStyle().getQuotePrefixed()).isTrue();
        }
    }

    @Example
    void everyColumnOfTheTemplateIsRecognisedInBothLanguages() {
        for (Locale language : List.of(Locale.ENGLISH, Locale.KOREAN)) {
            assertThat(ScheduleFile.read(Workbooks.template(language), Choices.NONE)
                            .source()
                            .layout()
                            .columns())
                    .containsOnlyKeys(Field.SHIP, Field.BLOCK, Field.ARRIVAL, Field.DEPARTURE, Field.CELL, Field.NOTE);
        }
    }

    private static List<String> lines(byte[] workbook, String sheet) {
        return Spreadsheet.open(workbook, null).rows(sheet, Integer.MAX_VALUE).stream()
                .map(Row::cells)
                .map(cells -> String.join("|", cells))
                .toList();
    }

    /** A scenario with awkward ids and notes, pins, an open end, and perhaps idle days at the start. */
    private static Scenario awkward(Random random) {
        Scenario plain = RandomScenarios.draw(random, 4, 8);
        List<Cell> cells = plain.yard().usableCells();
        int idle = random.nextInt(3);
        List<Block> blocks = new ArrayList<>();
        for (Block block : plain.blocks()) {
            blocks.add(new Block(
                    blocks.size() < AWKWARD.size() ? AWKWARD.get(blocks.size()) : block.id(),
                    block.at() == null ? block.arrive() + idle : 0,
                    block.depart() + idle,
                    block.at(),
                    cells.isEmpty() || random.nextInt(4) > 0 ? null : cells.get(random.nextInt(cells.size())),
                    random.nextBoolean() ? "" : AWKWARD.get(random.nextInt(AWKWARD.size())) + "\nsecond line",
                    false));
        }
        if (!blocks.isEmpty()) {
            blocks.add(new Block("open", 1 + idle, plain.horizon() + idle + 1, null, null, "", true));
        }
        return plain.withBlocks(blocks).withStart(random.nextBoolean() ? START : null);
    }
}
