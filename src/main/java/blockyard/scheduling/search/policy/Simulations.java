package blockyard.scheduling.search.policy;

import static blockyard.scheduling.search.policy.PolicyParameters.SIMULATING;

import blockyard.scheduling.slips.SlipKind;
import blockyard.scheduling.slips.SlipModel;
import blockyard.scheduling.slips.SlipSampler;
import blockyard.yard.Limits;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Runs of the policy by itself from the first morning, on the dates as they stand and on sampled news. They are repeatable. */
final class Simulations {
    private final PolicyProblem problem;
    private final LaneState morning;
    private final Policy policy;
    private final SplittableRandom random = new SplittableRandom(1);

    Simulations(PolicyProblem problem) {
        this.problem = problem;
        morning = LaneState.firstMorning(problem);
        policy = new Policy(new LaneState(morning, morning.blocks()), EarlierPlaces.none(problem), null);
    }

    /**
     * Whether to plan by the policy. It makes some lifts even if no date moves, nearly all of which a search on fixed dates
     * would avoid; it pays if they are few beside those that it makes when dates do move.
     */
    boolean favourThePolicy() {
        int lastDay = Math.min(
                lastDayWithin(SIMULATING.choosingWork()), Math.round(SIMULATING.choosingStays() * problem.meanStay));
        double asScheduled = liftsAsScheduled(lastDay) + SIMULATING.roadLoss() * roadCosts();
        long work = Math.max(1, (long) problem.inViewBy(lastDay) * problem.site.lanes);
        long runs = Math.min(SIMULATING.mostRuns(), SIMULATING.fewestRuns() * SIMULATING.choosingWork() / work);
        double slipping = IntStream.range(0, (int) Math.max(SIMULATING.fewestRuns(), runs))
                .map(any -> lifts(problem.model, lastDay))
                .average()
                .orElseThrow();
        return asScheduled <= SIMULATING.greatestNominalShare() * slipping;
    }

    /** The last day up to which one run rates about so many places, or the last of all. */
    int lastDayWithin(long places) {
        long blocks = places / Math.max(1, problem.site.lanes);
        return blocks < problem.arrivals.length
                ? Math.max(SlipKind.ARRIVALS_IN_VIEW, problem.arrivals[(int) blocks])
                : Limits.PERIODS;
    }

    int liftsAsScheduled(int lastDay) {
        return run(List.of(), Math.min(lastDay, problem.scenario.horizon()));
    }

    int lifts(SlipModel model, int lastDay) {
        return run(problem.sampler.draw(model, 2, lastDay, random), lastDay);
    }

    /** With a model that the evidence allows as well as the likeliest. */
    int plausibleLifts(int lastDay) {
        return lifts(problem.model.plausible(random), lastDay);
    }

    /** Those of the last run. */
    private double roadCosts() {
        return problem.scenario.site().distances().isEmpty() ? 0 : policy.state.otherCosts;
    }

    private int run(List<SlipSampler.News> news, int lastDay) {
        policy.continueFrom(morning);
        policy.workUntil(lastDay, news);
        return policy.state.lifts;
    }
}
