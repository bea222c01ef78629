package blockyard.scheduling.search.site;

import org.jspecify.annotations.Nullable;

/**
 * What the annealer minimises: the minutes of a block's itinerary, a penalty for each night outside and for each place
 * that an earlier plan did not give it, and a share of the price of its cells. That share lets a change count the room
 * that it frees in a sought-after yard, before another block has taken it. Where dates move, the risks
 * between spells are added.
 */
final class Costs {
    private final SiteProblem problem;
    private final YardPrices prices;
    private final double priceShare;
    private final Goal goal;

    Costs(SiteProblem problem, YardPrices prices, double priceShare, Goal goal) {
        this.problem = problem;
        this.prices = prices;
        this.priceShare = priceShare;
        this.goal = goal;
    }

    double of(int block, Spell[] itinerary) {
        double cost =
                itinerary.length == 0 ? outside(block, problem.blocks.get(block).depart()) : 0;
        for (int index = 0; index < itinerary.length; index++) {
            cost += of(index == 0 ? null : itinerary[index - 1], itinerary[index]);
        }
        return cost;
    }

    /** A spell with the trip that leads to it and, if it is the last, the trip away. */
    double of(@Nullable Spell previous, Spell spell) {
        int block = spell.block;
        double cost = problem.cellCost(spell.grid) * (spell.depth(spell.entry) + spell.depth(spell.exit))
                + rent(spell.grid, spell.height() * spell.width(), spell.from, spell.to)
                + change(spell);
        if (previous != null) {
            cost += (previous.samePlace(spell) ? 2 : 1) * problem.liftCost + problem.between(previous.grid, spell.grid);
        } else if (spell.from > 0) {
            cost += outside(block, spell.from) + problem.roadIn(block, spell.grid);
        }
        return spell.to == problem.blocks.get(block).depart() ? cost + problem.roadOut(block, spell.grid) : cost;
    }

    /** What slips add between a new spell and the others of a timetable. */
    double risk(Spell spell, Timetable timetable) {
        SpellRisks risks = goal.risks();
        return risks == null ? 0 : risks.between(spell, timetable.during(spell.grid, spell.from, spell.to));
    }

    /** The same between the kept spells of a block that has just been taken up, and those that are not. */
    double riskSaved(int block, Timetable timetable) {
        SpellRisks risks = goal.risks();
        double risk = 0;
        for (int index = 0; risks != null && index < timetable.itinerary(block).length; index++) {
            Spell spell = timetable.itinerary(block)[index];
            risk += risks.between(spell, timetable.keptDuring(spell.grid, spell.from, spell.to));
        }
        return risk;
    }

    @Nullable
    SpellRisks risks() {
        return goal.risks();
    }

    /** At least what an itinerary costs from a spell in this yard on, if it does not change yard again. */
    double atLeast(int block, @Nullable Spell previous, SiteProblem.Option option, int from, int to) {
        double trip = previous == null
                ? outside(block, from) + option.in()
                : problem.liftCost + problem.between(previous.grid, option.grid());
        return trip
                + option.out()
                + 2 * problem.cellCost(option.grid())
                + rent(option.grid(), option.leastArea(), from, to);
    }

    double outside(int block, int until) {
        return problem.nightOutsideCost * (until - problem.blocks.get(block).arrive());
    }

    private double rent(YardGrid grid, int area, int from, int to) {
        return priceShare * area * prices.of(grid, from, to);
    }

    private double change(Spell spell) {
        Spell[][] earlier = goal.earlier();
        if (earlier == null || spell.from == 0) {
            return 0;
        }
        for (Spell old : earlier[spell.block]) {
            if (old.from == spell.from && old.samePlace(spell)) {
                return 0;
            }
        }
        return goal.changeCost().applyAsDouble(spell.from);
    }
}
