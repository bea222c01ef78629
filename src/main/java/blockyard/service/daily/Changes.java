package blockyard.service.daily;

import blockyard.record.Logbook;
import blockyard.service.Edit;
import blockyard.service.ScheduleEdits;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Closure;
import blockyard.yard.Message;
import blockyard.yard.Misfit;
import blockyard.yard.Particulars;
import blockyard.yard.Place;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Site;
import blockyard.yard.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The edits that come up while a yard is being run. Cancelling a block is in {@link ScheduleEdits}. */
public final class Changes {
    private Changes() {}

    /** Moves a block's arrival, its departure or both. A date that is absent stays as it is. */
    public static Edit moveDates(Scenario scenario, String id, @Nullable Integer arrive, @Nullable Integer depart) {
        Block block = scenario.block(id);
        Refusal.unless(arrive != null || depart != null, "daily.refused.noDate");
        Refusal.unless(arrive == null || block.at() == null, "daily.past.arrived", id);
        Integer keptArrival = block.at() == null ? block.arrive() : null;
        Integer keptDeparture = block.openEnded() ? null : block.depart();
        ScheduleEdits.Entry entry = new ScheduleEdits.Entry(
                id, arrive != null ? arrive : keptArrival, depart != null ? depart : keptDeparture, block.note());
        List<Message> moved = new ArrayList<>();
        if (arrive != null) {
            moved.add(Message.of("daily.edit.arrival", scenario.day(arrive)));
        }
        if (depart != null) {
            moved.add(Message.of("daily.edit.departure", scenario.day(depart)));
        }
        return new Edit(
                Message.of("daily.edit.dates", id, moved),
                ScheduleEdits.change(id, entry).change());
    }

    /** Adds a block, unless no yard can take it. */
    public static Edit add(ScheduleEdits.Entry entry, Particulars particulars) {
        Edit plain = ScheduleEdits.add(entry);
        return new Edit(plain.summary(), present -> {
            Scenario added = plain.change().apply(present);
            Block block = added.block(entry.id()).with(particulars);
            Misfit.requireNone(added.withBlocks(List.of(block)));
            return added.withBlocks(added.blocks().stream()
                    .map(each -> each.id().equals(block.id()) ? block : each)
                    .toList());
        });
    }

    public static Edit close(Scenario scenario, Closure closure) {
        Message summary = Message.of(
                "daily.edit.closed",
                scenario.site().lot(closure.cell()),
                scenario.day(closure.first()),
                scenario.day(closure.last()));
        return new Edit(summary, present -> {
            List<Closure> closures = new ArrayList<>(present.closures());
            if (!closures.contains(closure)) {
                closures.add(closure);
            }
            return present.withClosures(closures);
        });
    }

    /** Ends the closures of a cell that begin on a day. The days before today stay closed. */
    public static Edit reopen(Site site, Cell cell, int first, int today) {
        return new Edit(Message.of("daily.edit.reopened", site.lot(cell)), present -> {
            List<Closure> closures = new ArrayList<>(present.closures());
            Refusal.unless(
                    closures.removeIf(closure ->
                            closure.cell().equals(cell) && closure.first() == first && closure.last() >= today),
                    "daily.refused.noClosure",
                    site.lot(cell));
            if (first < today) {
                closures.add(new Closure(cell, first, today - 1));
            }
            return present.withClosures(closures);
        });
    }

    /** Before the record is started: where a block really stands on the first morning. It may swap with another. */
    public static Edit correctStart(Logbook logbook, String id, Cell cell, @Nullable Span span) {
        Refusal.unless(logbook.scenario().block(id).start() != null, "daily.refused.notOpen");
        Logbook corrected = logbook.correct(id, cell, span);
        Map<String, Place> places = corrected.yard().places();
        return new Edit(
                Workdays.correction(logbook, corrected, id),
                present -> present.withBlocks(present.blocks().stream()
                        .map(block -> places.containsKey(block.id()) ? block.standingAt(places.get(block.id())) : block)
                        .toList()));
    }

    /** Fixes a block to a cell, or frees it. */
    public static Edit pin(Site site, String id, @Nullable Cell cell) {
        Message summary = cell == null
                ? Message.of("daily.edit.unpinned", id)
                : Message.of("daily.edit.pinned", id, site.lot(cell));
        return new Edit(summary, present -> {
            Block pinned = present.block(id);
            return present.withBlocks(present.blocks().stream()
                    .map(block -> block.equals(pinned) ? block.pinnedTo(cell) : block)
                    .toList());
        });
    }
}
