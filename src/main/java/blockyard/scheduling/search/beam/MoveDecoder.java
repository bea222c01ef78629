package blockyard.scheduling.search.beam;

import static blockyard.scheduling.YardIndex.NONE;
import static blockyard.scheduling.search.beam.Decision.HAND;
import static blockyard.scheduling.search.beam.Decision.OUTSIDE;
import static java.util.Objects.requireNonNull;

import blockyard.scheduling.PlanRequest.Aim;
import blockyard.scheduling.search.model.Lane;
import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.yard.Move;
import blockyard.yard.Side;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns the decisions of the beam, which knows blocks by their departure alone, into moves of named blocks. */
final class MoveDecoder {
    /** A block's time in one lane. Its cell is settled last, once all that stood in front of it is known. */
    private static final class Spell {
        final int block;
        final Lane lane;
        final @Nullable Spell behind;

        int position;
        /** The cells that the spells in front of it have needed at most. */
        int inFront;

        Spell(int block, Lane lane, int position, @Nullable Spell behind) {
            this.block = block;
            this.lane = lane;
            this.position = position;
            this.behind = behind;
        }
    }

    private record Trip(
            int day,
            Move.Kind kind,
            int block,
            @Nullable Spell from,
            @Nullable Spell to) {}

    private final YardProblem problem;
    private final ScheduleIndex stays;
    private final Reservations reservations;
    /** By block, the day by which the beam knows it. See {@link Reservations#firstLift}. */
    private final int[] outs;

    private final List<Deque<Spell>> stacks = new ArrayList<>();
    private final List<Integer> hand = new ArrayList<>();
    private final List<Integer> outside = new ArrayList<>();
    private final boolean[] parked;
    private final List<Trip> trips = new ArrayList<>();
    private final List<Spell> unsettled = new ArrayList<>();
    private int today;

    private MoveDecoder(YardProblem problem, Reservations reservations) {
        this.reservations = reservations;
        this.problem = problem;
        stays = problem.schedule();
        parked = new boolean[stays.blocks()];
        outs = IntStream.range(0, stays.blocks())
                .map(block -> stays.arrive(block) == 0 ? reservations.firstLift(block) : stays.depart(block))
                .toArray();
        for (Lane lane : problem.lanes()) {
            Deque<Spell> stack = new ArrayDeque<>();
            for (int position = 0; position < lane.depth(); position++) {
                int block = problem.standing(lane.fromBack(position));
                if (block != NONE) {
                    stack.push(new Spell(block, lane, position, stack.peek()));
                }
            }
            stacks.add(stack);
        }
    }

    /** The moves, given the blocks that the beam took in hand each day. */
    static List<Move> moves(YardProblem problem, Reservations reservations, int[][] admissions, long[] decisions) {
        MoveDecoder replay = new MoveDecoder(problem, reservations);
        int next = 0;
        while (replay.today < problem.schedule().lastStage()) {
            replay.begin(admissions[replay.today + 1]);
            for (; next < decisions.length && Decision.day(decisions[next]) == replay.today; next++) {
                replay.carryOut(decisions[next]);
            }
        }
        replay.unsettled.forEach(replay::settle);
        return replay.trips.stream().map(replay::move).toList();
    }

    private void begin(int[] arrivals) {
        today++;
        outside.stream().filter(block -> stays.depart(block) > today).forEach(hand::add);
        outside.clear();
        Arrays.stream(arrivals).forEach(hand::add);
        sortHand();
        IntStream.range(0, stacks.size()).forEach(this::release);
    }

    private void sortHand() {
        hand.sort(Comparator.<Integer>comparingInt(block -> outs[block]).thenComparing(block -> parked[block]));
    }

    private void carryOut(long decision) {
        int from = Decision.from(decision);
        int to = Decision.to(decision);
        if (from == Decision.PINNED) {
            setDownOnPin(Decision.pinnedBlock(decision));
        } else if (from != HAND) {
            lift(from, to, Decision.position(decision));
        } else if (to == OUTSIDE) {
            outside.add(takeNext(to));
        } else {
            bringIn(takeNext(to), to, Decision.position(decision));
        }
    }

