package blockyard.planning.daily;

import blockyard.planning.Conflict;
import blockyard.scheduling.Trips;
import blockyard.store.Deed;
import blockyard.store.WorkPlan;
import blockyard.yard.Cell;
import blockyard.yard.IllegalPlan;
import blockyard.yard.Move;
import blockyard.yard.Occupancy;
import blockyard.yard.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the crew records during a day. Only what a transporter could have done is taken, so the record stays legal. Each
 * operation can be repeated without effect, because phones send things twice.
 */
public record Shift(Logbook logbook) {
    /** The cells that a move's block could be set down in right now, other than the planned one. */
    public List<Cell> alternatives(Order order) {
        Occupancy yard = logbook.yard();
        return logbook.scenario().yard().usableCells().stream()
                .filter(cell -> !cell.equals(order.planned().to()))
                .filter(cell -> diverted(order.planned(), cell, yard).isPresent())
                .toList();
    }

    /** The line of today's orders that a tick of this move is about. */
    public Order order(String id) {
        List<Order> orders = logbook.orders(logbook.today()).stream()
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
    Logbook tick(String id, @Nullable Cell elsewhere) {
        Order order = order(id);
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
            return logbook.with(new Deed.Done(logbook.plan().version(), planned, planned));
        }
        Refusal.unless(planned.kind() != Move.Kind.RETRIEVE, "daily.refused.leaving", planned.block());
        Move made = diverted(planned, elsewhere, logbook.yard())
                .orElseThrow(() -> new Refusal("daily.refused.unreachable", planned.block(), elsewhere));
        Logbook next = logbook.with(new Deed.Done(logbook.plan().version(), planned, made));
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
    Logbook undo(String id, IntFunction<WorkPlan> plans) {
        int index = latestTick(id);
        if (index < 0) {
            order(id);
            return logbook;
        }
        List<Deed> deeds = new ArrayList<>(logbook.deeds());
        Deed.Done tick = (Deed.Done) deeds.remove(index);
        requireIndependent(tick, index, deeds);
        Logbook before = logbook.withDeeds(deeds);
        if (tick.plan() == logbook.plan().version()) {
            return before.following(before.guide());
        }
        if (index == deeds.size()
                && !tick.made().equals(tick.planned())
                && tick.plan() + 1 == logbook.plan().version()) {
            WorkPlan earlier = plans.apply(tick.plan());
            return before.following(
                    new Logbook(before.scenario(), before.today(), before.morning(), deeds, earlier).guide());
        }
        return before.following(Stream.concat(Stream.of(tick.planned()), logbook.guide().stream())
                .toList());
    }

    /** Brings a yard up to date with a deed. */
    static void enter(Deed deed, Occupancy yard) {
        Cell cell = deed.cell();
        if (deed instanceof Deed.Done done && done.made().kind() == Move.Kind.PARK) {
            yard.apply(done.made());
        } else if (cell == null) {
            yard.remove(deed.block());
        } else {
            Cell old = yard.cellOf(deed.block());
            String other = yard.blockAt(cell);
            if (other != null && old != null) {
                yard.remove(other);
            }
            yard.place(deed.block(), cell);
            if (other != null && old != null && !old.equals(cell)) {
                yard.place(other, old);
            }
        }
    }

    /** A move may be ticked ahead of others, as long as it is possible now and they all still are afterwards. */
    private void requireItsTurn(Order order) {
        List<Order> skipped = logbook.orders(logbook.today()).stream()
                .filter(other -> !other.done() && other.number() < order.number())
                .toList();
        Occupancy ahead = logbook.yard();
        if (makes(ahead, order.planned())) {
            for (Order other : skipped) {
                if (!makes(ahead, other.planned())) {
                    throw tooEarly(other);
                }
            }
            return;
        }
        Occupancy inTurn = logbook.yard();
        for (Order other : skipped) {
            inTurn.apply(other.planned());
            if (makes(inTurn.copy(), order.planned())) {
                throw tooEarly(other);
            }
        }
        throw new IllegalStateException("The plan holds an impossible move: " + order);
    }

    private static Refusal tooEarly(Order first) {
        return new Refusal(
                "daily.refused.tooEarly", first.number(), first.planned().block());
    }

    private void requireIndependent(Deed.Done tick, int index, List<Deed> others) {
        Occupancy yard = new Occupancy(logbook.scenario().yard());
        logbook.morning().forEach(yard::place);
        others.subList(0, index).forEach(deed -> enter(deed, yard));
        for (Deed later : others.subList(index, others.size())) {
            boolean possible = !later.block().equals(tick.block())
                    && (later instanceof Deed.Done done ? makes(yard, done.made()) : corrects(yard, later, tick));
            Refusal.unless(possible, "daily.refused.builtOn", later.block());
        }
    }

    private static boolean corrects(Occupancy yard, Deed correction, Deed.Done tick) {
        Cell cell = correction.cell();
        boolean apart = cell == null
                || !(cell.equals(tick.made().from()) || cell.equals(tick.made().to()));
        if (apart) {
            enter(correction, yard);
        }
        return apart;
    }

    private int latestTick(String id) {
        int index = logbook.deeds().size() - 1;
        while (index >= 0
                && !(logbook.deeds().get(index) instanceof Deed.Done done
                        && Order.idOf(done.planned()).equals(id))) {
            index--;
        }
        return index;
    }

    private boolean touchedAfter(int index) {
        List<Deed> deeds = logbook.deeds();
        return deeds.stream()
                .skip(index + 1L)
                .anyMatch(deed -> deed.block().equals(deeds.get(index).block()));
    }

    private static Optional<Move> diverted(Move planned, Cell to, Occupancy yard) {
        String block = planned.block();
        Cell from = yard.cellOf(block);
        if (planned.kind() == Move.Kind.RETRIEVE || !yard.free(to)) {
            return Optional.empty();
        }
        if (planned.from() != null) {
            return from != null && from.equals(planned.from())
                    ? Trips.relocation(yard, planned.period(), block, from, to)
                    : Optional.empty();
        }
        boolean ready = from == null && yard.parked().contains(block) == (planned.kind() == Move.Kind.RETURN);
        return Trips.side(yard, to)
                .filter(entry -> ready)
                .map(entry -> new Move(planned.period(), planned.kind(), block, null, null, entry, to));
    }

    private static boolean makes(Occupancy yard, Move move) {
        try {
            yard.apply(move);
            return true;
        } catch (IllegalPlan impossible) {
            return false;
        }
    }
}
