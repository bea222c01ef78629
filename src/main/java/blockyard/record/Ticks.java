package blockyard.record;

import blockyard.yard.Cell;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Refusal;
import blockyard.yard.Trips;
import blockyard.yard.YardState;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the crew records during a day. Only what a transporter could have done is taken, so the record stays legal. Each
 * operation can be repeated without effect, because phones send things twice.
 */
public record Ticks(Logbook logbook) {
    /** The cells that a move's block could be set down in right now, other than the planned one. */
    public List<Cell> alternatives(WorkOrder order) {
        YardState yard = logbook.yard();
        return logbook.scenario().yard().usableCells().stream()
                .filter(cell -> !cell.equals(order.planned().to()))
                .filter(cell -> diverted(order.planned(), cell, yard).isPresent())
                .toList();
    }

    /** The line of today's orders that a tick of this move is about. */
    public WorkOrder order(String id) {
        List<WorkOrder> orders = logbook.orders(logbook.today()).stream()
                .filter(order -> order.id().equals(id))
                .toList();
        int tick = latestTick(id);
        boolean justDone = tick >= 0 && !touchedAfter(tick);
        return orders.stream()
                .filter(order -> order.done() == justDone)
                .findFirst()
                .or(() -> orders.stream().findFirst())
                .orElseThrow(() -> new Conflict("daily.refused.gone"));
    }

    /** Records a move as done: as planned, or to another cell. */
    public Logbook tick(String id, @Nullable Cell elsewhere) {
        WorkOrder order = order(id);
        Move planned = order.planned();
        Cell to = order.move().to();
        if (order.done()) {
            if (elsewhere != null && to != null && !elsewhere.equals(to)) {
                throw new Conflict("daily.refused.doneAlready", planned.block(), to);
            }
            return logbook;
        }
        if (elsewhere == null || elsewhere.equals(to)) {
            requireItsTurn(order);
            return logbook.with(new YardEvent.Done(logbook.plan().version(), planned, planned));
        }
        Refusal.unless(planned.kind() != Move.Kind.RETRIEVE, "daily.refused.leaving", planned.block());
        Move made = diverted(planned, elsewhere, logbook.yard())
                .orElseThrow(() -> new Refusal("daily.refused.unreachable", planned.block(), elsewhere));
        Logbook next = logbook.with(new YardEvent.Done(logbook.plan().version(), planned, made));
        // The block's other moves of today were made for the cell that it did not go to.
        return next.following(next.remaining().stream()
                .filter(move -> move.period() > logbook.today() || !move.block().equals(made.block()))
                .toList());
    }

    /**
     * Takes back a tick of today.
     *
     * @param plans gives an earlier version of the plan, so that undoing "somewhere else" undoes its repair too
     */
    public Logbook undo(String id, IntFunction<WorkPlan> plans) {
        int index = latestTick(id);
        if (index < 0) {
            order(id);
            return logbook;
        }
        List<YardEvent> events = new ArrayList<>(logbook.events());
        YardEvent.Done tick = (YardEvent.Done) events.remove(index);
        requireIndependent(tick, index, events);
        Logbook before = logbook.withEvents(events);
        if (tick.plan() == logbook.plan().version()) {
            return before.following(before.referenceMoves());
        }
        if (index == events.size()
                && !tick.made().equals(tick.planned())
                && tick.plan() + 1 == logbook.plan().version()) {
            WorkPlan earlier = plans.apply(tick.plan());
            return before.following(
                    new Logbook(before.scenario(), before.today(), before.morning(), events, earlier).referenceMoves());
        }
        return before.following(Stream.concat(Stream.of(tick.planned()), logbook.referenceMoves().stream())
                .toList());
    }

    /** A move may be ticked ahead of others, as long as it is possible now and they all still are afterwards. */
    private void requireItsTurn(WorkOrder order) {
        List<WorkOrder> skipped = logbook.orders(logbook.today()).stream()
                .filter(other -> !other.done() && other.number() < order.number())
                .toList();
        YardState ahead = logbook.yard();
        if (ahead.tryTo(order.planned())) {
            for (WorkOrder other : skipped) {
                if (!ahead.tryTo(other.planned())) {
                    throw tooEarly(other);
                }
            }
            return;
        }
        YardState inTurn = logbook.yard();
        for (WorkOrder other : skipped) {
            inTurn.apply(other.planned());
            if (inTurn.allows(order.planned())) {
                throw tooEarly(other);
            }
        }
        throw new IllegalStateException("The plan holds an impossible move: " + order);
    }

    private static Refusal tooEarly(WorkOrder first) {
        return new Refusal(
                "daily.refused.tooEarly", first.number(), first.planned().block());
    }

    private void requireIndependent(YardEvent.Done tick, int index, List<YardEvent> others) {
        YardState yard = new YardState(logbook.scenario().site(), logbook.morning());
        others.subList(0, index).forEach(event -> event.enterIn(yard));
        for (YardEvent later : others.subList(index, others.size())) {
            boolean possible = !later.block().equals(tick.block())
                    && (later instanceof YardEvent.Done done ? yard.tryTo(done.made()) : corrects(yard, later, tick));
            Refusal.unless(possible, "daily.refused.builtOn", later.block());
        }
    }

    private static boolean corrects(YardState yard, YardEvent correction, YardEvent.Done tick) {
        Cell cell = correction.cell();
        boolean apart = cell == null
                || !(cell.equals(tick.made().from()) || cell.equals(tick.made().to()));
        if (apart) {
            correction.enterIn(yard);
        }
        return apart;
    }

    private int latestTick(String id) {
        int index = logbook.events().size() - 1;
        while (index >= 0
                && !(logbook.events().get(index) instanceof YardEvent.Done done
                        && WorkOrder.idOf(done.planned()).equals(id))) {
            index--;
        }
        return index;
    }

    private boolean touchedAfter(int index) {
        List<YardEvent> events = logbook.events();
        return events.stream()
                .skip(index + 1L)
                .anyMatch(event -> event.block().equals(events.get(index).block()));
    }

    private static Optional<Move> diverted(Move planned, Cell to, YardState yard) {
        String block = planned.block();
        boolean ready = Objects.equals(yard.cellOf(block), planned.from())
                && yard.parked().contains(block) == (planned.kind() == Move.Kind.RETURN);
        return ready && planned.kind() != Move.Kind.RETRIEVE
                ? Trips.to(yard, planned.period(), block, Place.of(to))
                : Optional.empty();
    }
}
