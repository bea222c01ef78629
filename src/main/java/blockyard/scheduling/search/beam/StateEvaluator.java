package blockyard.scheduling.search.beam;

import blockyard.scheduling.search.pricing.RollingPrices;

/**
 * Values the states of the beam: the lifts made so far plus those that the {@link RollingPrices} expects, up to a constant.
 * The value is a sum over the lanes, so a move is valued by looking at two of them.
 */
final class StateEvaluator {
    private final RollingPrices forecast;
    private final Reservations reservations;
    private final SlipRisk caution;

    StateEvaluator(RollingPrices forecast, Reservations reservations, SlipRisk caution) {
        this.forecast = forecast;
        this.reservations = reservations;
        this.caution = caution;
    }

    /** Tells the forecast which blocks of a state will need room, and what room there is. */
    void describe(BeamState state, double share) {
        for (int index = 0; index < state.hand().toPlace(); index++) {
            forecast.want(forecast.today(), state.hand().depart(index), share);
        }
        for (int lane = 0; lane < state.lanes(); lane++) {
            int until = state.never();
            int room = state.depth(lane);
            for (int position = 0; position < state.height(lane); position++) {
                int depart = state.at(lane, position);
                if (depart != BeamState.HOLE) {
                    int out = Math.min(until, reservations.deadline(lane, position, depart));
                    forecast.want(out, depart, share);
                    forecast.offer(out, until, room, share);
                    until = out;
                    room = state.depth(lane) - position - 1;
                }
            }
            forecast.offer(forecast.today(), until, room, share);
        }
    }

    float value(BeamState state) {
        float value = state.lifts + state.penalty;
        for (int index = 0; index < state.hand().size(); index++) {
            value += forecast.price(forecast.today(), state.hand().depart(index));
        }
        for (int lane = 0; lane < state.lanes(); lane++) {
            value += laneValue(state, lane, state.height(lane));
        }
        return value;
    }

    /** How a state's value changed when the forecast last updated its fronts. */
    float frontChange(BeamState state) {
        float change = 0;
        for (int lane = 0; lane < state.lanes(); lane++) {
            change -= forecast.frontChange(state.soonest(lane), state.room(lane));
        }
        return change;
    }

    float liftCost(BeamState state, int lane) {
        return 1 + laneValue(state, lane, state.height(lane) - 1) - laneValue(state, lane, state.height(lane));
    }

    float pushCost(BeamState state, int lane, int position, int depart) {
        int until = state.soonest(lane);
        int out = Math.min(until, reservations.deadline(lane, position, depart));
        return blockValue(depart, out, until, state.room(lane))
                + caution.risk(state, lane, position, depart)
                + forecast.front(until, state.room(lane))
                - forecast.front(out, state.depth(lane) - position - 1);
    }

    /** What the blocks at the back of a lane will cost, less what the room in front of each will earn. */
    private float laneValue(BeamState state, int lane, int height) {
        float value = 0;
        int until = state.never();
        int room = state.depth(lane);
        for (int position = 0; position < height; position++) {
            int depart = state.at(lane, position);
            if (depart != BeamState.HOLE) {
                int out = Math.min(until, reservations.deadline(lane, position, depart));
                value += blockValue(depart, out, until, room) + caution.risk(state, lane, position, depart);
                until = out;
                room = state.depth(lane) - position - 1;
            }
        }
        return value - forecast.front(until, room);
    }

    /** When a block is out, its room is free until the next one behind it goes. Out too soon, it needs room again. */
    private float blockValue(int depart, int out, int until, int room) {
        float again = out < depart ? 1 + forecast.price(out, depart) : 0;
        return again - forecast.worth(out, until, room) + forecast.looseFit(Math.abs(until - depart));
    }
}
