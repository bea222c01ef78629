package blockyard.scheduling.search.beam;

import static blockyard.scheduling.search.beam.Decision.HAND;
import static blockyard.scheduling.search.beam.Decision.OUTSIDE;
import static blockyard.scheduling.search.beam.Decision.REST;

import blockyard.scheduling.search.pricing.RollingPrices;

/** Proposes to the {@link BestSuccessors} what a state of the beam could do next. This is the beam's inner loop. */
final class SuccessorGenerator {
    /**
     * A lift that nothing forces is proposed if it worsens the value by less than this. It is below 1, so a block is
     * never moved to and fro.
     */
    private static final float WORTH_TRYING = 0.95f;

    /** In lifts: leaving a block outside although the yard is not full, as a pin or a closure may force. */
    static final float NEEDLESS_WAIT = 20;

    /** Keeps a cautious beam from parking a block unless no lane can take it. */
    private static final float LAST_RESORT = 3;

    private static final float FORCED = Float.MAX_VALUE;

    private final RollingPrices forecast;
    private final Reservations reservations;
    private final SlipRisk caution;
    private final StateEvaluator appraisal;
    private final BestSuccessors shortlist;
    private long tried;

    SuccessorGenerator(
            RollingPrices forecast,
            Reservations reservations,
            SlipRisk caution,
            StateEvaluator appraisal,
            BestSuccessors shortlist) {
        this.forecast = forecast;
        this.reservations = reservations;
        this.caution = caution;
        this.appraisal = appraisal;
        this.shortlist = shortlist;
    }

    /** How many options were valued since this was last asked. */
    long takeTried() {
        long taken = tried;
        tried = 0;
        return taken;
    }

    /** Unless it is thorough, it looks at one lane with a due block and no further. */
    void whileDigging(int index, BeamState state, boolean thorough) {
        boolean due = false;
        for (int lane = 0; !state.resting && lane < state.lanes() && (thorough || !due); lane++) {
            if (state.soonest(lane) == forecast.today()) {
                due = true;
                lift(index, state, lane, FORCED);
            } else if (thorough && mayLiftEarly(state, lane)) {
                lift(index, state, lane, WORTH_TRYING);
            }
        }
        if (!due) {
            shortlist.add(index, REST, state.value, ~state.key());
        }
    }

    /**
     * Places a block in hand with the given departure, if the state has one. A block in the way that leaves from then
     * up to the previous such departure may join in, since this is the time when it fits in front of the new ones.
     */
    void whileStoring(int index, BeamState state, int depart, int previous) {
        PendingBlocks hand = state.hand();
        if (hand.next() != depart) {
            shortlist.add(index, REST, state.value, state.key());
            return;
        }
        int today = forecast.today();
        float taken = state.value - forecast.price(today, depart);
        long key = state.key() + hand.takeKey();
        if (hand.nextMayEnter(state.free())) {
            setDown(index, state, HAND, depart, taken, key, FORCED, today + 1);
        }
        if (!hand.nextIsParked() && (hand.overflows() || reservations.any())) {
            float value = taken + forecast.price(today + 1, depart) + (hand.overflows() ? 0 : NEEDLESS_WAIT);
            shortlist.add(index, Decision.of(today, HAND, OUTSIDE, 0), value, key + StateHash.outside(depart));
        }
        for (int lane = 0; lane < state.lanes(); lane++) {
            if (state.soonest(lane) < depart
                    && state.front(lane) >= depart
                    && state.front(lane) < previous
                    && !reservations.reserved(lane)
                    && mayLiftEarly(state, lane)) {
                putRight(index, state, lane);
            }
        }
    }

    /** What a decision adds to a state's {@link BeamState#penalty}. */
    float penalty(BeamState state, long decision) {
        int from = Decision.from(decision);
        return switch (Decision.to(decision)) {
            case HAND -> 0;
            case OUTSIDE -> state.hand().overflows() ? 0 : NEEDLESS_WAIT;
            default -> caution.change(from == HAND ? state.hand().next() : state.front(from), Decision.to(decision));
        };
    }

    private boolean mayLiftEarly(BeamState state, int lane) {
        return state.height(lane) > reservations.floor(lane) && !caution.liftsOnlyWhenForced();
    }

    /** Moves a block in the way to a lane where it is not, so it will not be moved again today. */
    private void putRight(int index, BeamState state, int from) {
        int depart = state.front(from);
        float lifted = state.value + appraisal.liftCost(state, from);
        long key = state.key() + state.liftKey(from, forecast.today());
        setDown(index, state, from, depart, lifted, key, state.value + WORTH_TRYING, depart);
    }

    private void lift(int index, BeamState state, int from, float tolerated) {
        int today = forecast.today();
        int depart = state.front(from);
        float lifted = state.value + appraisal.liftCost(state, from);
        float limit = state.value + tolerated;
        long key = state.key() + state.liftKey(from, today);
        tried += 2L * state.height(from);
        setDown(index, state, from, depart, lifted, key, limit, today + 1);
        float parked = lifted + 1 + forecast.price(today, depart) + (caution.liftsOnlyWhenForced() ? LAST_RESORT : 0);
        if (parked < limit) {
            shortlist.add(index, Decision.of(today, from, HAND, 0), parked, key + StateHash.parked(depart));
        }
    }

    /** Proposes the lanes that nothing leaves before a day, as far as the value stays below the limit. */
    private void setDown(
            int index, BeamState state, int from, int depart, float lifted, long key, float limit, int undisturbed) {
        int today = forecast.today();
        for (int to = 0; to < state.lanes(); to++) {
            int position = reservations.landing(to, state.height(to), depart);
            if (to != from && position < state.depth(to) && state.soonest(to) >= undisturbed) {
                float value = lifted + appraisal.pushCost(state, to, position, depart);
                value += caution.change(depart, to);
                if (value < limit && shortlist.wants(value)) {
                    long decision = Decision.of(today, from, to, position);
                    shortlist.add(index, decision, value, key + state.pushKey(to, position, depart));
                }
            }
        }
        tried += state.lanes();
    }
}
