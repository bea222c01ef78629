package blockyard.scheduling.search.site;

import static blockyard.scheduling.search.site.SiteParameters.CHAIN;

import blockyard.yard.Block;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Gives a block that is taken up new spells that conflict with no other: one if it can, else two, else a late one. */
final class ItineraryBuilder {
    /** The cost of an itinerary that was not found. */
    static final double NONE = Double.POSITIVE_INFINITY;

    private final SiteProblem problem;
    private final Timetable timetable;
    private final Costs costs;
    private final FreePlaces places;
    private final SplittableRandom random;

    ItineraryBuilder(
            SiteProblem problem,
            Timetable timetable,
            Costs costs,
            FreePlaces.Preference preference,
            SplittableRandom random) {
        this.problem = problem;
        this.timetable = timetable;
        this.costs = costs;
        this.places = new FreePlaces(problem, timetable, costs.risks(), preference, random);
        this.random = random;
    }

    /** Adds an itinerary with no lift, and returns its cost. Nothing is added if none costs less than the limit. */
    double withoutLift(int block, double limit) {
        Block stay = problem.blocks.get(block);
        Spell whole = stay.start() != null
                ? places.stay(timetable.itinerary(block)[0], stay.depart())
                : cheapest(block, null, stay.arrive(), stay.depart(), limit);
        return whole == null || cost(null, whole) >= limit ? NONE : add(null, whole);
    }

    /** The same for an itinerary with a lift or with nights outside. */
    double withLiftOrWaiting(int block, double limit) {
        Block stay = problem.blocks.get(block);
        if (stay.start() != null) {
            return leavingItsPlace(block, limit);
        }
        double cost = inTwoSpells(block, null, stay.arrive(), limit);
        for (int delay = 1; cost == NONE; delay += 1 + delay / 2) {
            int from = problem.workingDay(Math.min(stay.depart(), stay.arrive() + delay));
            if (costs.outside(block, from) >= limit) {
                return NONE;
            }
            cost = from == stay.depart() ? costs.outside(block, from) : rest(block, null, from, limit);
        }
        return cost;
    }

    /** Adds the spells from a period to the block's departure, and returns their cost. */
    double rest(int block, @Nullable Spell previous, int from, double limit) {
        Spell last = cheapest(block, previous, from, problem.blocks.get(block).depart(), limit);
        return last != null ? add(previous, last) : inTwoSpells(block, previous, from, limit);
    }

    /** A working day after one period and before another, or the second if there is none. */
    int between(int from, int to) {
        return to - from < 2 ? to : Math.min(to, problem.workingDay(random.nextInt(from + 1, to)));
    }

    /** A standing block stays for as long as it can, or now and then less. */
    private double leavingItsPlace(int block, double limit) {
        Spell standing = timetable.itinerary(block)[0];
        int depart = problem.blocks.get(block).depart();
        int tries = CHAIN.splitTries();
        for (int until = depart - 1;
                until >= 1 && tries > 0 && limit > problem.liftCost;
                until -= 1 + (depart - until) / 16) {
            Spell first = problem.workingDay(until) == until ? places.stay(standing, until) : null;
            if (first != null) {
                double cost = cost(null, first);
                cost += rest(block, first, until, limit - cost);
                if (cost != NONE) {
                    timetable.add(first);
                    return cost;
                }
                tries--;
                until -= random.nextInt(until);
            }
        }
        return NONE;
    }

    private double inTwoSpells(int block, @Nullable Spell previous, int from, double limit) {
        int depart = problem.blocks.get(block).depart();
        for (int attempt = 0; attempt < CHAIN.splitTries(); attempt++) {
            int lift = between(from, depart);
            Spell first = lift == depart ? null : cheapest(block, previous, from, lift, limit - problem.liftCost);
            Spell second = first == null ? null : cheapest(block, first, lift, depart, limit - cost(previous, first));
            if (first != null && second != null) {
                return add(previous, first) + add(first, second);
            }
        }
        return NONE;
    }

    private @Nullable Spell cheapest(int block, @Nullable Spell previous, int from, int to, double limit) {
        Spell best = null;
        double least = limit;
        for (SiteProblem.Option option : problem.options(block)) {
            if (costs.atLeast(block, previous, option, from, to) < least) {
                Spell spell = places.find(block, option, from, to);
                double cost = spell == null
                        ? NONE
                        : cost(previous, spell)
                                + (to < problem.blocks.get(block).depart() ? option.out() : 0);
                if (cost < least) {
                    least = cost;
                    best = spell;
                }
            }
        }
        return best;
    }

    private double add(@Nullable Spell previous, Spell spell) {
        double cost = cost(previous, spell);
        timetable.add(spell);
        return cost;
    }

    private double cost(@Nullable Spell previous, Spell spell) {
        return costs.of(previous, spell) + costs.risk(spell, timetable);
    }
}
