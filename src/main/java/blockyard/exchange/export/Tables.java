package blockyard.exchange.export;

import blockyard.exchange.schedule.Field;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Message;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import blockyard.yard.Shift;
import blockyard.yard.Side;
import blockyard.yard.Site;
import blockyard.yard.Slot;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The schedule and the moves as rows under a header. A value is text, a number or a date. */
public final class Tables {
    private static final List<String> MOVES =
            List.of("step", "kind", "block", "from", "exit", "entry", "to", "extra", "travel");

    private static final List<String> SITE_MOVES = List.of("span", "origin", "destination", "metres", "minutes");

    private static final int ROSTER_COLUMN = 2;

    private Tables() {}

    public static List<List<Object>> schedule(Scenario scenario, Locale language) {
        List<ScheduleColumns.Column> columns = ScheduleColumns.of(scenario);
        List<Object> header = new ArrayList<>();
        columns.forEach(column -> header.add(column.header().in(language)));
        List<List<Object>> rows = new ArrayList<>(List.of(header));
        scenario.blocks()
                .forEach(block -> rows.add(columns.stream()
                        .map(column -> column.value().apply(block))
                        .toList()));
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

    /** With a roster, each move has its transporter and start time after its step. */
    public static List<List<Object>> moves(Scenario scenario, Plan plan, Locale language) {
        List<List<Object>> rows = moves(scenario, plan.moves(), language);
        if (!plan.roster().isEmpty()) {
            Shift shift = scenario.site().fleet().shift();
            rows.get(0)
                    .addAll(
                            ROSTER_COLUMN,
                            List.of(
                                    Message.of("export.column.by").in(language),
                                    Message.of("export.column.start").in(language)));
            for (int move = 0; move < plan.roster().size(); move++) {
                Slot slot = plan.roster().get(move);
                rows.get(move + 1).addAll(ROSTER_COLUMN, List.of(slot.by(), shift.clock(slot.start())));
            }
        }
        return rows;
    }

    static List<List<Object>> moves(Scenario scenario, List<Move> moves, Locale language) {
        List<Object> header = new ArrayList<>();
        header.add(Message.of(scenario.start() == null ? "export.column.day" : "export.column.date")
                .in(language));
        MOVES.forEach(column -> header.add(Message.of("export.column." + column).in(language)));
        boolean onSite = scenario.format() > 1;
        if (onSite) {
            SITE_MOVES.forEach(
                    column -> header.add(Message.of("export.column." + column).in(language)));
        }
        Site site = scenario.site();
        boolean turning = site.turns();
        if (turning) {
            header.add(Message.of("export.column.turns").in(language));
        }
        Map<String, Block> blocks = scenario.blocksById();
        Map<String, String> parkedAt = new HashMap<>();
        Map<Move.Kind, String> kinds = new EnumMap<>(Move.Kind.class);
        Map<Side, String> sides = new EnumMap<>(Side.class);
        List<List<Object>> rows = new ArrayList<>(List.of(header));
        int step = 0;
        int period = 0;
        for (Move move : moves) {
            step = move.period() == period ? step + 1 : 1;
            period = move.period();
            List<Object> row = new ArrayList<>(List.of(
                    day(scenario, period),
                    step,
                    kinds.computeIfAbsent(
                            move.kind(),
                            kind -> Message.of("yard.kind." + kind.key()).in(language)),
                    move.block(),
                    name(move.from(), site),
                    name(move.exit(), sides, language),
                    name(move.entry(), sides, language),
                    name(move.to(), site),
                    move.kind().extraLift() ? 1 : 0,
                    move.travel(site)));
            if (onSite) {
                row.addAll(haul(
                        move, Objects.requireNonNull(blocks.get(move.block())), site, parkedAt.remove(move.block())));
                if (move.kind() == Move.Kind.PARK) {
                    parkedAt.put(
                            move.block(), Objects.requireNonNull(move.from()).yard());
                }
            }
            if (turning) {
                row.add(String.join(", ", move.turningLots(site)));
            }
            rows.add(row);
        }
        return rows;
    }

    /** The values under {@link #SITE_MOVES}. The minutes are those of the whole move, loading and unloading included. */
    private static List<Object> haul(Move move, Block block, Site site, @Nullable String parkedAt) {
        int metres = move.metres(site, block, parkedAt);
        return List.of(
                Objects.requireNonNullElse(move.target(), move.source()).span().toString(),
                move.kind() == Move.Kind.STORE ? Objects.requireNonNullElse(block.origin(), "") : "",
                move.kind() == Move.Kind.RETRIEVE ? Objects.requireNonNullElse(block.destination(), "") : "",
                metres,
                Math.toIntExact(site.pace().minutes(1, metres)));
    }

    private static boolean namesFirstDay(Block block) {
        return block.arrive() == 1 || (block.depart() == 1 && !block.openEnded());
    }

    static Object day(Scenario scenario, int period) {
        LocalDate start = scenario.start();
        return start == null ? period : start.plusDays(period - 1L);
    }

    private static String name(@Nullable Cell cell, Site site) {
        return cell == null ? "" : site.lot(cell);
    }

    private static String name(@Nullable Side side, Map<Side, String> names, Locale language) {
        return side == null
                ? ""
                : names.computeIfAbsent(side, key -> key.label().in(language));
    }
}
