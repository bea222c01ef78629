package blockyard.exchange.export;

import blockyard.exchange.schedule.Field;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Message;
import blockyard.yard.Move;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The schedule and the moves as rows under a header. A value is text, a whole number or a date. */
public final class Tables {
    private static final List<Field> SCHEDULE =
            List.of(Field.BLOCK, Field.ARRIVAL, Field.DEPARTURE, Field.CELL, Field.PIN, Field.NOTE);
    private static final List<String> MOVES =
            List.of("step", "kind", "block", "from", "exit", "entry", "to", "extra", "travel");

    private Tables() {}

    public static List<List<Object>> schedule(Scenario scenario, Locale language) {
        List<Object> header = new ArrayList<>();
        SCHEDULE.forEach(field -> header.add(field.label().in(language)));
        List<List<Object>> rows = new ArrayList<>(List.of(header));
        for (Block block : scenario.blocks()) {
            rows.add(List.of(
                    block.id(),
                    block.at() != null ? "" : day(scenario, block.arrive()),
                    block.openEnded() ? "" : day(scenario, block.depart()),
                    name(block.at()),
                    name(block.pin()),
                    block.note()));
        }
        // An import starts on the earliest date, so any other start has to be stated.
        if (scenario.start() != null
                && rows.size() > 1
                && scenario.blocks().stream().noneMatch(Tables::namesFirstDay)) {
            header.add(Field.START.label().in(language));
            for (int row = 1; row < rows.size(); row++) {
                Object start = row == 1 ? scenario.start() : "";
                rows.set(
                        row,
                        Stream.concat(rows.get(row).stream(), Stream.of(start)).toList());
            }
        }
        return rows;
    }

    public static List<List<Object>> moves(Scenario scenario, List<Move> moves, Locale language) {
        List<Object> header = new ArrayList<>();
        header.add(Message.of(scenario.start() == null ? "export.column.day" : "export.column.date")
                .in(language));
        MOVES.forEach(column -> header.add(Message.of("export.column." + column).in(language)));
        Map<Move.Kind, String> kinds = new EnumMap<>(Move.Kind.class);
        Map<Side, String> sides = new EnumMap<>(Side.class);
        List<List<Object>> rows = new ArrayList<>(List.of(header));
        int step = 0;
        int period = 0;
        for (Move move : moves) {
            step = move.period() == period ? step + 1 : 1;
            period = move.period();
            rows.add(List.of(
                    day(scenario, period),
                    step,
                    kinds.computeIfAbsent(
                            move.kind(),
                            kind -> Message.of("yard.kind." + kind.key()).in(language)),
                    move.block(),
                    name(move.from()),
                    name(move.exit(), sides, language),
                    name(move.entry(), sides, language),
                    name(move.to()),
                    move.kind().extraLift() ? 1 : 0,
                    move.travel(scenario.site())));
        }
        return rows;
    }

    private static boolean namesFirstDay(Block block) {
        return block.arrive() == 1 || (block.depart() == 1 && !block.openEnded());
    }

    private static Object day(Scenario scenario, int period) {
        LocalDate start = scenario.start();
        return start == null ? period : start.plusDays(period - 1L);
    }

    private static String name(@Nullable Cell cell) {
        return cell == null ? "" : cell.name();
    }

    private static String name(@Nullable Side side, Map<Side, String> names, Locale language) {
        return side == null
                ? ""
                : names.computeIfAbsent(side, key -> key.label().in(language));
    }
}
