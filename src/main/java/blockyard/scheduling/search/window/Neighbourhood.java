package blockyard.scheduling.search.window;

import static blockyard.scheduling.YardIndex.NONE;
import static blockyard.scheduling.search.window.WindowLane.FRONT;
import static blockyard.scheduling.search.window.WindowParameters.PROPOSALS;
import static java.util.Objects.requireNonNull;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Draws changes to a {@link WindowPlan}. */
final class Neighbourhood {
    private final WindowProblem problem;
    private final WindowPlan plan;
    private final SplittableRandom random;
    private final Exchange exchange;

    Neighbourhood(WindowProblem problem, WindowPlan plan, SplittableRandom random) {
        this.problem = problem;
        this.plan = plan;
        this.random = random;
        exchange = new Exchange(problem, plan);
    }

    /** Makes a change and settles the plan, unless the one drawn is void or plainly bad. Tells whether it did. */
    boolean change() {
        double kind = random.nextDouble();
        boolean changed;
        if (kind < PROPOSALS.earlyLifts()) {
            changed = changeEarlyLift();
        } else {
            Spell spell = drawSpell();
            changed = spell != null
                    && (kind < PROPOSALS.earlyLifts() + PROPOSALS.ranks() ? changeRank(spell) : exchange(spell));
        }
        plan.settle();
        return changed;
    }

    /** One that is still to begin, and the sooner the likelier. */
    private @Nullable Spell drawSpell() {
        for (int tries = 0; tries < problem.blocks(); tries++) {
            Spell spell = requireNonNull(plan.spell(random.nextInt(problem.blocks()) * Spell.MOST));
            for (Spell next = plan.after(spell);
                    next != null && (spell.stage() == 0 || random.nextBoolean());
                    next = plan.after(spell)) {
                spell = next;
            }
            if (spell.stage() > 0 && random.nextFloat() < problem.weight(spell.stage())) {
                return spell;
            }
        }
        return null;
    }

    private boolean changeEarlyLift() {
        LaneOutcome outcome = plan.outcome(drawLane());
        if (outcome.spells.length == 0) {
            return false;
        }
        int index = random.nextInt(outcome.spells.length);
        Spell spell = outcome.spells[index];
        Moment lift = outcome.lifts[index];
        if (spell.earlyLift() != Spell.NEVER && random.nextBoolean()) {
            plan.put(spell.liftedIn(Spell.NEVER));
            return true;
        }
        // A block that the dates do not put in the way is lifted only today, and only from the end of its lane.
        boolean outermost = spell.stage() == 0
                && (index == 0 || index + 1 == outcome.spells.length || outcome.spells[index + 1].stage() > 0);
        int stage = lift == null || random.nextBoolean()
                ? spell.stage() + 1
                : random.nextInt(spell.stage(), lift.stage()) + 1;
        if ((lift == null && !outermost) || stage > problem.lastStage || stage >= problem.departs[spell.block()]) {
            return false;
        }
        plan.put(spell.liftedIn(stage));
        plan.settle();
        Spell next = plan.after(spell);
        if (next != null && (next.lane() == NONE || random.nextBoolean())) {
            moveWhereItSuits(next);
        }
        return true;
    }

    private void moveWhereItSuits(Spell spell) {
        for (int tries = 0; tries < PROPOSALS.targetTries(); tries++) {
            int lane = drawLane();
            exchange.begin(spell.lane(), spell.end(), lane, drawEnd(lane));
            exchange.add(spell);
            if (exchange.obstructsAtMost(0)) {
                exchange.carryOut();
                return;
            }
        }
    }

    /** Swaps the rank of the lane that a block is lifted from, often with that of the lane that it goes to. */
    private boolean changeRank(Spell spell) {
        if (spell.number() == 0) {
            return false;
        }
        int source = requireNonNull(plan.spell(spell.id() - 1)).lane();
        plan.swapRanks(source, spell.lane() != NONE && random.nextBoolean() ? spell.lane() : drawLane());
        return true;
    }

