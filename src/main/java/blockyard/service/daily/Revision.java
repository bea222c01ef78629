package blockyard.service.daily;

import blockyard.record.HistoryGuard;
import blockyard.record.YardRenames;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Closure;
import blockyard.yard.Message;
import blockyard.yard.Place;
import blockyard.yard.Scenario;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Another version of the schedule, set against the present one. Where it contradicts what has happened, the record
 * wins, and the block is listed among the exceptions.
 */
public final class Revision {
    /** A block whose dates, pin or particulars differ. */
    public record Moved(Block before, Block after) {}

    private final Scenario present;
    private final @Nullable HistoryGuard guard;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Block> added = new ArrayList<>();
    private final List<Moved> moved = new ArrayList<>();
    private final List<Block> dropped = new ArrayList<>();
    private final List<Message> exceptions = new ArrayList<>();
    private Scenario result;

    private Revision(Scenario present, @Nullable HistoryGuard guard) {
        this.present = present;
        this.guard = guard;
        this.result = present;
    }

    /** A schedule from a file. The site, its closures and the days off stay as they are. */
    public static Revision uploaded(Scenario present, @Nullable HistoryGuard guard, Scenario schedule) {
        Revision revision = new Revision(present, guard);
        // With one yard on each side it is the same one, whatever the file calls it.
        boolean oneYard = !present.site().severalYards() && !schedule.site().severalYards();
        revision.merge(
                schedule,
                oneYard ? YardRenames.between(schedule.site(), present.site()) : new YardRenames(Map.of()),
                false);
        revision.result = present.withBlocks(revision.blocks)
                .withStart(present.start() != null ? present.start() : schedule.start());
        return revision;
    }

    /** An earlier version of the whole scenario. */
    public static Revision restored(Scenario present, @Nullable HistoryGuard guard, Scenario earlier) {
        Revision revision = new Revision(present, guard);
        YardRenames toPresent = YardRenames.between(earlier.site(), present.site());
        revision.merge(earlier, toPresent, true);
        if (guard == null) {
            revision.exceptions.clear();
            revision.result = earlier;
        } else {
            YardRenames back = YardRenames.between(present.site(), earlier.site());
            List<Closure> closures = present.closures().stream()
                    .map(back::apply)
                    .filter(closure -> earlier.site().contains(closure.cell()))
                    .toList();
            revision.result = new Scenario(
                    earlier.name(),
                    present.start(),
                    earlier.site(),
                    revision.blocks.stream().map(back::apply).toList(),
                    closuresFrom(guard.today(), closures, earlier, revision.offset(earlier)),
                    earlier.daysOff());
        }
        return revision;
    }

    public Scenario result() {
        return result;
    }

    public List<Block> added() {
        return added;
    }

    public List<Moved> moved() {
        return moved;
    }

    public List<Block> dropped() {
        return dropped;
    }

    public List<Message> exceptions() {
        return exceptions;
    }

    /** Whether more than the blocks would change. */
    public boolean changesYard() {
        return !result.site().equals(present.site())
                || !result.daysOff().equals(present.daysOff())
                || !result.closures().equals(present.closures());
    }

    public boolean changesNothing() {
        return result.equals(present);
    }

    private void merge(Scenario other, YardRenames toPresent, boolean whole) {
        Map<String, Block> incoming = other.blocksById();
        incoming.replaceAll((id, block) -> toPresent.apply(block));
        int offset = offset(other);
        for (Block old : present.blocks()) {
            Block block = incoming.remove(old.id());
            if (block == null) {
                drop(old);
            } else {
                take(old, whole ? block : completed(block, old), offset);
            }
        }
        incoming.values().forEach(block -> take(null, block, offset));
    }

    /** A file that gives no pin, note, size, weight or shop for a block says nothing about the one it has. */
    private static Block completed(Block read, Block old) {
        return new Block(
                read.id(),
                read.arrive(),
                read.depart(),
                read.start(),
                read.pin() == null ? old.pin() : read.pin(),
                read.note().isEmpty() ? old.note() : read.note(),
                read.openEnded(),
                read.particulars().completedBy(old.particulars()));
    }

