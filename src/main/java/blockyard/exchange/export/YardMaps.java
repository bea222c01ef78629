package blockyard.exchange.export;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Message;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;

/** A sheet with each yard at the end of each day on which it has moves, one map under the other. */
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
    private final int widest;
    private int nextRow;
    private float usedOfPage = 5 * LINE_HEIGHT;

    YardMaps(Sheet sheet, Styles styles, Scenario scenario, Locale language) {
        this.sheet = sheet;
        this.styles = styles;
        this.scenario = scenario;
        this.language = language;
        this.blocks = scenario.blocksById();
        this.widest =
                scenario.site().yards().stream().mapToInt(Yard::columns).max().orElseThrow();
    }

    void draw(Plan plan) {
        Map<Integer, List<Move>> days = Move.byPeriod(plan.moves());
        int every = daysPerMap(days.values());
        layOut();
        introduce(plan, every);
        YardState state = YardState.atStart(scenario);
        for (Yard yard : yardsOf(state.cells().values().stream())) {
            map(Message.of("export.map.start"), yard, state, List.of());
        }
        int count = 0;
        for (Map.Entry<Integer, List<Move>> day : days.entrySet()) {
            state.close(scenario.closedIn(day.getKey()));
            day.getValue().forEach(state::apply);
            if (count++ % every == 0) {
                yardsOf(cellsOf(day.getValue())).forEach(yard -> mapDay(yard, day.getKey(), state, day.getValue()));
            }
        }
    }

    private int daysPerMap(Collection<List<Move>> days) {
        List<Yard> maps =
                days.stream().flatMap(moves -> yardsOf(cellsOf(moves)).stream()).toList();
        long cells = maps.stream().mapToLong(Yard::cellCount).sum();
        long room = Math.max(
                1,
                Math.min(
                        (long) MOST_MAPS * days.size() / Math.max(1, maps.size()),
                        (long) MOST_CELLS * days.size() / Math.max(1, cells)));
        return (int) Math.max(1, (days.size() + room - 1) / room);
    }

    private static Stream<Cell> cellsOf(List<Move> moves) {
        return moves.stream().flatMap(move -> Stream.of(move.from(), move.to())).filter(Objects::nonNull);
    }

    private List<Yard> yardsOf(Stream<Cell> cells) {
        Set<String> names = cells.map(Cell::yard).collect(Collectors.toSet());
        return scenario.site().yards().stream()
                .filter(yard -> names.contains(yard.name()))
                .toList();
    }

    private void mapDay(Yard yard, int period, YardState state, List<Move> allMoves) {
        List<Move> moves = allMoves.stream()
                .filter(move -> cellsOf(List.of(move)).anyMatch(yard::contains))
                .toList();
        long lifts = moves.stream().filter(move -> move.kind().extraLift()).count();
        map(
                Message.of("export.map.day", scenario.day(period), moves.size(), lifts),
                scenario.yardIn(yard, period),
                state,
                moves);
    }

    private void layOut() {
        sheet.setDisplayGridlines(false);
        sheet.setColumnWidth(0, 5 * 256);
        for (int column = 1; column <= widest; column++) {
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
        if (scenario.format() > 1) {
            line(Message.of(
                    "export.map.haul", plan.score().minutes(), plan.score().metres()));
            line(Message.of("export.map.large"));
        }
        line(
                scenario.site().severalYards()
                        ? Message.of("export.map.north")
                        : Message.of("export.map.sides", scenario.yard().open()));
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
        float lotHeight = LOT_HEIGHT + (yard.lots().isEmpty() ? 0 : LINE_HEIGHT);
        keepOnOnePage(3 * LINE_HEIGHT + yard.rows() * lotHeight);
        nextRow++;
        put(
                sheet.createRow(nextRow++),
                0,
                (scenario.site().severalYards()
                                ? Message.of("export.map.yard", yard.name(), yard.open(), title)
                                : title)
                        .in(language),
                styles.title);
        Row numbers = sheet.createRow(nextRow++);
        for (int column = 1; column <= yard.columns(); column++) {
            numbers.createCell(column).setCellValue(column);
            numbers.getCell(column).setCellStyle(styles.edge);
        }
        for (int row = 1; row <= yard.rows(); row++) {
            Row lots = sheet.createRow(nextRow++);
            lots.setHeightInPoints(lotHeight);
            put(lots, 0, Cell.rowName(row), styles.edge);
            for (int column = 1; column <= yard.columns(); column++) {
                Cell cell = yard.cell(row, column);
                String lot = yard.lots().isEmpty() ? "" : yard.lot(cell) + "\n";
                Block block = blocks.get(state.blockAt(cell));
                if (block != null) {
                    put(
                            lots,
                            column,
                            lot + (cell.equals(state.cellOf(block.id())) ? label(block) : "↖ " + block.id()),
                            marks.getOrDefault(block.id(), styles.standing));
                } else if (yard.closed().contains(cell)) {
                    put(lots, column, lot + "×", styles.closed);
                } else if (!lot.isEmpty()) {
                    put(lots, column, lot, styles.empty);
                } else {
                    lots.createCell(column).setCellStyle(styles.empty);
                }
            }
        }
    }

    /** A wide yard is printed smaller, so more of its maps fit a page. */
    private void keepOnOnePage(float height) {
        float page = PAGE_HEIGHT * Math.max(1, widest / LOTS_ACROSS_A_PAGE);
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
