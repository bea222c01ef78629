package blockyard.exchange.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blockyard.exchange.schedule.Choices;
import blockyard.exchange.schedule.ScheduleFile;
import blockyard.exchange.sheet.CsvTable;
import blockyard.exchange.site.SiteSetup;
import blockyard.scheduling.repair.PlanRepair;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Closure;
import blockyard.yard.Distances;
import blockyard.yard.Fleets;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.RandomSites;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Site;
import blockyard.yard.Slot;
import blockyard.yard.Yard;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

class SiteWorkbookTest {
    private static final List<String> LOT_PREFIXES = List.of("0", "A", "가-", "=", "Y1-", "3-", "B1 ");
    private static final Scenario SMALL = Scenario.of(
            Site.of(
                            Yard.of(1, 2, Side.S)
                                    .edit()
                                    .name("E7")
                                    .lots(List.of(List.of("E7-01", "E7-02")))
                                    .build(),
                            Yard.of(1, 1, Side.S).edit().name("Y1").build())
                    .withDistances(new Distances(List.of(new Distances.Road("Paint", "E7", 800)))),
            List.of(Block.arriving("A", 1, 3).between("Paint", null)));

    @Property(seed = "13", tries = 60)
    void aWholeSiteImportsUnchanged(@ForAll Random random) {
        Scenario site = withEverything(RandomSites.withTurns(RandomSites.draw(random, 4, 6), random), random);
        Scenario scenario = random.nextBoolean() ? site : Fleets.random(site, random, true);
        Assume.that(!scenario.blocks().isEmpty());
        Locale language = random.nextBoolean() ? Locale.ENGLISH : Locale.KOREAN;

        assertThat(ScheduleFile.read(Workbooks.schedule(scenario, language), Choices.NONE)
                        .scenario())
                .isEqualTo(scenario);
        assertThat(ScheduleFile.read(
                                CsvTable.forExcel(Tables.schedule(scenario, language)),
                                Choices.NONE.onSite(SiteSetup.of(scenario)))
                        .scenario())
                .isEqualTo(scenario);
    }

    @Property(seed = "14", tries = 10)
    void soDoesTheWorkbookOfItsPlan(@ForAll Random random) {
        Scenario scenario = RandomSites.withTurns(RandomSites.draw(random, 4, 6), random);
        Assume.that(!scenario.blocks().isEmpty());
        Plan plan = Referee.pass(scenario, "greedy", PlanRepair.fit(scenario, List.of()));

        assertThat(ScheduleFile.read(Workbooks.plan(scenario, plan, Locale.KOREAN), Choices.NONE)
                        .scenario())
                .isEqualTo(scenario);
    }

    @Example
    void movesGoByLotNamesAndSayWhereABlockComesFrom() {
        Cell lot = new Cell(1, 2, "E7");
        List<Move> moves = List.of(Move.store(1, "A", Side.S, lot), Move.retrieve(3, "A", lot, Side.S));

        assertThat(Tables.moves(SMALL, moves, Locale.ENGLISH).get(1))
                .containsSubsequence("A", "E7-02", "Paint", 820, 43);
    }

    @Example
    void aRosterGivesEachMoveItsTransporterAndItsTime() {
        Scenario scenario = SMALL.withFleet(Fleets.of(8, 500));
        Plan plan = Referee.pass(scenario, "greedy", PlanRepair.fit(scenario, List.of()));
        Plan rostered = Referee.pass(scenario, plan, plan.moves(), List.of(new Slot("T1", 45), new Slot("T1", 1_000)));

        assertThat(Tables.moves(scenario, rostered, Locale.ENGLISH))
                .extracting(row -> row.subList(2, 4))
                .containsExactly(
                        List.of("Transporter", "Start time"), List.of("T1", "08:45"), List.of("T1", "00:40 +1"));
    }

    @Example
    void aShiftMayBeTypedAsATimeOfExcel() throws IOException {
        byte[] file = changed(SMALL.withFleet(Fleets.of(8, 500)), workbook -> {
            CellStyle time = workbook.createCellStyle();
            time.setDataFormat(workbook.createDataFormat().getFormat("h:mm"));
            workbook.getSheet("Settings").getRow(7).createCell(1).setCellValue(7.5 / 24);
            workbook.getSheet("Settings").getRow(7).getCell(1).setCellStyle(time);
        });

        assertThat(ScheduleFile.read(file, Choices.NONE)
                        .scenario()
                        .site()
                        .fleet()
                        .shift()
                        .start())
                .isEqualTo(LocalTime.of(7, 30));
    }

    @Example
    void aSheetThatStaffHaveChangedIsReadOrRefusedByItsRow() throws IOException {
        assertThat(ScheduleFile.read(changed("Distances", 2, "1.2 km"), Choices.NONE)
                        .scenario()
                        .site()
                        .distances()
                        .metres("E7", "Paint"))
                .isEqualTo(1_200);
        byte[] faulty = changed("Yards", 3, "south-ish");
        assertThatThrownBy(() -> ScheduleFile.read(faulty, Choices.NONE))
                .hasMessageContainingAll("“Yards”, row 2", "south-ish", "N, S");
    }

    private static byte[] changed(String sheet, int column, String value) throws IOException {
        return changed(
                SMALL,
                workbook ->
                        workbook.getSheet(sheet).getRow(1).createCell(column).setCellValue(value));
    }

    private static byte[] changed(Scenario scenario, Consumer<XSSFWorkbook> change) throws IOException {
        try (XSSFWorkbook workbook =
                new XSSFWorkbook(new ByteArrayInputStream(Workbooks.schedule(scenario, Locale.ENGLISH)))) {
            change.accept(workbook);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        }
    }

    /** With a name, pins, a closure, and lot names that look like numbers, formulas or other cells. */
    private static Scenario withEverything(Scenario scenario, Random random) {
        Site site = scenario.site()
                .withYards(scenario.site().yards().stream()
                        .map(yard -> random.nextInt(3) == 0 ? yard : withLots(yard, random))
                        .toList());
        List<Cell> cells = site.yards().stream()
                .flatMap(yard -> yard.usableCells().stream())
                .toList();
        Assume.that(!cells.isEmpty());
        return scenario.withName("동쪽 =1")
                .withSite(site)
                .withBlocks(scenario.blocks().stream()
                        .map(block ->
                                random.nextInt(5) > 0 ? block : block.pinnedTo(cells.get(random.nextInt(cells.size()))))
                        .toList())
                .withClosures(List.of(new Closure(cells.get(0), 2, 4)));
    }

    private static Yard withLots(Yard yard, Random random) {
        String prefix = LOT_PREFIXES.get(random.nextInt(LOT_PREFIXES.size()));
        return yard.edit()
                .lots(IntStream.range(0, yard.rows())
                        .mapToObj(row -> IntStream.range(0, yard.columns())
                                .mapToObj(column ->
                                        random.nextInt(8) == 0 ? "" : prefix + (row * yard.columns() + column))
                                .toList())
                        .toList())
                .build();
    }
}
