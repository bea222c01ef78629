package blockyard.exchange.export;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Message;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;

/** A sheet with the yard at the end of each day that has moves, one map under the other. */
final class YardMaps {
    /** Beyond this a workbook is slow to open, so a large yard or a long plan gets a map every few days. */
    private static final int MOST_CELLS = 120_000;

    private static final int MOST_MAPS = 400;
    private static final int LOT_WIDTH = 14 * 256;
    private static final float LOTS_ACROSS_A_PAGE = 6.5f;

    // Heights are in points.
    private static final float LOT_HEIGHT = 30;
    private static final float LINE_HEIGHT = 16;
    private static final float PAGE_HEIGHT = 720;

    private final Sheet sheet;
    private final Styles styles;
    private final Scenario scenario;
    private final Locale language;
    private final Map<String, Block> blocks;
    private final Map<Integer, String> dayNames = new HashMap<>();
    private int nextRow;
    private float usedOfPage = 5 * LINE_HEIGHT;

    YardMaps(Sheet sheet, Styles styles, Scenario scenario, Locale language) {
        this.sheet = sheet;
        this.styles = styles;
        this.scenario = scenario;
        this.language = language;
        this.blocks = scenario.blocksById();
    }

    void draw(Plan plan) {
        Yard yard = scenario.yard();
        Map<Integer, List<Move>> days =
                plan.moves().stream().collect(Collectors.groupingBy(Move::period, TreeMap::new, Collectors.toList()));
        int room = Math.min(MOST_MAPS, MOST_CELLS / (yard.rows() * yard.columns()));
        int every = Math.max(1, (days.size() + room - 1) / room);
        layOut();
        introduce(plan, every);
        YardState state = YardState.atStart(scenario);
        if (!state.cells().isEmpty()) {
            map(Message.of("export.map.start"), yard, state, List.of());
        }
        int count = 0;
        for (Map.Entry<Integer, List<Move>> day : days.entrySet()) {
            Yard today = scenario.yardIn(yard, day.getKey());
            state.close(scenario.closedIn(day.getKey()));
            day.getValue().forEach(state::apply);
            if (count++ % every == 0) {
                long lifts = day.getValue().stream()
                        .filter(move -> move.kind().extraLift())
                        .count();
                Message title = Message.of(
                        "export.map.day",
                        scenario.day(day.getKey()),
                        day.getValue().size(),
                        lifts);
                map(title, today, state, day.getValue());
            }
        }
    }

    private void layOut() {
        sheet.setDisplayGridlines(false);
        sheet.setColumnWidth(0, 5 * 256);
        for (int column = 1; column <= scenario.yard().columns(); column++) {
            sheet.setColumnWidth(column, LOT_WIDTH);
        }
        Workbooks.fitToPageWidth(sheet);
    }

    private void introduce(Plan plan, int every) {
        if (!scenario.name().isEmpty()) {
            put(sheet.createRow(nextRow++), 0, scenario.name(), styles.title);
        }
        line(Message.of(
                "export.map.score",
                plan.score().lifts(),
                plan.score().waiting(),
                plan.score().travel()));
        line(Message.of("export.map.sides", scenario.yard().open()));
        line(Message.of("export.map.legend"));
        if (every > 1) {
            line(Message.of("export.map.every", every));
        }
    }

    private void line(Message text) {
        put(sheet.createRow(nextRow++), 0, text.in(language), styles.text);
    }

    private void map(Message title, Yard yard, YardState state, List<Move> moves) {
        Map<String, CellStyle> marks = new HashMap<>();
        moves.forEach(move -> marks.put(move.block(), move.kind().extraLift() ? styles.moved : styles.stored));
        keepOnOnePage(3 * LINE_HEIGHT + yard.rows() * LOT_HEIGHT);
        nextRow++;
        put(sheet.createRow(nextRow++), 0, title.in(language), styles.title);
        Row numbers = sheet.createRow(nextRow++);
        for (int column = 1; column <= yard.columns(); column++) {
            numbers.createCell(column).setCellValue(column);
            numbers.getCell(column).setCellStyle(styles.edge);
        }
        for (int row = 1; row <= yard.rows(); row++) {
            Row lots = sheet.createRow(nextRow++);
            lots.setHeightInPoints(LOT_HEIGHT);
            put(lots, 0, Cell.rowName(row), styles.edge);
            for (int column = 1; column <= yard.columns(); column++) {
                Cell cell = new Cell(row, column);
                Block block = blocks.get(state.blockAt(cell));
                if (block != null) {
                    put(lots, column, label(block), marks.getOrDefault(block.id(), styles.standing));
                } else if (yard.closed().contains(cell)) {
                    put(lots, column, "×", styles.closed);
                } else {
                    lots.createCell(column).setCellStyle(styles.empty);
                }
            }
        }
    }

    /** A wide yard is printed smaller, so more of its maps fit a page. */
    private void keepOnOnePage(float height) {
        float page = PAGE_HEIGHT * Math.max(1, scenario.yard().columns() / LOTS_ACROSS_A_PAGE);
        if (usedOfPage + height > page) {
            sheet.setRowBreak(nextRow);
            usedOfPage = 0;
        }
        usedOfPage += height;
    }

    private String label(Block block) {
        if (block.openEnded()) {
            return block.id();
        }
        return block.id() + "\n"
                + dayNames.computeIfAbsent(
                        block.depart(), period -> scenario.day(period).in(language));
    }

    private static void put(Row row, int column, String text, CellStyle style) {
        row.createCell(column).setCellValue(text);
        row.getCell(column).setCellStyle(style);
    }
}
