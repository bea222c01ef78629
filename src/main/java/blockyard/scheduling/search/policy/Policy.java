package blockyard.scheduling.search.policy;

import static blockyard.scheduling.search.policy.LaneSite.ENDS;
import static blockyard.scheduling.search.policy.LaneState.NONE;
import static blockyard.scheduling.search.policy.PolicyParameters.CHOOSING;
import static blockyard.scheduling.search.policy.PolicyParameters.WINDOW;

import blockyard.scheduling.search.policy.LaneState.Whereabouts;
import blockyard.scheduling.slips.SlipSampler;
import blockyard.yard.Move;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works through a simulated day. It lets the due blocks out, the least buried first, then lifts blocks early where that
 * pays, and then places the arrivals, the longest stay first. At each point it lists the choices, and goes on with the one
 * that it is given. It keeps nothing between them, so it can go on from any copy of a state.
 */
final class Policy {

    /** The cost of leaving a block outside, which is done only if there is no place. */
    private static final float LAST_RESORT = 1e6f;

    final LaneState state;
    final PlaceOffers offers;

    private final EarlierPlaces earlier;
    private final PolicyProblem problem;
    private final LaneSite site;
    private final PlaceCost costs;
    private final Blockers blockers;
    private final Shortlist cheapest = new Shortlist(1);
    private final @Nullable List<Move> moves;

    /** The last day of a window without news, or 0. See {@link #chargeRisksUntil}. */
    private int windowEnd;

