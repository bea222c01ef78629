package blockyard.scheduling.search.forecast;

import static blockyard.scheduling.search.forecast.LaneSite.ENDS;
import static blockyard.scheduling.search.forecast.LaneState.NONE;
import static blockyard.scheduling.search.forecast.PolicyParameters.CHOOSING;

import blockyard.scheduling.search.forecast.LaneState.Whereabouts;
import blockyard.scheduling.slips.SlipSampler;
import blockyard.yard.Move;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works through simulated days by the cheapest choice each time. It lets the due blocks out, the least buried first, then
 * lifts blocks early where that pays, and then places the arrivals, the longest stay first.
 */
final class Policy {

    /** The cost of leaving a block outside, which is done only if there is no place. */
    private static final float LAST_RESORT = 1e6f;

    final LaneState state;
    private final PlaceOffers offers;
    private final PolicyProblem problem;
    private final LaneSite site;
    private final PlaceCost costs;
    private final Blockers blockers;
    private final Cheapest cheapest = new Cheapest();
    private final @Nullable List<Move> moves;

    /** If it is given a list, it adds its moves to it. */
    Policy(LaneState state, @Nullable List<Move> moves) {
        this.state = state;
        this.moves = moves;
        problem = state.problem;
        site = state.site;
        costs = new PlaceCost(state);
        blockers = new Blockers(state);
        offers = new PlaceOffers(state, costs);
        costs.reset();
    }

    void continueFrom(LaneState other) {
        state.copy(other);
        costs.reset();
    }

    /** Works to the end of a day. The news begins with that of tomorrow. */
    void workUntil(int lastDay, List<SlipSampler.News> news) {
        for (int next = 0; ; next = nextMorning(news, next)) {
            while (choose()) {
                carryOut(cheapest.choice());
            }
            if (state.today >= lastDay || state.finished()) {
                return;
            }
        }
    }

    private void carryOut(Choice choice) {
        int block = choice.block();
        Spot target = choice.target();
        if (block == NONE) {
            state.earlyLiftsDone = true;
        } else if (state.whereabouts[block] == Whereabouts.STANDING) {
            log(target == null ? Move.Kind.PARK : Move.Kind.RELOCATE, block, target);
            state.lifts++;
            lift(block, Whereabouts.PARKED);
            if (target == null) {
                state.needsPlace(block);
            } else {
                setDownToday(block, target);
            }
        } else {
            state.unplaced.truncate(state.unplaced.size() - 1);
            if (target != null) {
                boolean parked = state.whereabouts[block] == Whereabouts.PARKED;
                log(parked ? Move.Kind.RETURN : Move.Kind.STORE, block, target);
                state.lifts += parked ? 1 : 0;
                setDownToday(block, target);
            }
        }
    }

    private int nextMorning(List<SlipSampler.News> news, int first) {
        int next = state.nextMorning(news, first);
        costs.reset();
        return next;
    }

    /** Makes the moves that leave no choice, and finds the cheapest next one, unless the day's work is done. */
    private boolean choose() {
        cheapest.clear();
        retrieveClearBlocks();
        int inTheWay = blockers.next();
        if (inTheWay != NONE) {
            // A block that is in the way a second time is parked, or it could go to and fro in front of a wide one.
            if (state.setDownIn[inTheWay] < state.today) {
                offerElsewhere(inTheWay, 0);
            }
            cheapest.offer(new Choice(inTheWay, null, stayingCost(inTheWay) + CHOOSING.parking()));
        } else if (!state.earlyLiftsDone) {
            offerEarlyLifts();
        } else if (state.unplaced.size() > 0) {
            offers.list(state.unplaced.last(), 0, null, cheapest);
            cheapest.offer(new Choice(state.unplaced.last(), null, LAST_RESORT));
        } else {
            return false;
        }
        return true;
    }

    /** Retrieves every due block that has a way out. */
    private void retrieveClearBlocks() {
        IntList due = state.due;
        for (int index = due.size() - 1; index >= 0; index--) {
            int block = due.get(index);
            Spot spot = state.spot(block);
            // A block that only a side across the lanes serves leaves unhindered.
            if (state.exit(block) != NONE || !(site.serves(spot, 0) || site.serves(spot, 1))) {
                log(Move.Kind.RETRIEVE, block, null);
                lift(block, Whereabouts.OUTSIDE);
                due.removeAt(index);
                index = due.size();
            }
        }
    }

    private void offerEarlyLifts() {
        cheapest.offer(Choice.noEarlyLift(0));

        for (int lane = 0; lane < site.lanes; lane++) {
            for (int end = 0; end < ENDS; end++) {
                int depth = state.free(lane, end) + 1;
                int block = depth > site.reach(lane, end) ? NONE : state.cells[site.cell(lane, end, depth)];
                if (block != NONE
                        && costs.risk(block, end) > CHOOSING.earlyLiftRisk()
                        && state.spot(block).lane() == lane
                        && mayLiftEarly(block)) {
                    offerElsewhere(block, earlyLiftCost(block));
                }
            }
        }
    }

    private boolean mayLiftEarly(int block) {
        return state.whereabouts[block] == Whereabouts.STANDING
                && state.setDownIn[block] < state.today
                && problem.pins[block] == null
                && state.exit(block) != NONE;
    }

    /** The lift, less what the block costs where it stands. */
    private float earlyLiftCost(int block) {
        return 1
                + CHOOSING.earlyLift()
                - (problem.quiet(state.today) ? CHOOSING.quietDay() : 0)
                - costs.of(block, state.spot(block), state.exit(block))
                - stayingCost(block);
    }

    /** The road onwards and the price of the cells, for a block that stays in its yard. */
    private float stayingCost(int block) {
        Spot spot = state.spot(block);
        LaneSite.Lanes lanes = site.yardOf(spot.lane());
        return problem.roadOut(block, lanes)
                + offers.rent(block, lanes, spot.length() * spot.width())
                + site.length(spot.lane()) * problem.travel(lanes);
    }

    private void offerElsewhere(int block, float added) {
        Spot spot = state.spot(block);
        lift(block, Whereabouts.PARKED);
        offers.list(block, added, spot, cheapest);
        setDown(block, spot);
    }

    private void setDownToday(int block, Spot target) {
        state.setDownIn[block] = state.today;
        setDown(block, target);
    }

    private void setDown(int block, Spot spot) {
        state.setDown(block, spot);
        costs.changed(spot);
    }

    private void lift(int block, Whereabouts to) {
        state.lift(block, to);
        costs.changed(state.spot(block));
    }

    private void log(Move.Kind kind, int block, @Nullable Spot target) {
        if (moves != null) {
            Spot source = state.whereabouts[block] == Whereabouts.STANDING ? state.spot(block) : null;
            moves.add(new Move(
                    state.today,
                    kind,
                    problem.blocks.get(block).id(),
                    source == null ? null : site.place(source),
                    source == null ? null : site.side(source, Math.max(0, state.exit(block))),
                    target == null ? null : site.side(target, target.end()),
                    target == null ? null : site.place(target)));
        }
    }
}
