package blockyard.scheduling.search.site;

import static blockyard.scheduling.search.site.ItineraryBuilder.NONE;
import static blockyard.scheduling.search.site.SiteParameters.CHAIN;
import static blockyard.scheduling.search.site.SiteParameters.EJECTION;
import static blockyard.scheduling.search.site.SiteParameters.SLIPS;

import blockyard.yard.Block;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The annealer's move. One block takes a place that it would like, whoever is there. The blocks that it ejects look for
 * free places, and the first few that find none may eject others in turn. The move is given up as soon as it costs more
 * than is tolerated.
 */
final class EjectionChain {
    private final SiteProblem problem;
    private final YardPrices prices;
    private final Timetable timetable;
    private final Costs costs;
    private final IntPredicate movable;
    private final SplittableRandom random;
    private final ItineraryBuilder builder;
    private final ContestedPlaces contested;

    /** By block: the cost of its itinerary, and a guess at what ejecting it would add. Not a number if not worked out. */
    private final double[] cost;

    private final double[] loss;

    /** By block that is taken up, the risks that went with its spells. */
    private final double[] riskSaved;

    private final List<Integer> ejected = new ArrayList<>();
    private final List<Integer> moved = new ArrayList<>();

    EjectionChain(
            SiteProblem problem,
            YardPrices prices,
            Timetable timetable,
            Costs costs,
            IntPredicate movable,
            SplittableRandom random) {
        this.problem = problem;
        this.prices = prices;
        this.timetable = timetable;
        this.costs = costs;
        this.movable = movable;
        this.random = random;
        builder = new ItineraryBuilder(problem, timetable, costs, FreePlaces.Preference.LOOSE, random);
        contested = new ContestedPlaces(timetable, random, this::weight);
        cost = new double[problem.blocks.size()];
        loss = new double[cost.length];
        riskSaved = new double[cost.length];
        Arrays.fill(cost, Double.NaN);
        Arrays.fill(loss, Double.NaN);
    }

    /** Tries a move for a block, and keeps it unless it raises the cost by more than is tolerated. */
    void attempt(int block, double tolerated) {
        ejected.clear();
        moved.clear();
        takeUp(block);
        double spare = tolerated + cost(block);
        spare -= costs.risks() != null && random.nextDouble() < SLIPS.freeShare()
                ? builder.withoutLift(block, spare)
                : force(block, spare, random.nextDouble() < CHAIN.partShare());
        int forcesLeft = CHAIN.longest();
        while (spare > 0 && !ejected.isEmpty()) {
            int next = takeLongest();
            double limit = spare + cost(next);
            double found = builder.withoutLift(next, limit);
            if (found == NONE
                    && forcesLeft > 0
                    && limit < problem.nightOutsideCost
                    && problem.blocks.get(next).start() == null) {
                forcesLeft--;
                found = force(next, limit, false);
            }
            spare = limit
                    - (found != NONE || timetable.hasAdded(next) ? found : builder.withLiftOrWaiting(next, limit));
        }
        if (spare > 0) {
            timetable.keep();
            for (int each : moved) {
                cost[each] = Double.NaN;
                loss[each] = Double.NaN;
            }
        } else {
            timetable.drop();
        }
    }

    /** Gives a block a spell whatever it conflicts with, completes its itinerary, and returns the cost of that. */
    private double force(int block, double limit, boolean partly) {
        Block stay = problem.blocks.get(block);
        Spell[] old = timetable.itinerary(block);
        if (stay.pin() != null) {
            return old.length == 0 || !old[old.length - 1].samePlace(old[0])
                    ? NONE
                    : forceInPlace(old[0], stay.arrive(), stay.depart(), limit);
        }
        if (stay.start() != null) {
            return forceStanding(block, old, limit, partly);
        }
        boolean waits = old.length == 0 || old[0].from > stay.arrive();
        int to = partly && (waits || old.length > 1) ? builder.between(stay.arrive(), stay.depart()) : stay.depart();
        Spell spell = contestedSpell(block, null, stay.arrive(), to, limit);
        return spell == null ? NONE : complete(null, spell, limit);
    }

    /** A standing block stays longer, or goes elsewhere on some day. */
    private double forceStanding(int block, Spell[] old, double limit, boolean partly) {
        int depart = problem.blocks.get(block).depart();
        int until = partly ? builder.between(0, depart) : random.nextBoolean() ? old[0].to : depart;
        if (until == depart) {
            return forceInPlace(old[0], 0, depart, limit);
        }
        Spell first = inPlace(old[0], 0, until);
        double spent = costs.of(null, first);
        boolean possible = first.exit != YardGrid.NO_SIDE && eject(first);
        spent += possible ? costs.risk(first, timetable) : 0;
        Spell second = possible ? contestedSpell(block, first, until, depart, limit - spent) : null;
        timetable.add(first);
        return second == null ? NONE : spent + complete(first, second, limit - spent);
    }

