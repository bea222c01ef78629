package blockyard.scheduling.search.site;

import static blockyard.scheduling.search.site.SiteParameters.COOLING;
import static blockyard.scheduling.search.site.SiteParameters.PENALTIES;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What an annealer is asked for besides few minutes.
 *
 * @param earlier the itineraries to keep to, if few changes are wanted
 * @param changeCost by period, the minutes for a place that differs from those
 * @param risks absent if dates are taken to hold
 * @param drawn the blocks that a move may begin with
 * @param hottest the first temperature
 */
@SuppressWarnings("ArrayRecordComponent") // Goals are never compared.
record Goal(
        Spell @Nullable [][] earlier,
        IntToDoubleFunction changeCost,
        @Nullable SpellRisks risks,
        IntPredicate drawn,
        double hottest) {
    static final Goal FEWEST_MINUTES = new Goal(null, period -> 0, null, block -> true, COOLING.hottest());

    static Goal fewChanges(SiteProblem problem, Spell[][] earlier) {
        double change = PENALTIES.change() * problem.scale();
        return new Goal(earlier, period -> change, null, block -> true, COOLING.hottestReplanning());
    }
}
