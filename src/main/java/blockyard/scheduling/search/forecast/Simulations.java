package blockyard.scheduling.search.forecast;

import blockyard.scheduling.slips.SlipKind;
import blockyard.scheduling.slips.SlipSampler;
import blockyard.yard.Limits;
import java.util.List;
import java.util.SplittableRandom;

/** Runs of the policy by itself from the first morning, on the dates as they stand and on sampled news. They are repeatable. */
final class Simulations {
    private final PolicyProblem problem;
    private final LaneState morning;
    private final Policy policy;
    private final SplittableRandom random = new SplittableRandom(1);

    Simulations(PolicyProblem problem) {
        this.problem = problem;
        morning = LaneState.firstMorning(problem);
        policy = new Policy(new LaneState(morning), null);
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

    /** With a model that the evidence allows as well as the likeliest. */
    int plausibleLifts(int lastDay) {
        return run(problem.sampler.draw(problem.model.plausible(random), 2, lastDay, random), lastDay);
    }

    private int run(List<SlipSampler.News> news, int lastDay) {
        policy.continueFrom(morning);
        policy.workUntil(lastDay, news);
        return policy.state.lifts;
    }
}
