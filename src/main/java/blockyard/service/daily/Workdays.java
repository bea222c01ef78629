package blockyard.service.daily;

import blockyard.record.Conflict;
import blockyard.record.LiftReasons;
import blockyard.record.Logbook;
import blockyard.record.PlaceNames;
import blockyard.record.RemainingProblem;
import blockyard.record.Ticks;
import blockyard.record.WorkOrder;
import blockyard.record.YardEvent;
import blockyard.record.saved.StoredScenario;
import blockyard.service.Runs;
import blockyard.service.ScenarioChange;
import blockyard.service.Scenarios;
import blockyard.service.ScheduleEdits;
import blockyard.yard.Cell;
import blockyard.yard.Message;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Refusal;
import blockyard.yard.Span;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Running a yard from day to day: opening its record, ticking moves off, correcting it and closing a day. */
public final class Workdays {
    private static final int CACHED_PREVIEWS = 8;

    /** Blocks in one line of the history. */
    private static final int NAMED = 50;

    private final Records records;
    private final Scenarios scenarios;
    private final Runs runs;
    private final Cache<String, Logbook> previews =
            Caffeine.newBuilder().maximumSize(CACHED_PREVIEWS).softValues().build();

    public Workdays(Records records, Scenarios scenarios, Runs runs) {
        this.records = records;
        this.scenarios = scenarios;
        this.runs = runs;
    }

    public boolean underWay(long id) {
        return records.underWay(id);
    }

    /** The logbook or, until there is one, what it would be if it were opened on the first day. */
    public Logbook logbook(long id) {
        return records.find(id).orElseGet(() -> {
            StoredScenario stored = scenarios.get(id);
            return previews.get(
                    id + " " + stamp(stored), key -> Logbook.open(stored.scenario(), workingMoves(stored), 1));
        });
    }

    /** Changes whenever anything does that a page about the day shows. Read it before the logbook. */
    public String stamp(StoredScenario stored) {
        return stored.version() + "-" + stored.workingRun() + "-" + records.revision(stored.id());
    }

    /** The orders of any day. Those of a closed day are the moves that were made. */
    public List<WorkOrder> orders(long id, Logbook logbook, int period) {
        if (period >= logbook.today()) {
            return logbook.orders(period);
        }
        List<WorkOrder> orders = new ArrayList<>();
        for (YardEvent event : records.events(id, period)) {
            if (event instanceof YardEvent.Done done) {
                orders.add(new WorkOrder(orders.size() + 1, done.planned(), done.made()));
            }
        }
        return orders;
    }

    /** The reason for each extra lift among a day's orders, by the number of its line. */
    public Map<Integer, Message> reasons(Logbook logbook, int period, List<WorkOrder> orders) {
        if (orders.stream().noneMatch(order -> order.move().kind().extraLift())) {
            return Map.of();
        }
        Stream<Move> later =
                logbook.remaining().stream().filter(move -> move.period() > period && period >= logbook.today());
        List<Move> moves =
                Stream.concat(orders.stream().map(WorkOrder::move), later).toList();
        return LiftReasons.of(logbook.scenario(), moves).entrySet().stream()
                .filter(reason -> reason.getKey() < orders.size())
                .collect(Collectors.toMap(reason -> reason.getKey() + 1, Map.Entry::getValue));
    }

    /**
     * Opens the record on the morning of a period, or of the first working day after it, with the blocks where the working plan has them then.
     *
     * @param calendar the date that this period gets in a scenario without dates
     */
    public Logbook open(long id, int period, LocalDate calendar, String author) {
        return scenarios.change(id, change -> open(change, period, calendar, author));
    }

    Logbook open(ScenarioChange change, int period, LocalDate calendar, String author) {
        return records.find(change).orElseGet(() -> {
            StoredScenario stored = change.stored();
            int last = Math.max(1, stored.scenario().horizon());
            Refusal.unless(stored.workingRun() != null, "daily.refused.noPlan");
            Refusal.unless(
                    period >= 1 && period <= last,
                    "daily.refused.firstDay",
                    stored.scenario().day(1),
                    stored.scenario().day(last));
            if (stored.scenario().start() == null) {
                stored = scenarios.edit(change, author, ScheduleEdits.startOn(calendar.minusDays(period - 1L)));
            }
            Logbook logbook = Logbook.open(
                    stored.scenario(), workingMoves(stored), stored.scenario().workingDay(period));
            boolean repaired = runs.outdated(stored, runs.working(stored).orElseThrow());
            return records.open(change, logbook, author, repaired);
        });
    }

    /** Records a move of today as done: as planned, or to another cell. */
    public Logbook tick(long id, String move, @Nullable Cell elsewhere, String author) {
        return scenarios.change(id, change -> tick(change, move, elsewhere, null, author));
    }

