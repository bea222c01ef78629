package blockyard.scheduling.search.forecast;

import static blockyard.scheduling.search.forecast.LaneState.NONE;

import blockyard.yard.Limits;

/**
 * The lifts to expect from a block in a place: the chance that it outstays one behind it, the cost of placing it again
 * then, and the worth of the room that it takes from later arrivals.
 *
 * <p>Free cells are worth W(c, g) = w · c^a · g² / (g + τ) if there are c of them and a block can stand there for g days
 * without outstaying another. A block of d days, set down where there were c cells for m days and leaving c′ in front of
 * it, takes W(c, m) − W(c, m − d) − W(c′, d).
 */
final class PlaceCost {
    private static final float NO_END = Float.MAX_VALUE;

    private final PolicyParameters.Weights weights = PolicyParameters.WEIGHTS;
    private final LaneState state;
    private final LaneSite site;
    private final ExitNeeds needs;
    private final float meanStay;
    private final float bend;

    /** c^a by c. */
    private final float[] room = new float[Limits.SIDE + 1];

    private float roomWeight;

    /** What the scan of the lanes has found: the chance of outstaying no block, the least such for one block, and m. */
    private float allInOrder;

    private float leastInOrder;
    private float earliest;

    PlaceCost(LaneState state) {
        this.state = state;
        site = state.site;
        needs = new ExitNeeds(state);
        meanStay = state.problem.meanStay;
        bend = Math.max(0.1f, weights.bend() * meanStay);
        for (int cells = 1; cells < room.length; cells++) {
            room[cells] = (float) Math.pow(cells, weights.roomPower());
        }
    }

    /** To be called when the day or the whole state has changed. */
    void reset() {
        needs.forget(0, site.lanes);
        roomWeight = weights.room()
                * (float) Math.pow(Math.min(1, state.problem.inflow(state.today)), weights.inflowPower())
                / meanStay;
    }

    /** To be called when a place has been taken or left. */
    void changed(Spot spot) {
        needs.forget(spot.lane(), spot.lane() + spot.width());
    }

    float of(int block, Spot spot, int end) {
        return of(block, spot.lane(), end, site.depth(spot, end), spot.length(), spot.width());
    }

    float of(int block, int firstLane, int end, int depth, int length, int width) {
        allInOrder = 1;
        leastInOrder = 1;
        earliest = NO_END;
        float taken = 0;
        for (int lane = firstLane; lane < firstLane + width; lane++) {
            taken += roomTaken(block, lane, end, depth, depth - length);
        }
        float stay = state.expected[block];
        float inFront = (float) (depth - length) / site.length(firstLane);
        float risk = 1 - leastInOrder - weights.clustering() * (leastInOrder - allInOrder);
        float overstay = stay > earliest ? stay - earliest : 0;
        return risk * (1 - weights.deepRisk() * inFront - weights.longStayRisk() * stay / (stay + meanStay))
                + weights.overstay() * overstay / (overstay + weights.halfOverstay() * meanStay)
                + roomWeight * (taken + weights.longStayDeep() * stay * inFront * width);
    }

    /** The greatest chance that a standing block outstays one behind it that needs that end. */
    float risk(int block, int end) {
        Spot spot = state.spot(block);
        needs.prepare(spot.lane());
        float risk = 0;
        for (int behind = site.depth(spot, end) + 1; behind <= site.reach(spot.lane(), end); behind++) {
            int cell = site.cell(spot.lane(), end, behind);
            float chance =
                    state.cells[cell] == NONE ? 0 : needs.of(cell, end) * state.outstays(block, state.cells[cell]);
            risk = chance > risk ? chance : risk;
        }
        return risk;
    }

    /** Scans the blocks behind in one lane, and returns the worth that is taken there, without w. */
    private float roomTaken(int block, int lane, int end, int depth, int after) {
        needs.prepare(lane);
        int reach = site.reach(lane, end);
        int before = reach;
        int previous = NONE;
        float window = NO_END;
        float outstaysAll = 1;
        for (int behind = depth + 1; behind <= reach; behind++) {
            int cell = site.cell(lane, end, behind);
            int other = state.cells[cell];
            if (other != NONE && other != previous) {
                before = Math.min(before, behind - 1);
                previous = other;
                float outstays = state.outstays(block, other);
                float need = needs.of(cell, end);
                float inOrder = 1 - outstays * need;
                float until = state.expected[other] + (1 - need) * weights.escape() * meanStay;
                allInOrder *= inOrder;
                leastInOrder = inOrder < leastInOrder ? inOrder : leastInOrder;
                outstaysAll = outstays < outstaysAll ? outstays : outstaysAll;
                window = until < window ? until : window;
            }
        }
        float stay = state.expected[block];
        if (previous == NONE) {
            float whole = site.twoSided(lane)
                    ? room[depth] * stay
                            + weights.split() * room[reach - depth] * (stay - worth(stay))
                            + weights.emptyLane() * meanStay
                    : room[before] * stay;
            return whole - room[after] * worth(stay);
        }
        earliest = window < earliest ? window : earliest;
        float taken = room[before] * (worth(window) - worth(window - stay))
                - room[after] * worth(stay < window ? stay : window);
        int far = state.free(lane, 1 - end);
        return site.twoSided(lane)
                ? taken
                        + meanStay
                                * (weights.farEnd() * outstaysAll * room[far]
                                        + weights.imbalance() * (far - after) / reach)
                : taken;
    }

    private float worth(float days) {
        return days <= 0 ? 0 : days * days / (days + bend);
    }
}
