package blockyard.record;

import static java.util.Objects.requireNonNull;

import blockyard.scheduling.fleet.Commitment;
import blockyard.scheduling.fleet.DayRosters;
import blockyard.scheduling.fleet.OvertimeBound;
import blockyard.scheduling.fleet.PlanRosters;
import blockyard.yard.Block;
import blockyard.yard.DayRoster;
import blockyard.yard.Move;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Site;
import blockyard.yard.Slot;
import blockyard.yard.Task;
import blockyard.yard.Transporter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Draws up the dispatch of one day of a logbook that has a fleet. Where a method takes {@code now}, that is minutes
 * after the shift began; it is empty unless the clock stands in that day, and moves then count as made on time.
 */
public final class Dispatcher {
    private final Site site;
    private final int period;
    private final @Nullable LocalDate date;
    /** Those that are done come first, since no open move can hold them up. Tasks and duties are in this order too. */
    private final List<WorkOrder> orders;

    private final List<Task> tasks;

    public Dispatcher(Logbook logbook, int period) {
        Scenario scenario = logbook.scenario();
        this.site = scenario.site();
        this.period = period;
        this.date = scenario.date(period);
        this.orders = Dispatch.doneFirst(logbook.orders(period));
        List<Move> moves = orders.stream().map(WorkOrder::move).toList();
        Map<String, Block> blocks = scenario.blocksById();
        // A block that was moved and then found absent may have been cancelled since.
        moves.forEach(move -> blocks.computeIfAbsent(move.block(), id -> Block.arriving(id, period, period)));
        this.tasks = Task.of(site, blocks, moves);
    }

    /** The first dispatch of the day. It keeps to the plan's roster as far as the orders still agree with that. */
    public Dispatch begin(Optional<DayRoster> planned, OptionalLong now) {
        if (orders.stream().anyMatch(WorkOrder::done)) {
            return redraw(new Dispatch(period, List.of()), now);
        }
        return dispatch(PlanRosters.following(site, date, tasks, planned), Map.of());
    }

    /** After a tick. The rest of the day stays as it is, unless work runs late or the tick was one taken back. */
    public Dispatch follow(Dispatch before, OptionalLong now) {
        Map<Integer, Duty> duties = updated(before, now);
        boolean late = now.isPresent() && before.duties().stream().anyMatch(duty -> duty.lateAt(now.getAsLong()));
        boolean undone = before.duties().stream().filter(Duty::done).count()
                > orders.stream().filter(WorkOrder::done).count();
        if (late || undone || duties.size() < orders.size()) {
            return redraw(duties, now);
        }
        List<Slot> slots = IntStream.range(0, orders.size())
                .mapToObj(task -> requireNonNull(duties.get(task)).slot())
                .toList();
        return dispatch(new DayRoster(site, date, tasks, slots), duties);
    }

    /** Rosters the rest of the day again, and changes as little as it can. */
    public Dispatch redraw(Dispatch before, OptionalLong now) {
        return redraw(updated(before, now), now);
    }

    /** Gives an open move to another transporter, with which it then stays. */
    public Dispatch handOver(Dispatch before, WorkOrder order, String name, OptionalLong now) {
        Transporter to = site.fleet().transporter(name);
        int task = orders.indexOf(order);
        String block = order.planned().block();
        if (order.done()) {
            throw new Conflict("fleet.refused.doneAlready", block);
        }
        Refusal.unless(
                to.carries(tasks.get(task).tonnes()),
                "fleet.refused.tooHeavy",
                block,
                tasks.get(task).tonnes(),
                name,
                to.capacity());
        Refusal.unless(mayTake(name, task), "fleet.refused.outOfService", name);
        Map<Integer, Duty> duties = updated(before, now);
        Duty duty = requireNonNull(duties.get(task));
        Slot slot = new Slot(name, Math.max(duty.start(), now.orElse(0)));
        duties.put(task, duty.with(Duty.State.HANDED_OVER, slot, duty.end()));
        return redraw(duties, now);
    }

    /** It speaks of a whole shift, so it is given only until the first move is done. */
    public OvertimeBound bound() {
        return orders.stream().anyMatch(WorkOrder::done) ? OvertimeBound.NONE : OvertimeBound.of(site, date, tasks);
    }

    /** The open moves of a dispatch of these very orders, as the first day of a plan from here on. */
    public DayRoster rest(Dispatch dispatch, Map<String, Block> blocks) {
        List<WorkOrder> open = orders.stream().filter(order -> !order.done()).toList();
        return new DayRoster(
                site,
                date,
                Task.of(site, blocks, open.stream().map(WorkOrder::move).toList()),
                open.stream()
                        .map(order -> dispatch.duties().get(order.number() - 1).slot())
                        .toList());
    }