    /** The periods to add to the other version's, so that dates stay dates. */
    private int offset(Scenario other) {
        LocalDate ours = present.start();
        LocalDate theirs = other.start();
        return ours == null || theirs == null ? 0 : (int) ChronoUnit.DAYS.between(ours, theirs);
    }

    private void drop(Block old) {
        if (guard != null && guard.inYard(old.id())) {
            exceptions.add(Message.of("daily.revision.standing", old.id()));
            blocks.add(old);
        } else if (guard != null && (guard.left(old) || old.depart() < guard.today())) {
            blocks.add(old);
        } else {
            dropped.add(old);
        }
    }

    private void take(@Nullable Block old, Block wished, int offset) {
        String id = wished.id();
        int arrive = wished.at() != null ? 0 : wished.arrive() + offset;
        int today = guard == null ? 1 : guard.today();
        int depart = wished.openEnded() ? Math.max(wished.depart() + offset, today + 1) : wished.depart() + offset;
        if (old != null && guard != null && guard.left(old)) {
            noteIf(depart != old.depart(), "daily.revision.left", id);
            blocks.add(old);
        } else if (old != null && guard != null && guard.inYard(id)) {
            boolean asBefore = depart == old.depart() && wished.openEnded() == old.openEnded();
            int possible = asBefore ? depart : Math.max(depart, guard.earliestDeparture(id));
            noteIf(possible != depart && !wished.openEnded(), "daily.revision.due", id);
            Cell said = wished.at();
            noteIf(said != null && !said.equals(old.at()) && !guard.standsIn(id, said), "daily.revision.elsewhere", id);
            int arrived = old.arrive() > today ? Math.max(1, Math.min(arrive, possible)) : old.arrive();
            keep(old, dated(wished, arrived, possible, old.start()));
        } else if (depart < today) {
            noteIf(old == null || old.depart() != depart, "daily.revision.over", id);
            if (old != null) {
                drop(old);
            }
        } else if (guard == null && wished.at() != null) {
            keep(old, dated(wished, 0, depart, wished.start()));
        } else if (guard == null && old != null && old.at() != null && arrive <= 1) {
            keep(old, dated(wished, 0, depart, old.start()));
        } else {
            int possible = old != null && old.at() == null && old.arrive() == arrive ? arrive : Math.max(arrive, today);
            noteIf(possible != arrive, "daily.revision.late", id);
            keep(old, dated(wished, possible, depart, null));
        }
    }

    private static Block dated(Block block, int arrive, int depart, @Nullable Place start) {
        return new Block(
                block.id(), arrive, depart, start, block.pin(), block.note(), block.openEnded(), block.particulars());
    }

    private void keep(@Nullable Block old, Block block) {
        blocks.add(block);
        if (old == null) {
            added.add(block);
        } else if (old.arrive() != block.arrive()
                || old.openEnded() != block.openEnded()
                || (old.depart() != block.depart() && !block.openEnded())
                || !Objects.equals(old.at(), block.at())
                || !Objects.equals(old.pin(), block.pin())
                || !old.particulars().equals(block.particulars())) {
            moved.add(new Moved(old, block));
        }
    }

    private void noteIf(boolean exception, String key, String block) {
        if (exception) {
            exceptions.add(Message.of(key, block));
        }
    }

    /** The present closures for the days before today, and the other version's from today on. */
    private static List<Closure> closuresFrom(int today, List<Closure> present, Scenario other, int offset) {
        if (offset == 0 && present.equals(other.closures())) {
            return present;
        }
        List<Closure> closures = new ArrayList<>();
        for (Closure closure : present) {
            if (closure.first() < today) {
                closures.add(new Closure(closure.cell(), closure.first(), Math.min(closure.last(), today - 1)));
            }
        }
        for (Closure closure : other.closures()) {
            if (closure.last() + offset >= today) {
                closures.add(new Closure(
                        closure.cell(), Math.max(closure.first() + offset, today), closure.last() + offset));
            }
        }
        return closures;
    }
}