    Logbook tick(ScenarioChange change, String move, @Nullable Cell elsewhere, @Nullable Span span, String author) {
        return update(change, author, logbook -> new Ticks(logbook).tick(move, elsewhere, span), (before, after) -> {
            YardEvent.Done done =
                    (YardEvent.Done) after.events().get(after.events().size() - 1);
            Place planned = done.planned().target();
            return done.made().equals(done.planned())
                    ? Message.of("daily.event.done", describe(after, done.made()))
                    : Message.of(
                            "daily.event.elsewhere",
                            describe(after, done.made()),
                            planned == null ? Message.of("daily.road") : name(after, planned));
        });
    }

    public Logbook undo(long id, String move, String author) {
        return scenarios.change(id, change -> undo(change, move, author));
    }

    Logbook undo(ScenarioChange change, String move, String author) {
        return update(
                change,
                author,
                logbook -> new Ticks(logbook).undo(move, version -> records.plan(change.id(), version)),
                (before, after) -> Message.of(
                        "daily.event.undone",
                        describe(before, new Ticks(before).order(move).move())));
    }

    /**
     * Records where a block really is.
     *
     * @param cell absent if it is not in the yard
     * @param span which way round a large block stands; if absent, it is inferred
     * @param seen the version of the plan that the author saw. Ticks leave it alone; another correction does not.
     */
    public Logbook correct(long id, String block, @Nullable Cell cell, @Nullable Span span, int seen, String author) {
        UnaryOperator<Logbook> correction = logbook -> {
            Logbook corrected = logbook.correct(block, cell, span);
            if (logbook.plan().version() != seen && !corrected.equals(logbook)) {
                throw new Conflict("daily.refused.recordChanged");
            }
            return corrected;
        };
        return scenarios.change(
                id, change -> update(change, author, correction, (before, after) -> correction(before, after, block)));
    }

    /** The line that a correction leaves in the history. */
    static Message correction(Logbook before, Logbook after, String block) {
        Place found = after.yard().placeOf(block);
        if (found == null) {
            return Message.of("daily.event.absent", block);
        }
        String other = before.yard().blockAt(found.cell());
        Place old = before.yard().placeOf(block);
        return other == null || other.equals(block) || old == null
                ? Message.of("daily.event.corrected", block, name(after, found))
                : Message.of("daily.event.swapped", block, name(after, found), other, name(after, old));
    }

    /**
     * Closes a day and goes on to the next working day. A repeat does nothing.
     *
     * @param done the moves that were made although nobody ticked them
     */
    public Logbook close(long id, int period, Collection<String> done, int next, String author) {
        return scenarios.change(id, change -> {
            Logbook logbook = records.find(change).orElseThrow(() -> new Refusal("daily.refused.notOpen"));
            if (period < logbook.today()
                    && next == logbook.today()
                    && made(id, logbook, period).containsAll(done)) {
                return logbook;
            }
            if (period != logbook.today()) {
                throw new Conflict("daily.refused.otherDay", logbook.scenario().day(logbook.today()));
            }
            done.forEach(new Ticks(logbook)::order);
            logbook.orders(period).stream()
                    .filter(order -> !order.done() && done.contains(order.id()))
                    .forEach(order -> tick(change, order.id(), null, null, author));
            return update(change, author, open -> open.closeUntil(next), (before, after) -> closing(before, next));
        });
    }

    private static Message closing(Logbook logbook, int next) {
        long undone = logbook.orders(logbook.today()).stream()
                .filter(order -> !order.done())
                .count();
        Message closed = Message.of("daily.event.closed", logbook.scenario().day(logbook.today()), undone);
        List<String> missed = logbook.missedBy(next);
        return missed.isEmpty()
                ? closed
                : Message.of(
                        "daily.event.missed",
                        closed,
                        missed.size(),
                        missed.stream().limit(NAMED).toList());
    }

    private List<String> made(long id, Logbook logbook, int period) {
        return orders(id, logbook, period).stream().map(WorkOrder::id).toList();
    }

    private Logbook update(
            ScenarioChange change, String author, UnaryOperator<Logbook> operation, Records.Summary summary) {
        return records.update(change, author, RemainingProblem.REPAIR, operation, summary);
    }

    private List<Move> workingMoves(StoredScenario stored) {
        return runs.working(stored)
                .map(run -> runs.timeline(run).plan().moves())
                .orElse(List.of());
    }

    private static Message describe(Logbook logbook, Move move) {
        return Message.of(
                "daily.move." + move.kind().key(),
                move.block(),
                name(logbook, move.source()),
                name(logbook, move.target()));
    }

    private static String name(Logbook logbook, @Nullable Place place) {
        return place == null ? "" : PlaceNames.of(logbook.scenario().site(), place);
    }
}