    private boolean exchange(Spell spell) {
        int earlier = problem.earlierCell(spell);
        int lane =
                earlier != NONE && random.nextDouble() < PROPOSALS.earlierLane() ? problem.laneOf(earlier) : drawLane();
        double kind = random.nextDouble(1 - PROPOSALS.earlyLifts() - PROPOSALS.ranks());
        boolean swap =
                spell.lane() != NONE && kind >= PROPOSALS.moves() && kind < PROPOSALS.moves() + PROPOSALS.swaps();
        Spell partner = swap ? similar(spell, lane) : null;
        int end = partner == null ? drawEnd(lane) : partner.end();
        if (lane == spell.lane() && end == spell.end()) {
            return false;
        }
        exchange.begin(spell.lane(), spell.end(), lane, end);
        if (spell.lane() == NONE || kind < PROPOSALS.moves()) {
            exchange.add(spell);
        } else if (partner != null) {
            exchange.add(spell);
            exchange.add(partner);
        } else {
            addRuns(spell, lane, end);
        }
        if (!exchange.obstructsAtMost(random.nextDouble() < PROPOSALS.outOfOrder() ? 1 : 0)) {
            return false;
        }
        exchange.carryOut();
        return true;
    }

    /** A spell of a lane that begins and leaves at about the same times. */
    private @Nullable Spell similar(Spell spell, int lane) {
        Spell best = null;
        int least = Integer.MAX_VALUE;
        long noise = random.nextLong();
        for (Spell other : plan.outcome(lane).spells) {
            noise = Long.rotateLeft(noise, 3);
            int distance = 2 * Math.abs(other.stage() - spell.stage())
                    + Math.abs(problem.departs[other.block()] - problem.departs[spell.block()])
                    + (int) (noise & 7);
            if (other.stage() > 0 && other.block() != spell.block() && distance < least) {
                least = distance;
                best = other;
            }
        }
        return best;
    }

    /** Adds what enters two lanes from a spell on: during its stay, for a few stages, for good, or until all of it has left. */
    private void addRuns(Spell first, int lane, int end) {
        long from = random.nextBoolean() ? first.start().time() : new Moment(first.stage(), 0, 0).time();
        boolean bothEnds = lane != first.lane()
                && problem.lanes.get(lane).twoEnded()
                && problem.lanes.get(first.lane()).twoEnded()
                && random.nextInt(4) == 0;
        Run own = new Run(first.lane(), bothEnds ? NONE : first.end(), from);
        Run other = new Run(lane, bothEnds ? NONE : end, from);
        int depart = problem.departs[first.block()];
        switch (random.nextInt(6)) {
            case 0 -> add(own, other, Spell.NEVER);
            case 1 -> add(own, other, first.stage() + 1 + random.nextInt(3));
            case 2 -> own.addUntil(depart);
            case 3 -> add(own, other, depart);
            default -> {
                for (int until = 0, last = depart; last > until; ) {
                    until = last;
                    last = add(own, other, until);
                }
            }
        }
    }

    private static int add(Run one, Run other, int until) {
        return Math.max(one.addUntil(until), other.addUntil(until));
    }

    private int drawLane() {
        return random.nextInt(problem.lanes.size());
    }

    private int drawEnd(int lane) {
        return problem.lanes.get(lane).twoEnded() ? random.nextInt(2) : FRONT;
    }

    /** The spells that enter a lane from a time on, by one end or, given {@code NONE}, by either. */
    private final class Run {
        private final Spell[] spells;
        private final int end;
        private final long from;
        private int next;

        Run(int lane, int end, long from) {
            spells = plan.outcome(lane).spells;
            this.end = end;
            this.from = from;
        }

        /** Adds the next ones that begin before a stage to the exchange, and returns their last departure. */
        int addUntil(int stage) {
            int last = 0;
            for (; next < spells.length && spells[next].stage() < stage; next++) {
                Spell spell = spells[next];
                if ((end == NONE || spell.end() == end) && spell.start().time() >= from) {
                    exchange.add(spell);
                    last = Math.max(last, problem.departs[spell.block()]);
                }
            }
            return last;
        }
    }
}
