package blockyard.record;

import blockyard.scheduling.slips.SlipModel;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Limits;
import blockyard.yard.Message;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Span;
import blockyard.yard.YardState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The yard as it really stands, and the plan from here on. Each operation returns the next logbook, whose plan is legal
 * again. {@link Ticks} has the operations of the crew.
 *
 * @param today the first period that has not been closed, whatever the calendar says
 * @param morning where the blocks stood when it began
 * @param events what has happened since
 */
public record Logbook(Scenario scenario, int today, Map<String, Place> morning, List<YardEvent> events, WorkPlan plan) {
    /** In days. Closing cannot be undone, so a mistyped month or year must not get through. */
    private static final int LONGEST_BREAK = 21;

    public Logbook {
        morning = Map.copyOf(morning);
        events = List.copyOf(events);
    }

    /** Opens the record on a day, taking it that the plan was followed until then. The plan may be outdated. */
    public static Logbook open(Scenario scenario, List<Move> moves, int today) {
        Logbook first =
                new Logbook(scenario, 1, YardState.atStart(scenario).places(), List.of(), new WorkPlan(1, moves, null));
        Logbook fitted = first.following(moves);
        if (today > 1 && fitted.plan.trouble() != null) {
            throw new Refusal(fitted.plan.trouble());
        }
        List<Move> ahead = fitted.plan.moves().stream()
                .filter(move -> move.period() >= today)
                .toList();
        WorkPlan plan = new WorkPlan(1, ahead, fitted.plan.trouble());
        Logbook opened = new Logbook(scenario, today, fitted.placesBefore(today), List.of(), plan);
        // On the plan's last day, blocks with no departure yet would otherwise be ordered out.
        return today > 1 ? opened.following(ahead) : opened;
    }

    /** The yard at this moment, with today's closures in force. */
    public YardState yard() {
        YardState yard = new YardState(scenario.site(), morning);
        events.forEach(event -> event.enterIn(yard));
        yard.close(scenario.closedIn(today));
        return yard;
    }

    /** Where the blocks stand on the morning of today or a later day, if the plan is followed. */
    public Map<String, Place> placesBefore(int period) {
        if (period <= today) {
            return morning;
        }
        YardState state = yard();
        remaining().stream().takeWhile(move -> move.period() < period).forEach(state::follow);
        return state.places();
    }

    /** The work orders of today or a later day. What was done under earlier versions of the plan comes first. */
    public List<WorkOrder> orders(int period) {
        List<WorkOrder> orders = new ArrayList<>();
        List<YardEvent.Done> ticks = new ArrayList<>();
        for (YardEvent event : period == today ? events : List.<YardEvent>of()) {
            if (event instanceof YardEvent.Done done && done.plan() == plan.version()) {
                ticks.add(done);
            } else if (event instanceof YardEvent.Done done) {
                orders.add(new WorkOrder(orders.size() + 1, done.planned(), done.made()));
            }
        }
        for (Move move : plan.trouble() == null ? plan.moves() : List.<Move>of()) {
            if (move.period() == period) {
                int tick = IntStream.range(0, ticks.size())
                        .filter(index -> ticks.get(index).planned().equals(move))
                        .findFirst()
                        .orElse(-1);
                orders.add(new WorkOrder(
                        orders.size() + 1,
                        move,
                        tick < 0 ? null : ticks.remove(tick).made()));
            }
        }
        return orders;
    }

    /** The moves that are still to make, today's first. */
    public List<Move> remaining() {
        Stream<Move> open =
                orders(today).stream().filter(order -> !order.done()).map(WorkOrder::planned);
        return plan.trouble() != null
                ? List.of()
                : Stream.concat(open, plan.moves().stream().filter(move -> move.period() > today))
                        .toList();
    }

    /** The blocks that are still in the yard although their day has passed. */
    public List<Block> overdue() {
        YardState yard = yard();
        return scenario.blocks().stream()
                .filter(block -> scenario.workingDay(block.depart()) < today
                        && !block.openEnded()
                        && yard.cellOf(block.id()) != null)
                .toList();
    }

    /** The blocks that have arrived, or should have, and have no store on today's orders. */
    public List<Block> waiting() {
        Map<String, Place> tonight = placesBefore(today + 1);
        return scenario.blocks().stream()
                .filter(block -> plan.trouble() == null
                        && scenario.asWorked(block).needsCellAfter(today)
                        && !tonight.containsKey(block.id()))
                .toList();
    }

    /**
     * Takes a changed scenario and repairs the plan.
     *
     * @throws Refusal if the change would leave no legal plan
     */
    public Logbook changedTo(Scenario changed) {
        return changedTo(changed, SlipModel.NONE);
    }

    /** The same in a yard whose dates move as a model says. */
    public Logbook changedTo(Scenario changed, SlipModel model) {
        Logbook carried = carriedOverTo(changed);
        Logbook next = carried.following(carried.referenceMoves(), model);
        if (plan.trouble() == null && next.plan.trouble() != null) {
            throw new Refusal(next.plan.trouble());
        }
        return next;
    }

