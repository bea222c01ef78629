package blockyard.scheduling.search.forecast;

import static blockyard.scheduling.search.forecast.LaneSite.ENDS;
import static blockyard.scheduling.search.forecast.PolicyParameters.CHOOSING;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Lists the places that a block can be taken to right now, each with the lifts to expect and the cost of its roads. */
final class PlaceOffers {
    private final LaneState state;
    private final PolicyProblem problem;
    private final LaneSite site;
    private final PlaceCost costs;

    /** The lanes that hold a block which is due. Nothing is set down there until it has left. */
    private final boolean[] held;

    PlaceOffers(LaneState state, PlaceCost costs) {
        this.state = state;
        this.costs = costs;
        problem = state.problem;
        site = state.site;
        held = new boolean[site.lanes];
    }

    /** Offers the deepest place of each lane, at its cost plus a given one, unless it is the place just left. */
    void list(int block, float added, @Nullable Spot vacated, Cheapest cheapest) {
        Spot pin = problem.pins[block];
        Spot old = state.spots[block];
        markHeld(true);
        if (pin == null || (vacated == null && !offer(block, pin, added, cheapest))) {
            for (PolicyProblem.Option option : problem.options(block)) {
                LaneSite.Lanes lanes = option.lanes();
                float fixed = added
                        + option.out()
                        + (old == null ? option.in() : problem.between(site.yardOf(old.lane()), lanes))
                        + rent(block, lanes, option.length() * option.width());
                if (fixed < cheapest.limit() + CHOOSING.greatestCredit()) {
                    for (int end = 0; end < ENDS; end++) {
                        list(block, option, end, fixed, vacated, cheapest);
                    }
                }
            }
        }
        markHeld(false);
    }

    /** The roads from where a block is to a place, and onwards from there. */
    private float roads(int block, Spot spot) {
        LaneSite.Lanes lanes = site.yardOf(spot.lane());
        Spot old = state.spots[block];
        return problem.roadOut(block, lanes)
                + (old == null ? problem.roadIn(block, lanes) : problem.between(site.yardOf(old.lane()), lanes));
    }

    float rent(int block, LaneSite.Lanes lanes, int area) {
        return area
                * CHOOSING.priceShare()
                * problem.price(lanes, state.today, state.today + (int) state.expected[block]);
    }

    private boolean offer(int block, Spot spot, float added, Cheapest cheapest) {
        boolean possible = false;
        LaneSite.Lanes lanes = site.yardOf(spot.lane());
        for (int end = 0; end < ENDS; end++) {
            if (state.open(spot, end) && available(block, spot, end)) {
                int depth = site.depth(spot, end);
                float cost = added
                        + roads(block, spot)
                        + rent(block, lanes, spot.length() * spot.width())
                        + 2 * depth * problem.travel(lanes)
                        + costs.of(block, spot, end);
                cheapest.offer(
                        new Choice(block, site.spot(spot.lane(), end, depth, spot.length(), spot.width()), cost));
                possible = true;
            }
        }
        return possible;
    }

    private void list(
            int block, PolicyProblem.Option option, int end, float fixed, @Nullable Spot vacated, Cheapest cheapest) {
        LaneSite.Lanes lanes = option.lanes();
        int length = option.length();
        int width = option.width();
        float travel = 2 * problem.travel(lanes);
        boolean emptyOffered = false;
        for (int lane = lanes.first(); lane + width <= lanes.first() + lanes.count(); lane++) {
            int depth = state.free(lane, end);
            for (int next = lane; next < lane + width && depth >= length; next++) {
                depth = held[next] ? 0 : Math.min(depth, shortOfReservations(block, next, end));
            }
            if (depth >= length) {
                boolean empty = depth == site.length(lane);
                if (empty && emptyOffered) {
                    continue;
                }
                emptyOffered |= empty;
                depth = empty && site.twoSided(lane) ? (depth + length) / 2 : depth;
                float cost = fixed + travel * depth + costs.of(block, lane, end, depth, length, width);

                if (cost < cheapest.limit()) {
                    Spot spot = site.spot(lane, end, depth, length, width);
                    if (vacated == null || !vacated.samePlace(spot)) {
                        cheapest.offer(new Choice(block, spot, cost));
                    }
                }
            }
        }
    }

    /** The free cells of a lane before the first that is reserved at some time of the block's stay. */
    private int shortOfReservations(int block, int lane, int end) {
        int depth = state.free(lane, end);
        for (PolicyProblem.Reservation reservation : problem.reservations(lane)) {
            if (reservation.from() <= state.depart[block] && state.today < reservation.to()) {
                depth = Math.min(
                        depth, end == 0 ? reservation.position() : site.length(lane) - 1 - reservation.position());
            }
        }
        return depth;
    }

    private boolean available(int block, Spot spot, int end) {
        for (int lane = spot.lane(); lane < spot.lane() + spot.width(); lane++) {
            if (held[lane]
                    || (problem.pins[block] == null && shortOfReservations(block, lane, end) < site.depth(spot, end))) {
                return false;
            }
        }
        return true;
    }

    private void markHeld(boolean value) {
        for (int index = 0; index < state.due.size(); index++) {
            Spot spot = state.spot(state.due.get(index));
            Arrays.fill(held, spot.lane(), spot.lane() + spot.width(), value);
        }
    }
}
