package blockyard.scheduling.search.beam;

import static blockyard.scheduling.search.beam.BeamParameters.TUNING;

import blockyard.scheduling.search.pricing.RollingPrices;
import blockyard.yard.Limits;

/**
 * Values a state by the lifts made so far plus those that the prices expect, up to a constant:
 *
 * <pre>
 * value = lifts + penalty + Σ price of a stay that needs room − Σ value of a span of free room
 * </pre>
 *
 * The sums split by lane, so a move is valued by looking at two lanes.
 */
record StateEvaluator(RollingPrices prices, Reservations reservations) {
    /** By the stages between a block's departure and the next behind it. It decides where prices see no difference. */
    private static final float[] LOOSE_FIT = new float[Limits.PERIODS + 2];

    static {
        for (int spare = 0; spare < LOOSE_FIT.length; spare++) {
            LOOSE_FIT[spare] = (float) (TUNING.looseFitCost() * Math.log1p(spare));
        }
    }

    /** Tells the prices which blocks of a state will need room, and what room there is. */
    void describe(BeamState state, double share) {
        for (int index = 0; index < state.pending().toPlace(); index++) {
            prices.addStays(prices.stage(), state.pending().depart(index), share);
        }
        for (int lane = 0; lane < state.lanes(); lane++) {
            int until = state.afterLastStage();
            int room = state.depth(lane);
            for (int position = 0; position < state.height(lane); position++) {
                int depart = state.at(lane, position);
                if (depart != BeamState.GAP) {
                    int out = Math.min(until, reservations.deadline(lane, position, depart));
                    prices.addStays(out, depart, share);
                    prices.addRoom(out, until, room, share);
                    until = out;
                    room = state.depth(lane) - position - 1;
                }
            }
            prices.addRoom(prices.stage(), until, room, share);
        }
    }

    float value(BeamState state) {
        float value = state.lifts + state.penalty;
        for (int index = 0; index < state.pending().size(); index++) {
            value += prices.price(prices.stage(), state.pending().depart(index));
        }
        for (int index = 0; index < state.pending().outside(); index++) {
            value += prices.price(
                    prices.stage() + 1, state.pending().depart(state.pending().size() + index));
        }
        for (int lane = 0; lane < state.lanes(); lane++) {
            value += laneValue(state, lane, state.height(lane));
        }
        return value;
    }

    /** How a state's value changed with the last {@link RollingPrices#updateFronts}. */
    float frontChange(BeamState state) {
        float change = 0;
        for (int lane = 0; lane < state.lanes(); lane++) {
            change -= prices.frontChange(state.deadline(lane), state.room(lane));
        }
        return change;
    }

    float liftCost(BeamState state, int lane) {
        return 1 + laneValue(state, lane, state.height(lane) - 1) - laneValue(state, lane, state.height(lane));
    }

    float setDownCost(BeamState state, int lane, int position, int depart) {
        int until = state.deadline(lane);
        int out = Math.min(until, reservations.deadline(lane, position, depart));
        return blockValue(depart, out, until, state.room(lane))
                + prices.frontValue(until, state.room(lane))
                - prices.frontValue(out, state.depth(lane) - position - 1);
    }

    /** What the blocks at the back of a lane will cost, less what the room in front of each will save. */
    private float laneValue(BeamState state, int lane, int height) {
        float value = 0;
        int until = state.afterLastStage();
        int room = state.depth(lane);
        for (int position = 0; position < height; position++) {
            int depart = state.at(lane, position);
            if (depart != BeamState.GAP) {
                int out = Math.min(until, reservations.deadline(lane, position, depart));
                value += blockValue(depart, out, until, room);
                until = out;
                room = state.depth(lane) - position - 1;
            }
        }
        return value - prices.frontValue(until, room);
    }

    /** When a block is out, its room is free until the next one behind it goes. Out too soon, it needs room again. */
    private float blockValue(int depart, int out, int until, int room) {
        float secondPlace = out < depart ? 1 + prices.price(out, depart) : 0;
        return secondPlace - prices.roomValue(out, until, room) + LOOSE_FIT[Math.abs(until - depart)];
    }
}