    private void lift(int from, int to, int position) {
        Spell lifted = pop(from);
        if (to == HAND) {
            trips.add(new Trip(today, Move.Kind.PARK, lifted.block, lifted, null));
            parked[lifted.block] = true;
            hand.add(lifted.block);
            sortHand();
        } else {
            trips.add(new Trip(today, Move.Kind.RELOCATE, lifted.block, lifted, push(to, position, lifted.block)));
        }
        release(from);
    }

    private void setDownOnPin(int block) {
        int cell = problem.index(requireNonNull(stays.block(block).pin()));
        int lane = problem.laneOf(cell);
        outs[block] = stays.depart(block);
        bringIn(block, lane, problem.lanes().get(lane).position(cell));
    }

    private void bringIn(int block, int lane, int position) {
        Move.Kind kind = parked[block] ? Move.Kind.RETURN : Move.Kind.STORE;
        trips.add(new Trip(today, kind, block, null, push(lane, position, block)));
        parked[block] = false;
    }

    /** Of the blocks that the beam cannot tell apart, takes the one that the earlier plan put deepest in this lane. */
    private int takeNext(int lane) {
        int last = hand.get(hand.size() - 1);
        int chosen = hand.size() - 1;
        for (int index = chosen - 1; lane != OUTSIDE && problem.aim() == Aim.FEW_CHANGES && index >= 0; index--) {
            int twin = hand.get(index);
            if (outs[twin] != outs[last] || parked[twin] != parked[last]) {
                break;
            }
            Lane into = problem.lanes().get(lane);
            if (earlierPosition(twin, into).orElse(into.depth())
                    < earlierPosition(hand.get(chosen), into).orElse(into.depth())) {
                chosen = index;
            }
        }
        return hand.remove(chosen);
    }

    private OptionalInt earlierPosition(int block, Lane lane) {
        return Arrays.stream(problem.previousPlan().cells(block))
                .filter(lane.cells()::contains)
                .map(lane::position)
                .findFirst();
    }

    private void release(int lane) {
        Deque<Spell> stack = stacks.get(lane);
        while (!stack.isEmpty() && outs[stack.element().block] == today) {
            Spell due = pop(lane);
            parked[due.block] = stays.depart(due.block) > today;
            trips.add(new Trip(today, parked[due.block] ? Move.Kind.PARK : Move.Kind.RETRIEVE, due.block, due, null));
        }
    }

    private Spell push(int lane, int position, int block) {
        Deque<Spell> stack = stacks.get(lane);

        stack.push(new Spell(block, problem.lanes().get(lane), position, stack.peek()));
        if (!reservations.reserved(lane)) {
            unsettled.add(stack.element());
        }
        return stack.element();
    }

    private Spell pop(int lane) {
        Spell spell = stacks.get(lane).pop();
        if (spell.behind != null) {
            spell.behind.inFront = Math.max(spell.behind.inFront, spell.inFront + 1);
        }
        return spell;
    }

    /**
     * The beam packs each lane from the back, but a block may stand as near the road as those in front of it allow.
     * It does for short travel, and otherwise takes the cell that the earlier plan gave it.
     */
    private void settle(Spell spell) {
        int deepest = spell.behind == null ? 0 : spell.behind.position + 1;
        int nearest = spell.lane.depth() - 1 - spell.inFront;
        int wished = problem.aim() == Aim.SHORT_TRAVEL
                ? nearest
                : earlierPosition(spell.block, spell.lane).orElse(0);
        spell.position = Math.max(deepest, Math.min(nearest, wished));
    }

    private Move move(Trip trip) {
        return problem.move(
                trip.day(),
                trip.kind(),
                trip.block(),
                cell(trip.from()),
                side(trip.from()),
                side(trip.to()),
                cell(trip.to()));
    }

    private static int cell(@Nullable Spell spell) {
        return spell == null ? NONE : spell.lane.fromBack(spell.position);
    }

    private static @Nullable Side side(@Nullable Spell spell) {
        return spell == null ? null : spell.lane.side();
    }
}
