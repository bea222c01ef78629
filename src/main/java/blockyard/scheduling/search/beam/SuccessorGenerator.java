package blockyard.scheduling.search.beam;

import static blockyard.scheduling.search.beam.BeamParameters.TUNING;
import static blockyard.scheduling.search.beam.Decision.OUTSIDE;
import static blockyard.scheduling.search.beam.Decision.PASS;
import static blockyard.scheduling.search.beam.Decision.PENDING;

import blockyard.scheduling.search.pricing.RollingPrices;

/** Proposes what a state could do next, and values each successor without making it. This is the beam's inner loop. */
final class SuccessorGenerator {

    private static final float FORCED = Float.MAX_VALUE;

    private final StateEvaluator evaluator;
    private final RollingPrices prices;
    private final Reservations reservations;
    private final SlipRisk slipRisk;
    private final ChangePenalty changePenalty;
    private final BestSuccessors successors;
    private long evaluations;

    SuccessorGenerator(
            StateEvaluator evaluator, SlipRisk slipRisk, ChangePenalty changePenalty, BestSuccessors successors) {
        this.slipRisk = slipRisk;
        this.evaluator = evaluator;
        this.changePenalty = changePenalty;
        this.successors = successors;
        prices = evaluator.prices();
        reservations = evaluator.reservations();
    }

    /** How many successors were valued since this was last asked. */
    long takeEvaluations() {
        long taken = evaluations;
        evaluations = 0;
        return taken;
    }

    /** Proposes lifts out of the lanes with a due block. Unless all lanes are asked for, it stops at the first. */
    void proposeDigging(int parent, BeamState state, boolean allLanes) {
        boolean due = false;
        for (int lane = 0; !state.passed && lane < state.lanes() && (allLanes || !due); lane++) {
            if (state.deadline(lane) == prices.stage()) {
                due = true;
                proposeLifts(parent, state, lane, FORCED);
            } else if (allLanes && mayLiftEarly(state, lane)) {
                proposeLifts(parent, state, lane, TUNING.unforcedLiftLimit());
            }
        }
        if (!due) {
            // A state that has passed is no duplicate of an equal one that may still move.
            successors.add(parent, PASS, state.value, ~state.hash());
        }
    }

    /**
     * Places a pending block with the given departure, if the state has one. An obstructing block that leaves from then
     * up to the previous such departure may be relocated too, since now is when it fits in front of the new ones.
     */
    void proposeStoring(int parent, BeamState state, int depart, int previous) {
        PendingBlocks pending = state.pending();
        if (pending.next() != depart) {
            successors.add(parent, PASS, state.value, state.hash());
            return;
        }
        int stage = prices.stage();
        float taken = state.value - prices.price(stage, depart);
        long hash = state.hash() + pending.hashChangeOfTaking();
        if (pending.nextMayEnter(state.free())) {
            proposeSetDowns(parent, state, PENDING, depart, taken, hash, FORCED, stage + 1);
        }
        if (!pending.nextIsParked() && (pending.overflows() || reservations.any())) {
            float value =
                    taken + prices.price(stage + 1, depart) + (pending.overflows() ? 0 : TUNING.needlessWaitCost());
            successors.add(parent, Decision.of(stage, PENDING, OUTSIDE, 0), value, hash + StateHash.outside(depart));
        }
        for (int lane = 0; lane < state.lanes(); lane++) {
            if (state.deadline(lane) < depart
                    && state.front(lane) >= depart
                    && state.front(lane) < previous
                    && !reservations.reserved(lane)
                    && mayLiftEarly(state, lane)) {
                relocateOutOfTheWay(parent, state, lane);
            }
        }
    }

    /** What a decision adds to a state's {@link BeamState#penalty}. */
    float penalty(BeamState state, long decision) {
        int from = Decision.from(decision);
        int to = Decision.to(decision);
        int depart = from == PENDING ? state.pending().next() : state.front(from);
        float lifted = from == PENDING ? 0 : slipRisk.ofLifting(state, from);
        return lifted
                + switch (to) {
                    case PENDING -> 0;
                    case OUTSIDE -> state.pending().overflows() ? 0 : TUNING.needlessWaitCost();
                    default -> changePenalty.cost(depart, to) + slipRisk.ofSettingDown(state, from, to, depart);
                };
    }

    private float valueOnceLifted(BeamState state, int lane) {
        return state.value + evaluator.liftCost(state, lane) + slipRisk.ofLifting(state, lane);
    }

    private boolean mayLiftEarly(BeamState state, int lane) {
        return state.height(lane) > reservations.lockedCells(lane);
    }

    /** Proposes the lanes where a block obstructs no other, so that it will not be moved again in this stage. */
    private void relocateOutOfTheWay(int parent, BeamState state, int from) {
        int depart = state.front(from);
        float lifted = valueOnceLifted(state, from);
        long hash = state.hash() + state.hashChangeOfLift(from, prices.stage());
        proposeSetDowns(parent, state, from, depart, lifted, hash, state.value + TUNING.unforcedLiftLimit(), depart);
    }

    private void proposeLifts(int parent, BeamState state, int from, float tolerated) {
        int stage = prices.stage();
        int depart = state.front(from);
        float lifted = valueOnceLifted(state, from);
        float limit = state.value + tolerated;
        long hash = state.hash() + state.hashChangeOfLift(from, stage);
        evaluations += 2L * state.height(from);
        proposeSetDowns(parent, state, from, depart, lifted, hash, limit, stage + 1);
        float parked = lifted + 1 + prices.price(stage, depart);
        if (parked < limit) {
            successors.add(parent, Decision.of(stage, from, PENDING, 0), parked, hash + StateHash.parked(depart));
        }
    }

    /** Proposes the lanes that nothing leaves before a stage, as far as the value stays below the limit. */
    private void proposeSetDowns(
            int parent, BeamState state, int from, int depart, float lifted, long hash, float limit, int undisturbed) {
        int stage = prices.stage();
        for (int to = 0; to < state.lanes(); to++) {
            int position = reservations.firstFreePosition(to, state.height(to), depart);
            if (to != from && position < state.depth(to) && state.deadline(to) >= undisturbed) {
                float value = lifted + evaluator.setDownCost(state, to, position, depart);
                value += changePenalty.cost(depart, to) + slipRisk.ofSettingDown(state, from, to, depart);
                if (value < limit && successors.mayKeep(value)) {
                    long decision = Decision.of(stage, from, to, position);
                    successors.add(parent, decision, value, hash + state.hashChangeOfSetDown(to, position, depart));
                }
            }
        }
        evaluations += state.lanes();
    }
}
