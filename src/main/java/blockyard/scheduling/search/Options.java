package blockyard.scheduling.search;

import static blockyard.scheduling.search.Decision.HAND;
import static blockyard.scheduling.search.Decision.OUTSIDE;
import static blockyard.scheduling.search.Decision.REST;

/** Proposes to the {@link Shortlist} what a state of the beam could do next. This is the beam's inner loop. */
final class Options {
    /**
     * A lift that nothing forces is proposed if it worsens the value by less than this. It is below 1, so a block is
     * never moved to and fro.
     */
    private static final float WORTH_TRYING = 0.5f;

    private static final float FORCED = Float.MAX_VALUE;

    private final Forecast forecast;
    private final Shortlist shortlist;
    private long tried;

    Options(Forecast forecast, Shortlist shortlist) {
        this.forecast = forecast;
        this.shortlist = shortlist;
    }

    /** How many options were valued since this was last asked. */
    long takeTried() {
        long taken = tried;
        tried = 0;
        return taken;
    }

    /** Unless it is thorough, it looks at one lane with a due block and no further. */
    void whileDigging(int index, Stacks state, boolean thorough) {
        boolean due = false;
        for (int lane = 0; !state.resting && lane < state.lanes() && (thorough || !due); lane++) {
            if (state.soonest(lane) == forecast.today()) {
                due = true;
                lift(index, state, lane, FORCED, true);
            } else if (thorough && state.front(lane) > 0) {
                lift(index, state, lane, WORTH_TRYING, true);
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
    void whileStoring(int index, Stacks state, int depart, int previous) {
        Hand hand = state.hand();
        if (hand.next() != depart) {
            shortlist.add(index, REST, state.value, state.key());
            return;
        }
        int today = forecast.today();
        float taken = state.value - forecast.price(today, depart);
        long key = state.key() + hand.takeKey();
        if (hand.nextMayEnter(state.free())) {
            setDown(index, state, HAND, depart, taken, key, FORCED);
        }
        if (hand.nextMayWait()) {
            float value = taken + forecast.price(today + 1, depart);
            shortlist.add(index, Decision.of(today, HAND, OUTSIDE), value, key + Keys.outside(depart));
        }
        for (int lane = 0; lane < state.lanes(); lane++) {
            if (state.soonest(lane) < depart && state.front(lane) >= depart && state.front(lane) < previous) {
                lift(index, state, lane, WORTH_TRYING, false);
            }
        }
    }

    private void lift(int index, Stacks state, int from, float tolerated, boolean mayPark) {
        int today = forecast.today();
        int depart = state.front(from);
        float lifted = state.value + state.liftCost(from, forecast);
        float limit = state.value + tolerated;
        long key = state.key() + state.liftKey(from, today);
        tried += 16;
        setDown(index, state, from, depart, lifted, key, limit);
        float parked = lifted + 1 + forecast.price(today, depart);
        if (mayPark && parked < limit) {
            shortlist.add(index, Decision.of(today, from, HAND), parked, key + Keys.parked(depart));
        }
    }

    private void setDown(int index, Stacks state, int from, int depart, float lifted, long key, float limit) {
        int today = forecast.today();
        for (int to = 0; to < state.lanes(); to++) {
            if (to != from && state.room(to) > 0 && state.soonest(to) > today) {
                float value = lifted + state.pushCost(to, depart, forecast);
                if (value < limit && shortlist.wants(value)) {
                    shortlist.add(index, Decision.of(today, from, to), value, key + state.pushKey(to, depart));
                }
            }
        }
        tried += state.lanes();
    }
}
