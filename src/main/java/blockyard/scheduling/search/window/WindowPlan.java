package blockyard.scheduling.search.window;

import static blockyard.scheduling.YardIndex.NONE;

import blockyard.yard.Cell;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The plan that the annealer works on: a lane for each spell, and a rank for each lane. After some changes, {@link #settle}
 * works out the lifts that follow from them, and so which spells there are. It can roll back to its last commit.
 */
final class WindowPlan {
    private final WindowProblem problem;
    private final LaneSimulator simulator;

    /** By id. */
    private final @Nullable Spell[] spells;

    /** By lane. No array of spells changes once it is here. */
    private final Spell[][] inLane;

    private final LaneOutcome[] outcomes;
    private final int[] ranks;
    private final boolean[] changed;

    private final Deque<Integer> unsettled = new ArrayDeque<>();
    private final List<Runnable> undoLog = new ArrayList<>();
    private double cost;
    private double committedCost;

    /** The standing blocks are in their lanes, and no other has a place. */
    WindowPlan(WindowProblem problem) {
        this.problem = problem;
        simulator = new LaneSimulator(problem);
        spells = new Spell[problem.blocks() * Spell.MOST];
        inLane = new Spell[problem.lanes.size()][0];
        outcomes = new LaneOutcome[inLane.length];
        Arrays.fill(outcomes, new LaneOutcome(new Spell[0]));
        ranks = IntStream.range(0, inLane.length).toArray();
        changed = new boolean[inLane.length];
        IntStream.range(0, problem.blocks()).mapToObj(this::firstSpell).forEach(this::put);
        settle();
        commit();
    }

    double cost() {
        return cost;
    }

    @Nullable
    Spell spell(int id) {
        return spells[id];
    }

    Stream<Spell> spells() {
        return Arrays.stream(spells).filter(Objects::nonNull);
    }

    /** The next spell of the same block. */
    @Nullable
    Spell after(Spell spell) {
        return spell.number() + 1 < Spell.MOST ? spells[spell.id() + 1] : null;
    }

    /** As it was last settled. */
    LaneOutcome outcome(int lane) {
        return outcomes[lane];
    }

    /** Whether a spell has a lane, and room in it. */
    boolean placed(Spell spell) {
        return spell.lane() != NONE
                && outcomes[spell.lane()].placed(
                        Arrays.asList(inLane[spell.lane()]).indexOf(spell));
    }

    /** Puts a spell in the place of the one with its id. */
    void put(Spell spell) {
        replace(spell.id(), spell);
        if (spell.lane() == NONE) {
            removeAfter(spell);
        }
    }

    int rank(int lane) {
        return ranks[lane];
    }

    void swapRanks(int lane, int other) {
        Runnable swap = () -> {
            int rank = ranks[lane];
            ranks[lane] = ranks[other];
            ranks[other] = rank;
        };
        swap.run();
        undoLog.add(swap);
        touch(lane);
        touch(other);
    }

    /** Simulates the lanes that have changed, and those that their lifts change. That ends, as each such change is later. */
    void settle() {
        while (!unsettled.isEmpty()) {
            int lane = unsettled.remove();
            changed[lane] = false;
            LaneOutcome old = outcomes[lane];
            LaneOutcome outcome = simulator.run(lane, ranks[lane], inLane[lane]);
            outcomes[lane] = outcome;
            undoLog.add(() -> outcomes[lane] = old);
            cost += outcome.cost - old.cost;
            for (int index = 0; index < outcome.spells.length; index++) {
                follow(outcome.spells[index], outcome.lifts[index]);
            }
        }
    }

    void commit() {
        undoLog.clear();
        committedCost = cost;
    }

    /** It must be settled. */
    void rollBack() {
        for (int index = undoLog.size() - 1; index >= 0; index--) {
            undoLog.get(index).run();
        }
        cost = committedCost;
        undoLog.clear();
    }

    /** The work done since this was last asked. */
    long takeSteps() {
        return simulator.takeSteps();
    }

    private Spell firstSpell(int block) {
        Cell at = problem.block(block).at();
        if (at == null) {
            return Spell.unplaced(block, 0, Moment.store(problem.enters[block], problem.departs[block]));
        }
        int cell = problem.whole.index(at);
        return Spell.unplaced(block, 0, Moment.standing(problem.positionOf(cell)))
                .in(problem.laneOf(cell), WindowLane.FRONT);
    }

    /** Makes the block's next spell begin when it is lifted. That keeps its lane if it had one. */
    private void follow(Spell spell, @Nullable Moment lift) {
        Spell next = after(spell);
        if (lift == null || !problem.follows(spell, lift)) {
            removeAfter(spell);
        } else if (next == null) {
            // An earlier spell of the block in this lane may just have ended this one.
            if (spells[spell.id()] != null) {
                put(Spell.unplaced(spell.block(), spell.number() + 1, lift));
            }
        } else if (!next.start().equals(lift)) {
            put(next.startingAt(lift));
        }
    }

    private void removeAfter(Spell spell) {
        for (Spell next = after(spell); next != null; next = after(next)) {
            replace(next.id(), null);
        }
    }

    private void replace(int id, @Nullable Spell spell) {
        Spell old = spells[id];
        spells[id] = spell;
        undoLog.add(() -> spells[id] = old);
        if (old != null && old.lane() == NONE) {
            cost -= problem.unplacedCost(old.number(), old.stage());
        } else if (old != null) {
            setLane(old.lane(), without(inLane[old.lane()], id));
        }
        if (spell != null && spell.lane() == NONE) {
            cost += problem.unplacedCost(spell.number(), spell.stage());
        } else if (spell != null) {
            setLane(spell.lane(), with(inLane[spell.lane()], spell));
        }
    }

    private void setLane(int lane, Spell[] list) {
        Spell[] old = inLane[lane];
        inLane[lane] = list;
        undoLog.add(() -> inLane[lane] = old);
        touch(lane);
    }

    private void touch(int lane) {
        if (!changed[lane]) {
            changed[lane] = true;
            unsettled.add(lane);
        }
    }

    private static Spell[] without(Spell[] list, int id) {
        Spell[] rest = new Spell[list.length - 1];
        int size = 0;
        for (Spell spell : list) {
            if (spell.id() != id) {
                rest[size++] = spell;
            }
        }
        return rest;
    }

    private static Spell[] with(Spell[] list, Spell spell) {
        Spell[] longer = Arrays.copyOf(list, list.length + 1);
        int index = list.length;
        for (; index > 0 && spell.before(list[index - 1]); index--) {
            longer[index] = list[index - 1];
        }
        longer[index] = spell;
        return longer;
    }
}
