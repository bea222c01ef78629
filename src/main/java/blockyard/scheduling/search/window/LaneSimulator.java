package blockyard.scheduling.search.window;

import static blockyard.scheduling.YardIndex.NONE;
import static blockyard.scheduling.search.window.WindowLane.BACK;
import static blockyard.scheduling.search.window.WindowLane.FRONT;
import static blockyard.scheduling.search.window.WindowParameters.COSTS;

import blockyard.yard.Limits;

/**
 * Follows one lane through the window on the dates as they stand, and prices what happens in it. This is the annealer's
 * inner loop. Spells are known by their index in the lane.
 */
final class LaneSimulator {
    private static final int MIDDLE = Limits.SIDE;

    private final WindowProblem problem;
    private final LaneRisks risks;

    /** The spells in the lane, from {@link #back} up to {@link #front}, and the stage in which each must be out. */
    private final int[] present = new int[2 * MIDDLE + 1];

    private final int[] due = new int[present.length];

    /** By end, the last stage in which a block was lifted there, and in which any went. */
    private final int[] lastLift = new int[2];

    private final int[] lastExit = new int[2];

    private LaneOutcome outcome = new LaneOutcome(new Spell[0]);
    private int number;
    private WindowLane lane;
    private int rank;
    private int back;
    private int front;
    private int nextDue;
    private Moment latestLift = Moment.standing(0);

    /**
     * The first spell since a lane with two ends was empty, or {@code NONE}. Those from there on may stand anywhere in it,
     * so their positions, from {@link #lowest} to {@link #highest}, are only relative until it is empty again.
     */
    private int firstAfloat;

    private int lowest;
    private int highest;
    private long steps;

    LaneSimulator(WindowProblem problem) {
        this.problem = problem;
        risks = new LaneRisks(problem);
        lane = problem.lanes.get(0);
    }

    /** The spells are in order. Lanes with a lower rank are dug out first. */
    LaneOutcome run(int laneNumber, int laneRank, Spell[] spells) {
        outcome = new LaneOutcome(spells);
        number = laneNumber;
        lane = problem.lanes.get(laneNumber);
        rank = laneRank;
        back = MIDDLE;
        front = MIDDLE;
        nextDue = Spell.NEVER;
        firstAfloat = NONE;
        for (int end = BACK; end <= FRONT; end++) {
            lastLift[end] = NONE;
            lastExit[end] = NONE;
        }
        risks.clear(lane, spells.length);
        for (int spell = 0; spell < spells.length; spell++) {
            clearUntil(spells[spell].stage());
            setDown(spell);
        }
        clearUntil(Spell.NEVER - 1);
        fixPositions(spells.length);
        risks.finish(outcome.exits);
        for (int spell = 0; spell < spells.length; spell++) {
            outcome.cost += outcome.placed(spell)
                    ? liftCost(spell) + changeCost(spell)
                    : problem.unplacedCost(spells[spell].number(), spells[spell].stage());
        }
        steps += spells.length;
        return outcome;
    }

    /** The work done since this was last asked. */
    long takeSteps() {
        long taken = steps;
        steps = 0;
        return taken;
    }

    private void setDown(int index) {
        Spell spell = outcome.spells[index];
        outcome.from[index] = spell.stage();
        outcome.positions[index] = spell.stage() == 0 ? spell.start().order() : position(index);
        if (outcome.placed(index)) {
            risks.enter(outcome.spells, index, present, back, front);
            outcome.cost += spell.stage() == 0 ? 0 : problem.weight(spell.stage()) * placeCost(spell);
            int slot = spell.end() == FRONT ? front++ : --back;
            int depart = problem.departs[spell.block()];
            present[slot] = index;
            due[slot] = spell.earlyLift() > spell.stage() ? Math.min(depart, spell.earlyLift()) : depart;
            nextDue = Math.min(nextDue, due[slot]);
        }
    }

    private int position(int index) {
        if (back == front) {
            fixPositions(index);
            firstAfloat = lane.twoEnded() ? index : NONE;
            lowest = 0;
            highest = 0;
            back = MIDDLE;
            front = MIDDLE;
            return 0;
        }
        int position = outcome.spells[index].end() == FRONT
                ? outcome.positions[present[front - 1]] + 1
                : outcome.positions[present[back]] - 1;
        boolean fits = firstAfloat == NONE
                ? position >= 0 && position < lane.length()
                : Math.max(highest, position) - Math.min(lowest, position) < lane.length();
        if (!fits) {
            return LaneOutcome.NO_ROOM;
        }
        lowest = Math.min(lowest, position);
        highest = Math.max(highest, position);
        return position;
    }