    /** Records where a block really is: in a cell, or not in the yard at all. */
    public Logbook correct(String block, @Nullable Cell cell) {
        return correct(block, cell, null);
    }

    /** The same for a block that may be large: the cell is its north-west one, and the span may be left to be inferred. */
    public Logbook correct(String block, @Nullable Cell cell, @Nullable Span span) {
        YardState yard = yard();
        Block found = scenario.block(block);
        Place place = cell == null ? null : new Corrections(scenario, yard).place(found, cell, span);
        if (Objects.equals(place, yard.placeOf(block)) && !yard.parked().contains(block)) {
            return this;
        }
        return with(new YardEvent.Correction(block, place)).following(referenceMoves());
    }

    /** Goes on to a later day. Whatever is not done by then is carried over, and due blocks stay in their cells. */
    public Logbook closeUntil(int next) {
        YardState yard = yard();
        Refusal.unless(yard.parked().isEmpty(), "daily.refused.parked", yard.parked());
        Refusal.unless(next > today, "daily.refused.nextDay", scenario.day(today));
        int latest = Math.max(today + LONGEST_BREAK, scenario.workingDay(today + 1));
        Refusal.unless(next <= latest, "daily.refused.longBreak", scenario.day(next), LONGEST_BREAK);
        Refusal.unless(next < Limits.PERIODS, "daily.refused.farOff", Limits.PERIODS);
        Refusal.unless(
                !scenario.dayOff(next),
                "daily.refused.dayOff",
                scenario.day(next),
                scenario.day(scenario.workingDay(next)));
        return new Logbook(scenario, next, yard.places(), List.of(), plan).following(referenceMoves());
    }

    /** The blocks that have not come in and are due by a later day, so that closing until then leaves them outside. */
    public List<String> missedBy(int next) {
        YardState yard = yard();
        return scenario.blocks().stream()
                .map(scenario::asWorked)
                .filter(block -> today < block.depart() && block.depart() <= next && yard.cellOf(block.id()) == null)
                .filter(block -> !block.passesThrough() && !block.openEnded())
                .map(Block::id)
                .toList();
    }

    /**
     * Goes back to the plan of an earlier moment of this day, as far as the ticks since then allow.
     *
     * @param withdrawn a correction to take out of the record, which must be its last event
     */
    public Logbook revertedTo(Logbook earlier, @Nullable YardEvent withdrawn) {
        List<Move> reference = new ArrayList<>(earlier.referenceMoves());
        for (YardEvent event : events) {
            if (event instanceof YardEvent.Done done && !earlier.events.contains(done)) {
                reference.remove(done.made());
            }
        }
        return (withdrawn == null ? this : withEvents(events.subList(0, events.size() - 1))).following(reference);
    }

    public RemainingProblem remainingProblem() {
        return new RemainingProblem(scenario, today, yard());
    }

    /** Under the new names of any renamed yards. The orders then read differently, so they are a new version. */
    private Logbook carriedOverTo(Scenario changed) {
        YardRenames renames = YardRenames.between(scenario.site(), changed.site());
        if (renames.names().isEmpty()) {
            return new Logbook(changed, today, morning, events, plan);
        }
        Map<String, Place> places = new HashMap<>(morning);
        places.replaceAll((block, place) -> renames.apply(place));
        return new Logbook(
                changed,
                today,
                places,
                events.stream().map(event -> event.renamed(renames)).toList(),
                new WorkPlan(
                        plan.version() + 1,
                        referenceMoves().stream().map(renames::apply).toList(),
                        plan.trouble()));
    }

    Logbook with(YardEvent event) {
        return withEvents(Stream.concat(events.stream(), Stream.of(event)).toList());
    }

    Logbook withEvents(List<YardEvent> newEvents) {
        return new Logbook(scenario, today, morning, newEvents, plan);
    }

    /** The moves whose cells a repaired plan should keep. */
    public List<Move> referenceMoves() {
        return plan.trouble() == null ? remaining() : plan.moves();
    }

    /** Repairs the given moves and makes them the plan. Facts are recorded even if they leave no legal plan. */
    Logbook following(List<Move> reference) {
        return following(reference, SlipModel.NONE);
    }

    private Logbook following(List<Move> reference, SlipModel model) {
        RemainingProblem remainingProblem = remainingProblem();
        try {
            return ordering(remainingProblem.orders(remainingProblem.adjust(reference, model)));
        } catch (Refusal impossible) {
            return planned(reference, impossible.reason());
        }
    }

    /** Makes legal moves the plan. It gets a new version only if they differ from those that were left. */
    public Logbook ordering(List<Move> moves) {
        boolean followed = events.stream()
                .noneMatch(event -> event instanceof YardEvent.Done done
                        && done.plan() == plan.version()
                        && !done.made().equals(done.planned()));
        return plan.trouble() == null && followed && moves.equals(remaining()) ? this : planned(moves, null);
    }

    private Logbook planned(List<Move> moves, @Nullable Message trouble) {
        return new Logbook(scenario, today, morning, events, new WorkPlan(plan.version() + 1, moves, trouble));
    }
}
