package blockyard.study;

import blockyard.yard.Plan;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;

/** Takes the measures of a plan over a span of periods. */
final class Tally {
    private final Scenario scenario;
    private final Plan plan;
    private final int first;
    private final int last;
    private final List<Score> periods;
    private final Map<Measure, Double> figures = new EnumMap<>(Measure.class);

    /** Starts with what every study counts: obstructive blocks, lifts and waiting. */
    Tally(Scenario scenario, Plan plan, int first, int last) {
        this.scenario = scenario;
        this.plan = plan;
        this.first = first;
        this.last = Math.min(last, scenario.horizon());
        this.periods = Referee.scoreByPeriod(scenario, plan.moves()).subList(first - 1, this.last);
        Score score = Score.sum(periods);
        figures.put(Measure.OBSTRUCTIVE, (double) score.displaced());
        figures.put(Measure.LIFTS, (double) score.lifts());
        figures.put(Measure.WAITING, (double) score.waiting());
    }

    Tally with(Measure measure, double value) {
        figures.put(measure, value);
        return this;
    }

    Tally withMoves() {
        long moves = plan.moves().stream()
                .filter(move -> first <= move.period()
                        && move.period() <= last
                        && !move.kind().extraLift())
                .count();
        return with(Measure.MOVES, (double) moves);
    }

    Tally withOverflow() {
        IntSummaryStatistics waiting = periods.stream().mapToInt(Score::waiting).summaryStatistics();
        return with(
                        Measure.LOAD,
                        100 * load().getAverage() / Math.max(1, scenario.yard().capacity()))
                .with(Measure.LARGEST_OVERFLOW, waiting.getMax())
                .with(Measure.MEAN_OVERFLOW, waiting.getAverage());
    }

    Tally withRoom() {
        return with(Measure.CAPACITY, scenario.yard().capacity()).with(Measure.PEAK, load().getMax());
    }

    Map<Measure, Double> figures() {
        return figures;
    }

    private IntSummaryStatistics load() {
        return Arrays.stream(scenario.load(), first, last + 1).summaryStatistics();
    }
}
