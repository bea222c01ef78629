package blockyard.scheduling.search.site;

import static blockyard.scheduling.search.site.SiteParameters.SLIPS;

import blockyard.scheduling.slips.DepartureOdds;
import blockyard.scheduling.slips.Ships;
import blockyard.scheduling.slips.SlipModel;
import blockyard.scheduling.slips.SlipSampler;
import blockyard.yard.Block;
import java.util.Arrays;

/**
 * The minutes that slips are expected to add to a plan: for each spell that stands in the way out of another, a share of a
 * lift times the chance that it outstays that one. It never changes.
 */
final class SpellRisks {
    private final DepartureOdds odds;
    private final int[] ships;

    /** By block: the period in which it leaves, and the same as far as it is known. */
    private final int[] departs;

    private final int[] dueDays;
    private final int firstWeeksEnd;

    /** By the period in which two spells meet, the minutes for a certain obstruction. */
    private final double[] weights;

    /** A risk that begins one mean stay ahead is divided by e to the power of the discount. */
    SpellRisks(SiteProblem problem, SlipModel model, double discount) {
        odds = DepartureOdds.of(model, problem.blocks);
        ships = Ships.of(problem.blocks);
        departs = problem.blocks.stream().mapToInt(Block::depart).toArray();
        dueDays = problem.blocks.stream().mapToInt(SlipSampler::departure).toArray();
        firstWeeksEnd = odds.firstWeeksEnd(problem.blocks);
        double meanStay = odds.meanStay(problem.blocks);
        weights = new double[problem.horizon + 1];
        Arrays.setAll(
                weights, period -> SLIPS.pairShare() * problem.liftCost * Math.exp(-discount * period / meanStay));
    }

    int firstWeeksEnd() {
        return firstWeeksEnd;
    }

    /** Between a spell and some that do not conflict with it. */
    double between(Spell spell, SpellList others) {
        double risk = 0;
        for (int index = 0; index < others.size(); index++) {
            risk += between(spell, others.get(index));
        }
        return risk;
    }

    private double between(Spell spell, Spell other) {
        if (other.block == Spell.CLOSURE || !spell.sharesANight(other.from, other.to)) {
            return 0;
        }
        return (spell.body.meets(other.wayOut) ? ofFront(spell.block, spell.from, spell.to, other) : 0)
                + (other.body.meets(spell.wayOut) ? ofFront(other.block, other.from, other.to, spell) : 0);
    }

    /** If a block were in line with another spell for some periods, in front of it or behind as their dates demand. */
    double inLine(int block, int from, int to, Spell other) {
        if (other.block == Spell.CLOSURE || !other.sharesANight(from, to)) {
            return 0;
        }
        return to <= other.to
                ? of(block, to, other.block, other.to, Math.max(from, other.from))
                : of(other.block, other.to, block, to, Math.max(from, other.from));
    }

    private double ofFront(int block, int from, int to, Spell behind) {
        return to > behind.to ? 0 : of(block, to, behind.block, behind.to, Math.max(from, behind.from));
    }

    /** A block that is to be lifted anyway is lifted whenever it is in the way. */
    private double of(int front, int frontUntil, int behind, int behindUntil, int since) {
        if (frontUntil < departs[front]) {
            return 0;
        }
        int today = Math.max(1, since);
        int due = behindUntil < departs[behind] ? behindUntil : dueDays[behind];
        return weights[today] * odds.outstays(dueDays[front] - today, due - today, Ships.same(ships, front, behind));
    }
}