    private double forceInPlace(Spell old, int from, int to, double limit) {
        Spell spell = inPlace(old, from, to);
        return spell.exit == YardGrid.NO_SIDE ? NONE : complete(null, spell, limit);
    }

    /** A spell in the same place, by a side drawn at random, or with no exit if that side does not serve it. */
    private Spell inPlace(Spell old, int from, int to) {
        YardGrid grid = old.grid;
        int side = grid.sides[random.nextInt(grid.sides.length)];
        boolean served = (grid.shape(old.place().span()).served()[side][old.body.top()] >>> old.column() & 1) != 0;
        return new Spell(
                old.block,
                grid,
                old.body,
                from,
                to,
                from == 0 ? YardGrid.NO_SIDE : side,
                served ? side : YardGrid.NO_SIDE);
    }

    /** Of the yards within the limit, it tries the cheapest once prices and some noise are added. */
    private @Nullable Spell contestedSpell(int block, @Nullable Spell previous, int from, int to, double limit) {
        SiteProblem.Option chosen = null;
        double least = NONE;
        for (SiteProblem.Option option : problem.options(block)) {
            double atLeast = costs.atLeast(block, previous, option, from, to);
            if (atLeast < limit) {
                double priced = atLeast
                        + CHAIN.yardPriceShare() * option.leastArea() * prices.of(option.grid(), from, to)
                        + CHAIN.yardNoise() * problem.scale() * random.nextDouble();
                chosen = priced < least ? option : chosen;
                least = Math.min(least, priced);
            }
        }
        if (chosen == null) {
            return null;
        }
        double allowed = EJECTION.allowance() * (limit - costs.atLeast(block, previous, chosen, from, to))
                + EJECTION.floor() * problem.scale();
        return contested.find(block, chosen, from, to, allowed, problem.cellCost(chosen.grid()));
    }

    private double complete(@Nullable Spell previous, Spell spell, double limit) {
        double spent = costs.of(previous, spell);
        boolean possible = spent < limit && eject(spell);
        spent += possible ? costs.risk(spell, timetable) : 0;
        timetable.add(spell);
        if (!possible) {
            return NONE;
        }
        return spell.to == problem.blocks.get(spell.block).depart()
                ? spent
                : spent + builder.rest(spell.block, spell, spell.to, limit - spent);
    }

    /** Takes up the blocks that conflict with a spell, and tells whether all of them may be. */
    private boolean eject(Spell spell) {
        SpellList others = timetable.during(spell.grid, spell.from, spell.to);
        int known = ejected.size();
        for (int index = 0; index < others.size(); index++) {
            Spell other = others.get(index);
            if (spell.conflicts(other)
                    && !ejected.subList(known, ejected.size()).contains(other.block)) {
                if (fixed(other)) {
                    return false;
                }
                ejected.add(other.block);
            }
        }
        ejected.subList(known, ejected.size()).forEach(this::takeUp);
        return true;
    }

    private boolean fixed(Spell spell) {
        return spell.block == Spell.CLOSURE
                || timetable.takenUp(spell.block)
                || !movable.test(spell.block)
                || problem.blocks.get(spell.block).pin() != null;
    }

    private double weight(Spell spell) {
        return fixed(spell) ? NONE : loss(spell) * (1 + EJECTION.noise() * (random.nextDouble() - 0.5));
    }

    /** What the next best yard would add at full prices. A block that is glad to go still counts a little. */
    private double loss(Spell spell) {
        int block = spell.block;
        if (Double.isNaN(loss[block])) {
            Block stay = problem.blocks.get(block);
            double elsewhere = problem.nightOutsideCost;
            for (SiteProblem.Option option : problem.options(block)) {
                elsewhere =
                        option.grid() == spell.grid ? elsewhere : Math.min(elsewhere, prices.pricedCost(stay, option));
            }
            double here = problem.roadIn(block, spell.grid) + problem.roadOut(block, spell.grid);
            double size = spell.height() * spell.width() * (stay.depart() - stay.arrive());
            loss[block] = EJECTION.lossShare() * Math.min(problem.liftCost, Math.max(0, elsewhere - here))
                    + (EJECTION.base() + EJECTION.cellNight() * size) * problem.scale()
                    + (spell.from == 0 ? problem.liftCost : 0);
        }
        return loss[block];
    }

    private double cost(int block) {
        if (Double.isNaN(cost[block])) {
            cost[block] = costs.of(block, timetable.itinerary(block));
        }
        return cost[block] + riskSaved[block];
    }

    private void takeUp(int block) {
        timetable.takeUp(block);
        moved.add(block);
        riskSaved[block] = costs.riskSaved(block, timetable);
    }

    /** Long stays are the hardest to place, and stand at the back. */
    private int takeLongest() {
        int longest = 0;
        for (int index = 1; index < ejected.size(); index++) {
            longest = nights(ejected.get(index)) > nights(ejected.get(longest)) ? index : longest;
        }
        return ejected.remove(longest);
    }

    private int nights(int block) {
        return problem.blocks.get(block).depart() - problem.blocks.get(block).arrive();
    }
}
