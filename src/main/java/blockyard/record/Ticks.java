package blockyard.record;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.PlacementRule;
import blockyard.yard.Refusal;
import blockyard.yard.Site;
import blockyard.yard.Span;
import blockyard.yard.Trips;
import blockyard.yard.Yard;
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
    /** The places of a yard that an open move's block could be set down in right now, other than the planned one. */
    public List<Place> alternatives(WorkOrder order, Yard yard, Span span) {
        if (order.done() || !PlacementRule.spans(blockOf(order), yard).contains(span)) {
            return List.of();
        }
        YardState state = logbook.yard();
        return yard.usablePlaces(span)
                .filter(place -> !place.equals(order.planned().target()))
                .filter(place -> diverted(order.planned(), place, state).isPresent())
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
        return tick(id, elsewhere, null);
    }

    /** The same for a block that may be large. Without a span it stands as planned, if that is possible there. */
    public Logbook tick(String id, @Nullable Cell elsewhere, @Nullable Span span) {
        WorkOrder order = order(id);
        Move planned = order.planned();
        Place target = order.move().target();
        boolean asListed = elsewhere == null || order.endsAt(elsewhere, span);
        if (order.done()) {
            if (!asListed && target != null) {
                throw new Conflict(
                        "daily.refused.doneAlready",
                        planned.block(),
                        PlaceNames.of(logbook.scenario().site(), target));
            }
            return logbook;
        }
        if (elsewhere == null || asListed) {
            requireItsTurn(order);
            Logbook ticked = logbook.with(new YardEvent.Done(logbook.plan().version(), planned, planned));
            // A block on the road cannot be due, so parking or returning one that is due changes the day of its
            // retrieve.
            boolean onOrOffTheRoad = planned.kind() == Move.Kind.PARK || planned.kind() == Move.Kind.RETURN;
            return onOrOffTheRoad && blockOf(order).depart() <= logbook.today()
                    ? ticked.following(ticked.remaining())
                    : ticked;
        }
        Refusal.unless(planned.kind() != Move.Kind.RETRIEVE, "daily.refused.leaving", planned.block());
        Move made = tripTo(order, elsewhere, span);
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
        boolean apart = correction.places().stream()
                .flatMap(place -> place.cells().stream())
                .noneMatch(cell -> tick.places().stream().anyMatch(place -> place.covers(cell)));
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

    private Move tripTo(WorkOrder order, Cell cell, @Nullable Span given) {
        Site site = logbook.scenario().site();
        Block block = blockOf(order);
        Yard yard = site.yard(cell.yard());
        PlacementRule.broken(block, yard).ifPresent(rule -> {
            throw new Refusal("daily.refused.notThere", block.id(), site.lot(cell), rule.reason());
        });
        List<Span> spans = PlacementRule.spans(block, yard);
        if (given != null && !spans.contains(given)) {
            throw new Refusal(
                    "daily.refused.span",
                    block.id(),
                    spans.stream().map(Span::toString).toList());
        }
        Stream<Span> planned =
                Stream.ofNullable(order.planned().target()).map(Place::span).filter(spans::contains);
        YardState state = logbook.yard();
        return (given != null ? Stream.of(given) : Stream.concat(planned, spans.stream()))
                .map(span -> new Place(cell, span))
                .filter(site::usable)
                .flatMap(place -> diverted(order.planned(), place, state).stream())
                .findFirst()
                .orElseThrow(() -> new Refusal("daily.refused.unreachable", block.id(), site.lot(cell)));
    }

    private Block blockOf(WorkOrder order) {
        return logbook.scenario().block(order.planned().block());
    }

    private static Optional<Move> diverted(Move planned, Place to, YardState yard) {
        String block = planned.block();
        boolean ready = Objects.equals(yard.placeOf(block), planned.source())
                && yard.parked().contains(block) == (planned.kind() == Move.Kind.RETURN);
        return ready && planned.kind() != Move.Kind.RETRIEVE
                ? Trips.to(yard, planned.period(), block, to)
                : Optional.empty();
    }
}
