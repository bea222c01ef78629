package blockyard.service;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Closure;
import blockyard.yard.Limits;
import blockyard.yard.Message;
import blockyard.yard.Particulars;
import blockyard.yard.Place;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Changes to the list of blocks. */
public final class ScheduleEdits {
    /**
     * A block as somebody typed it.
     *
     * @param arrive a period; 0 or less lies before the schedule's first day. A standing block has none.
     * @param depart absent if it is not known yet
     * @param particulars absent if they are to stay as they are
     */
    public record Entry(
            String id,
            @Nullable Integer arrive,
            @Nullable Integer depart,
            String note,
            @Nullable Particulars particulars) {
        public Entry(String id, @Nullable Integer arrive, @Nullable Integer depart, String note) {
            this(id, arrive, depart, note, null);
        }
    }

    private ScheduleEdits() {}

    public static Edit add(Entry entry) {
        return new Edit(Message.of("planning.edit.added", entry.id()), scenario -> put(scenario, null, entry));
    }

    public static Edit change(String id, Entry entry) {
        return new Edit(Message.of("planning.edit.changed", id), scenario -> put(scenario, scenario.block(id), entry));
    }

    public static Edit delete(String id) {
        return new Edit(Message.of("planning.edit.deleted", id), scenario -> {
            List<Block> blocks = new ArrayList<>(scenario.blocks());
            blocks.remove(scenario.block(id));
            return scenario.withBlocks(blocks);
        });
    }

    /** Gives period 1 a date. Every block keeps its period, so its dates move along. */
    public static Edit startOn(LocalDate date) {
        return new Edit(Message.of("planning.edit.started", date), scenario -> scenario.withStart(date));
    }

    /** The period in which a block with no departure yet is taken to leave: the end of the schedule. */
    static int openEnd(List<Block> blocks, int arrive) {
        int last = blocks.stream()
                .mapToInt(block -> block.openEnded() ? block.depart() : block.depart() + 1)
                .max()
                .orElse(0);
        return Math.min(Limits.PERIODS, Math.max(last, arrive + 1));
    }

    /** Blocks with no departure yet stay to the end, however far that has moved. */
    static Scenario withOpenEnds(Scenario scenario, List<Block> blocks) {
        int end = openEnd(blocks, 0);
        return scenario.withBlocks(blocks.stream()
                .map(block -> block.openEnded() ? block.openEndedUntil(end) : block)
                .toList());
    }

    private static Scenario put(Scenario before, @Nullable Block old, Entry entry) {
        int place = old == null ? before.blocks().size() : before.blocks().indexOf(old);
        int daysEarlier = entry.arrive() == null ? 0 : Math.max(0, 1 - entry.arrive());
        Scenario scenario = daysEarlier == 0 ? before : startingEarlier(before, daysEarlier);
        List<Block> blocks = new ArrayList<>(scenario.blocks());
        int arrive = entry.arrive() == null ? 0 : entry.arrive() + daysEarlier;
        Particulars particulars =
                Objects.requireNonNullElse(entry.particulars(), old == null ? Particulars.NONE : old.particulars());
        Block block = new Block(
                entry.id(),
                arrive,
                entry.depart() == null ? openEnd(blocks, arrive) : entry.depart() + daysEarlier,
                old == null ? null : startOf(scenario, old, particulars),
                old == null ? null : old.pin(),
                entry.note(),
                entry.depart() == null,
                particulars);
        if (old == null) {
            blocks.add(block);
        } else {
            blocks.set(place, block);
        }
        return withOpenEnds(scenario, blocks);
    }

    /** A standing block keeps its north-west cell when its size changes. */
    private static @Nullable Place startOf(Scenario scenario, Block block, Particulars particulars) {
        Cell at = block.at();
        return at == null
                ? null
                : StartingPlaces.choose(
                        scenario.site().yard(at.yard()), scenario.blocks(), block, particulars, at, Orientation.ANY);
    }

    /** Moves the first day back and keeps every date. Standing blocks tie the schedule to the day they were seen on. */
    private static Scenario startingEarlier(Scenario scenario, int days) {
        LocalDate start = scenario.start();
        if (start == null || scenario.blocks().stream().anyMatch(block -> block.at() != null)) {
            throw new Refusal("planning.beforeFirstDay", scenario.day(1));
        }
        Refusal.unless(scenario.horizon() + days <= Limits.PERIODS, "planning.farBack", Limits.PERIODS);
        Stream<Block> blocks = scenario.blocks().stream()
                .map(old -> new Block(
                        old.id(),
                        old.arrive() + days,
                        old.depart() + days,
                        null,
                        old.pin(),
                        old.note(),
                        old.openEnded(),
                        old.particulars()));
        Stream<Closure> closures =
                scenario.closures().stream().map(old -> new Closure(old.cell(), old.first() + days, old.last() + days));
        return new Scenario(
                scenario.name(),
                start.minusDays(days),
                scenario.site(),
                blocks.toList(),
                closures.toList(),
                scenario.daysOff());
    }
}
