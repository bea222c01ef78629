package blockyard.scheduling.search.forecast;

import static blockyard.scheduling.search.forecast.PolicyParameters.FORECASTING;

import blockyard.scheduling.PlanningScenario;
import blockyard.scheduling.slips.SlipModel;
import blockyard.yard.Move;
import blockyard.yard.Scenario;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The lifts to expect if dates move as a model says and the yard is replanned each morning. Four in five outcomes should
 * lie from {@code low} to {@code high}.
 *
 * @param lastPeriod where the forecast ends, if the schedule is too long to be simulated whole
 * @param alongOneAxis whether some yard has ways that the simulation does not use, so that the figures are too high
 */
public record Forecast(int low, int likely, int high, OptionalInt lastPeriod, boolean alongOneAxis) {
    /** The plan is that for the dates as they stand. */
    public static Forecast of(Scenario scenario, List<Move> plan, SlipModel model) {
        PolicyProblem problem = new PolicyProblem(PlanningScenario.of(scenario), model);
        Simulations simulations = new Simulations(problem);
        int lastDay = simulations.lastDayWithin(FORECASTING.work());
        long planned = plan.stream()
                .filter(move -> move.period() <= lastDay && move.kind().extraLift())
                .count();
        int asScheduled = simulations.liftsAsScheduled(lastDay);
        double share = IntStream.range(0, problem.site.lanes)
                .mapToDouble(
                        lane -> problem.site.twoSided(lane) ? FORECASTING.twoEndShare() : FORECASTING.oneEndShare())
                .average()
                .orElseThrow();
        Random error = new Random(1);
        double[] outcomes = new double[FORECASTING.runs()];
        for (int run = 0; run < outcomes.length; run++) {
            int lifts = simulations.plausibleLifts(lastDay);
            double replanned = Math.min(share * lifts, planned + share * Math.max(0, lifts - asScheduled));
            outcomes[run] = replanned * Math.exp(FORECASTING.error() * error.nextGaussian());
        }
        Arrays.sort(outcomes);
        return new Forecast(
                (int) Math.floor(outcomes[outcomes.length / 10]),
                (int) Math.round(outcomes[outcomes.length / 2]),
                (int) Math.ceil(outcomes[outcomes.length - 1 - outcomes.length / 10]),
                lastDay < scenario.horizon() ? OptionalInt.of(lastDay) : OptionalInt.empty(),
                !scenario.site().yards().stream().allMatch(LaneSite::describes));
    }
}