    /** The duties by task, with the ticks and undos since they were drawn up. */
    private Map<Integer, Duty> updated(Dispatch before, OptionalLong now) {
        Map<Integer, Duty> byNumber = before.byNumber(orders);
        Map<Integer, Duty> duties = new HashMap<>();
        for (int task = 0; task < orders.size(); task++) {
            WorkOrder order = orders.get(task);
            Duty duty = byNumber.get(order.number());
            if (duty != null && order.done() == duty.done()) {
                duties.put(task, duty);
            } else if (duty != null) {
                duties.put(
                        task,
                        order.done() ? ticked(duty, now) : duty.with(Duty.State.PLANNED, duty.slot(), duty.end()));
            } else if (order.done()) {
                Slot unknown = new Slot("", -tasks.get(task).minutes());
                duties.put(
                        task,
                        new Duty(
                                order.planned().block(),
                                order.planned().kind(),
                                Duty.State.DONE,
                                unknown,
                                0,
                                0,
                                List.of()));
            }
        }
        return duties;
    }

    /** A retrieve is ticked once its block has left the yard, so its transporter may still be on the road. */
    private static Duty ticked(Duty duty, OptionalLong now) {
        long end = now.orElse(duty.end());
        if (duty.kind() == Move.Kind.RETRIEVE && end > duty.start()) {
            end = Math.max(end, duty.end());
        }
        return duty.with(Duty.State.DONE, new Slot(duty.by(), duty.start() + end - duty.end()), end);
    }

    private Dispatch redraw(Map<Integer, Duty> duties, OptionalLong now) {
        Map<Integer, Commitment> commitments = new HashMap<>();
        Map<String, List<Integer>> rounds = new HashMap<>();
        duties.forEach((task, duty) -> {
            commitments.put(
                    task,
                    new Commitment(
                            duty.slot(),
                            switch (duty.state()) {
                                case PLANNED -> Commitment.Kind.PLANNED;
                                case HANDED_OVER -> Commitment.Kind.HANDED_OVER;
                                case DONE -> Commitment.Kind.BEGUN;
                            }));
            rounds.computeIfAbsent(duty.by(), any -> new ArrayList<>()).add(task);
        });
        now.ifPresent(minute -> rounds.values().forEach(round -> commitments.putAll(underWay(round, duties, minute))));
        return dispatch(DayRosters.redraw(site, date, tasks, commitments, now.orElse(0)), duties);
    }

    /**
     * Nobody reports the start of a move. A transporter's next one counts as begun if its time has come and nothing
     * holds it up. If it is overdue, it is taken to end now.
     */
    private Map<Integer, Commitment> underWay(List<Integer> round, Map<Integer, Duty> duties, long now) {
        long free = round.stream()
                .map(duties::get)
                .filter(Duty::done)
                .mapToLong(Duty::end)
                .max()
                .orElse(0);
        Integer next = round.stream()
                .filter(task -> !orders.get(task).done())
                .min(Comparator.comparingLong(
                        task -> requireNonNull(duties.get(task)).start()))
                .orElse(null);
        if (next == null) {
            return Map.of();
        }
        Duty duty = requireNonNull(duties.get(next));
        long began = Math.max(duty.start(), free + duty.emptyMinutes());
        if (began >= now || !mayTake(duty.by(), next) || !waitsFor(next).isEmpty()) {
            return Map.of();
        }
        Slot slot = new Slot(duty.by(), Math.max(began, now - tasks.get(next).minutes()));
        return Map.of(next, new Commitment(slot, Commitment.Kind.BEGUN));
    }

    private boolean mayTake(String name, int task) {
        return site.fleet().eligible(tasks.get(task).tonnes(), date).stream()
                .anyMatch(each -> each.name().equals(name));
    }

    private List<Integer> waitsFor(int task) {
        return tasks.get(task).waits().stream()
                .map(wait -> orders.get(wait.earlier()))
                .filter(order -> !order.done())
                .map(WorkOrder::number)
                .toList();
    }

    private Dispatch dispatch(DayRoster roster, Map<Integer, Duty> former) {
        Duty[] duties = new Duty[orders.size()];
        roster.rounds().forEach((by, legs) -> {
            for (DayRoster.Leg leg : legs) {
                WorkOrder order = orders.get(leg.task());
                Duty before = former.get(leg.task());
                boolean handedOver =
                        before != null && before.handedOver() && before.by().equals(by);
                duties[order.number() - 1] = before != null && before.done()
                        ? before
                        : new Duty(
                                order.planned().block(),
                                order.planned().kind(),
                                handedOver ? Duty.State.HANDED_OVER : Duty.State.PLANNED,
                                new Slot(by, leg.start()),
                                leg.end(),
                                leg.emptyMinutes(),
                                waitsFor(leg.task()));
            }
        });
        return new Dispatch(period, List.of(duties));
    }
}
