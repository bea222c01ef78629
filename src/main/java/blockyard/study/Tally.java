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

    /** Starts with what every study counts: obstructive blocks, lifts, waiting and, where distances are given, minutes. */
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
        if (!scenario.site().distances().isEmpty()) {
            figures.put(Measure.MINUTES, (double)
                    score.timedAt(scenario.site().pace()).minutes());
        }
    }

    static Tally whole(Scenario scenario, Plan plan) {
        return new Tally(scenario, plan, 1, scenario.horizon());
    }

    /** Adds lifts that the plan counts as stores. */
    Tally withFurtherLifts(int lifts) {
        int minutes = lifts * scenario.site().pace().minutesPerLift();
        figures.merge(Measure.LIFTS, (double) lifts, Double::sum);
        figures.computeIfPresent(Measure.MINUTES, (measure, planned) -> planned + minutes);
        return this;
    }

    Tally with(Measure measure, double value) {
        figures.put(measure, value);
        return this;
    }

    Tally withTravel() {
        return with(Measure.TRAVEL, (double) Score.sum(periods).travel());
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
                        100 * load().getAverage() / Math.max(1, scenario.site().capacity()))
                .with(Measure.LARGEST_OVERFLOW, waiting.getMax())
                .with(Measure.MEAN_OVERFLOW, waiting.getAverage());
    }

    Tally withRoom() {
        return with(Measure.CAPACITY, scenario.site().capacity()).with(Measure.PEAK, Math.max(0, load().getMax()));
    }

    Map<Measure, Double> figures() {
        return figures;
    }

    private IntSummaryStatistics load() {
        return Arrays.stream(CellLoad.of(scenario), first, last + 1).summaryStatistics();
    }
}
