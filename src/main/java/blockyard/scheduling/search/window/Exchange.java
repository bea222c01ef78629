package blockyard.scheduling.search.window;

import static blockyard.scheduling.YardIndex.NONE;

import java.util.ArrayList;
import java.util.List;

/** Spells of two lanes that are to change places. One instance is reused. */
final class Exchange {
    private final WindowProblem problem;
    private final WindowPlan plan;
    private final List<Spell> leaving = new ArrayList<>();

    /** By spell, the number of the last exchange that had it. */
    private final int[] marks;

    private int mark;
    private int lane;
    private int other;

    /** 1 if the spells are to enter by the opposite end, else 0. */
    private int turned;

    Exchange(WindowProblem problem, WindowPlan plan) {
        this.problem = problem;
        this.plan = plan;
        marks = new int[problem.blocks() * Spell.MOST];
    }

    /** Begins one between an end of a lane and an end of another, or the other end of the same. */
    void begin(int oneLane, int oneEnd, int otherLane, int otherEnd) {
        mark++;
        leaving.clear();
        lane = oneLane;
        other = otherLane;
        turned = oneEnd ^ otherEnd;
    }

    void add(Spell spell) {
        marks[spell.id()] = mark;
        leaving.add(spell);
    }

    /** Whether it seems to put at most so many more blocks in the way. This is much quicker than a simulation. */
    boolean obstructsAtMost(int allowed) {
        int mostSaved = lane == NONE ? 1 : plan.outcome(lane).liftCount + plan.outcome(other).liftCount;
        int added = 0;
        for (int index = 0; index < leaving.size() && added - mostSaved <= allowed; index++) {
            Spell spell = leaving.get(index);
            added += obstructions(spell, target(spell), spell.end() ^ turned);
        }
        if (added - mostSaved > allowed) {
            return false;
        }
        for (int index = 0; index < leaving.size() && added > allowed; index++) {
            Spell spell = leaving.get(index);
            added -= lane == NONE ? 1 : obstructions(spell, spell.lane(), spell.end());
        }
        return added <= allowed;
    }

    void carryOut() {
        for (Spell spell : leaving) {
            plan.put(spell.in(target(spell), spell.end() ^ turned));
        }
    }

    private int target(Spell spell) {
        return spell.lane() == lane ? other : lane;
    }

    /** Between a spell and those that stay in a lane: it may outstay one behind it, and some in front may outstay it. */
    private int obstructions(Spell spell, int into, int end) {
        LaneOutcome outcome = plan.outcome(into);
        int depart = problem.departs[spell.block()];
        int own = 0;
        int others = 0;
        int stage = spell.stage();
        for (int index = 0; index < outcome.from.length && outcome.from[index] < depart; index++) {
            int until = outcome.until[index];
            boolean shutIn =
                    outcome.from[index] <= stage && stage < until && until < depart && outcome.exits[index] == end;
            boolean shutsIn = outcome.from[index] >= stage && until > depart;
            if (shutIn || shutsIn) {
                Spell staying = outcome.spells[index];
                boolean stays = marks[staying.id()] != mark;
                own |= stays && shutIn && staying.before(spell) ? 1 : 0;
                others += stays && shutsIn && staying.end() == end && spell.before(staying) ? 1 : 0;
            }
        }
        return own + others;
    }
}