    /** The first of the spells keeps its earlier cell if it can. Otherwise they stand in the middle. */
    private void fixPositions(int until) {
        if (firstAfloat == NONE) {
            return;
        }
        int earlier = problem.earlierCell(outcome.spells[firstAfloat]);
        int shift = earlier != NONE && problem.laneOf(earlier) == number ? problem.positionOf(earlier) : NONE;
        if (shift + lowest < 0 || shift + highest >= lane.length()) {
            shift = (lane.length() - 1 - highest - lowest) / 2;
        }
        for (int spell = firstAfloat; spell < until; spell++) {
            outcome.positions[spell] += outcome.placed(spell) ? shift : 0;
        }
    }

    /** A block is parked if it has to be lifted before the lane that it goes to is dug out. */
    private float placeCost(Spell spell) {
        int end = spell.end();
        boolean parked = lastLift[end] == spell.stage() && spell.start().turn() <= latestLift.turn();
        float fit = back == front
                ? problem.looseFitAlone(spell.block(), spell.stage())
                : problem.looseFit(spell.block(), lane.twoEnded() ? due[end == FRONT ? front - 1 : back] : nextDue);
        float late = lastExit[end] > 1 ? COSTS.lateVacancy() * problem.overstays(lastExit[end], spell.stage()) : 0;
        return (parked ? 1 : 0) + fit + late;
    }

    private float liftCost(int index) {
        Spell spell = outcome.spells[index];
        Moment lift = outcome.lifts[index];
        float weight = problem.weight(spell.stage());
        if (lift == null) {
            return weight * COSTS.surprise() * risks.of(index);
        }
        float cost = lift.stage() == spell.earlyLift()
                ? problem.earlyLiftCost(lift.stage())
                : lift.stage() == 1 ? 1 : Math.max(COSTS.leastForcedLift(), risks.of(index));
        return weight * cost + (problem.follows(spell, lift) ? 0 : problem.unplacedCost(1, lift.stage()));
    }

    private float changeCost(int index) {
        Spell spell = outcome.spells[index];
        int earlier = problem.earlierCell(spell);
        return earlier == NONE
                        || (problem.laneOf(earlier) == number
                                && problem.positionOf(earlier) == outcome.positions[index])
                ? 0
                : problem.changeCost(spell.stage());
    }

    private void clearUntil(int stage) {
        while (nextDue <= stage) {
            clear(nextDue);
        }
    }

    /** Takes out the blocks that are due and all in their way. Of the runs between those, the longest stays. */
    private void clear(int stage) {
        int keptFrom = back;
        int keptUntil = back;
        int most = -1;
        for (int first = back, end; first <= (lane.twoEnded() ? front : back); first = end + 1) {
            int worth = 0;
            for (end = first; end < front && due[end] > stage; end++) {
                worth += Limits.PERIODS * Limits.SIDE + due[end];
            }
            if (worth > most) {
                most = worth;
                keptFrom = first;
                keptUntil = end;
            }
        }
        boolean forced = buriesADeparture(front - 1, keptUntil - 1, stage) || buriesADeparture(back, keptFrom, stage);
        int lifted = 0;
        while (front > keptUntil) {
            lifted += takeOut(present[--front], FRONT, stage, forced, lifted);
        }
        while (back < keptFrom) {
            lifted += takeOut(present[back++], BACK, stage, forced, lifted);
        }
        if (lifted > 0 && back == front) {
            lastLift[BACK] = stage;
            lastLift[FRONT] = stage;
        }
        nextDue = Spell.NEVER;
        for (int slot = back; slot < front; slot++) {
            nextDue = Math.min(nextDue, due[slot]);
        }
    }

    /** Whether, from an outer slot inwards, a block that leaves in a stage comes after one that does not. */
    private boolean buriesADeparture(int outer, int until, int stage) {
        boolean covered = false;
        for (int slot = outer; slot != until; slot += until > outer ? 1 : -1) {
            boolean leaves = problem.departs[outcome.spells[present[slot]].block()] == stage;
            if (leaves && covered) {
                return true;
            }
            covered |= !leaves;
        }
        return false;
    }

    /** Returns the lifts that it makes, 0 or 1. */
    private int takeOut(int index, int end, int stage, boolean forced, int liftedBefore) {
        int depart = problem.departs[outcome.spells[index].block()];
        outcome.until[index] = stage;
        outcome.exits[index] = end;
        lastExit[end] = stage;
        if (depart == stage) {
            return 0;
        }
        latestLift = forced
                ? Moment.forcedLift(stage, rank, liftedBefore)
                : Moment.earlyLift(stage, rank, depart, liftedBefore == 0 ? 0 : latestLift.order());
        outcome.lifts[index] = latestLift;
        outcome.liftCount++;
        lastLift[end] = stage;
        return 1;
    }
}