    /** If it is given a list, it adds its moves to it. */
    Policy(LaneState state, EarlierPlaces earlier, @Nullable List<Move> moves) {
        this.earlier = earlier;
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

    /**
     * For working on as if no date moved. A block that leaves by the given day is then charged, when it is set down, with the
     * chance that this will turn out wrong.
     */
    void chargeRisksUntil(int day) {
        windowEnd = day;
    }

    /** Takes the cheapest choice each time, to the end of a day. The news begins with that of tomorrow. */
    void workUntil(int lastDay, List<SlipSampler.News> news) {
        for (int next = 0; ; next = nextMorning(news, next)) {
            while (ask(cheapest)) {
                carryOut(cheapest.best());
            }
            if (state.today >= lastDay || state.finished()) {
                return;
            }
        }
    }

    /** Goes on to the next question as if no date moved, and lists its choices, unless the given day ends first. */
    boolean askUntil(int lastDay, Shortlist shortlist) {
        while (!ask(shortlist)) {
            if (state.today >= lastDay || state.finished()) {
                return false;
            }
            nextMorning(List.of(), 0);
        }
        return true;
    }

    /** The choice is one of those that were last listed for this state. */
    void carryOut(Choice choice) {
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
                driveTo(block, target);
            }
        } else {
            state.unplaced.truncate(state.unplaced.size() - 1);
            if (target == null) {
                state.otherCosts += CHOOSING.nightOutside();
            } else {
                boolean parked = state.whereabouts[block] == Whereabouts.PARKED;
                log(parked ? Move.Kind.RETURN : Move.Kind.STORE, block, target);
                state.lifts += parked ? 1 : 0;
                driveTo(block, target);
            }
        }
    }

    /** The lifts so far, with those to expect from the blocks as they stand. */
    float outlook() {
        float cost = 0;
        for (int index = 0; index < state.watched.size(); index++) {
            int block = state.watched.get(index);
            if (state.whereabouts[block] == Whereabouts.STANDING) {
                Spot spot = state.spot(block);
                cost += costs.standing(block)
                        + offers.rent(block, site.yardOf(spot.lane()), spot.length() * spot.width());
            }
        }
        return state.lifts + state.otherCosts + cost;
    }

    private int nextMorning(List<SlipSampler.News> news, int first) {
        int next = state.nextMorning(news, first);
        costs.reset();
        return next;
    }

    /** Makes the moves that leave no choice, and lists the choices that come next, unless the day's work is done. */
    private boolean ask(Shortlist shortlist) {
        shortlist.clear();
        retrieveClearBlocks();
        int inTheWay = blockers.next();
        if (inTheWay != NONE) {
            // A block that is in the way a second time is parked, or it could go to and fro in front of a wide one.
            if (state.setDownIn[inTheWay] < state.today) {
                offerElsewhere(inTheWay, 0, shortlist);
            }
            shortlist.offer(new Choice(inTheWay, null, stayingCost(inTheWay) + CHOOSING.parking()));
        } else if (!state.earlyLiftsDone) {
            offerEarlyLifts(shortlist);
        } else if (state.unplaced.size() > 0) {
            offerPlaces(state.unplaced.last(), 0, null, shortlist);
            shortlist.offer(new Choice(state.unplaced.last(), null, LAST_RESORT));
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
            // A block that only a side across the lanes serves is left to repair.
            if (state.exit(block) != NONE || !(site.serves(spot, 0) || site.serves(spot, 1))) {
                log(Move.Kind.RETRIEVE, block, null);
                lift(block, Whereabouts.OUTSIDE);
                due.removeAt(index);
                index = due.size();
            }
        }
    }

    private void offerEarlyLifts(Shortlist shortlist) {
        shortlist.offer(Choice.noEarlyLift(0));
        for (int block : earlier.relocatedIn(state.today)) {
            if (mayLiftEarly(block)) {
                offerElsewhere(block, earlyLiftCost(block), shortlist);
            }
        }
        for (int lane = 0; lane < site.lanes; lane++) {
            for (int end = 0; end < ENDS; end++) {
                int depth = state.free(lane, end) + 1;
                int block = depth > site.reach(lane, end) ? NONE : state.cells[site.cell(lane, end, depth)];
                if (block != NONE
                        && costs.risk(block, end) > CHOOSING.earlyLiftRisk()
                        && state.spot(block).lane() == lane
                        && mayLiftEarly(block)) {
                    offerElsewhere(block, earlyLiftCost(block) + earlier.worth(state.today), shortlist);
                }
            }
        }
    }

    private boolean mayLiftEarly(int block) {
        return block < state.blocks()
                && state.whereabouts[block] == Whereabouts.STANDING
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

    private void offerElsewhere(int block, float added, Shortlist shortlist) {
        Spot spot = state.spot(block);
        lift(block, Whereabouts.PARKED);
        offerPlaces(block, added, spot, shortlist);
        setDown(block, spot);
    }

    private void offerPlaces(int block, float added, @Nullable Spot vacated, Shortlist shortlist) {
        Spot known = earlierPlace(block);
        if (known != null && (vacated == null || !vacated.samePlace(known))) {
            offers.listOne(block, known, added - earlier.worth(state.today), shortlist);
        }
        offers.list(block, added, vacated, shortlist);
    }

    private @Nullable Spot earlierPlace(int block) {
        return earlier.of(block, state.today, state.spots[block] == null);
    }

    private void driveTo(int block, Spot target) {
        Spot old = state.spots[block];
        LaneSite.Lanes lanes = site.yardOf(target.lane());
        state.otherCosts += offers.roads(block, target)
                - (old == null ? 0 : problem.roadOut(block, site.yardOf(old.lane())))
                + 2 * site.depth(target, target.end()) * problem.travel(lanes);
        Spot known = earlierPlace(block);
        state.otherCosts -= known != null && known.samePlace(target) ? earlier.worth(state.today) : 0;
        state.setDownIn[block] = state.today;
        setDown(block, target);
        if (state.depart[block] <= windowEnd) {
            // A block that is out of order by its dates is lifted in the window anyway, so its slips can only help.
            float risk = costs.risk(block, target.end());
            state.otherCosts += WINDOW.unseenRisk() * (risk > CHOOSING.earlyLiftRisk() ? risk - 1 : risk);
        }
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
