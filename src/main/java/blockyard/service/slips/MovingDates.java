package blockyard.service.slips;

import blockyard.exchange.schedule.PlannedAndActual;
import blockyard.record.Timeline;
import blockyard.record.saved.Run;
import blockyard.record.saved.StoredScenario;
import blockyard.scheduling.search.forecast.Forecast;
import blockyard.scheduling.slips.DelayRisk;
import blockyard.scheduling.slips.DelayRisks;
import blockyard.scheduling.slips.SlipCounter;
import blockyard.scheduling.slips.SlipCounts;
import blockyard.scheduling.slips.SlipModel;
import blockyard.scheduling.slips.SlipPreset;
import blockyard.service.Runs;
import blockyard.service.ScenarioChange;
import blockyard.service.Scenarios;
import blockyard.yard.Refusal;
import blockyard.yard.YardState;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What staff ask and set about moving dates. */
public final class MovingDates {
    /** The risks of one day that are worth marking: the greatest few, if they are likely enough. */
    private static final int MOST_MARKED = 5;

    private static final double LEAST_MARKED = 0.05;
    private static final int CACHED = 2_000;
    private static final int CACHED_SCENARIOS = 8;

    private record Question(long run, int period, SlipModel model) {}

    private final SlipLearning learning;
    private final Scenarios scenarios;
    private final Runs runs;
    private final Cache<Question, Forecast> forecasts =
            Caffeine.newBuilder().maximumSize(CACHED).build();
    private final Cache<Question, List<DelayRisk>> risks =
            Caffeine.newBuilder().maximumSize(CACHED).build();
    private final Cache<Question, DelayRisks> finders =
            Caffeine.newBuilder().maximumSize(CACHED_SCENARIOS).build();
    private final Cache<SlipKnowledge, SlipModel> models =
            Caffeine.newBuilder().maximumSize(CACHED / 10).build();

    public MovingDates(SlipLearning learning, Scenarios scenarios, Runs runs) {
        this.learning = learning;
        this.scenarios = scenarios;
        this.runs = runs;
    }

    public SlipKnowledge knowledge(StoredScenario stored) {
        return learning.of(stored);
    }

    public SlipModel model(StoredScenario stored) {
        return models.get(knowledge(stored), SlipKnowledge::model);
    }

    /** The lifts to expect from the first day of a finished run's plan on. */
    public Forecast forecast(StoredScenario stored, Run run) {
        Timeline timeline = runs.timeline(run);
        return forecasts.get(
                new Question(run.id(), 0, model(stored)),
                question -> Forecast.of(timeline.scenario(), timeline.plan().moves(), question.model()));
    }

    /** The blocks whose delay is likeliest to cost a lift, as they stand in the night after a period of a run's plan. */
    public List<DelayRisk> greatestRisks(StoredScenario stored, Run run, int period) {
        return risks.get(new Question(run.id(), period, model(stored)), question -> {
            Timeline timeline = runs.timeline(run);
            YardState night = new YardState(timeline.scenario().site(), timeline.placesAfter(period));
            DelayRisks finder = finders.get(
                    new Question(run.id(), 0, question.model()),
                    any -> new DelayRisks(timeline.scenario(), question.model()));
            return finder.in(night, period).stream()
                    .filter(risk -> risk.chance() >= LEAST_MARKED)
                    .limit(MOST_MARKED)
                    .toList();
        });
    }

    public void choose(long id, SlipPreset preset) {
        change(id, change -> learning.choose(change, preset));
    }

    public void replanOnClose(long id, boolean wanted) {
        change(id, change -> learning.replanOnClose(change, wanted));
    }

    /** Learns from a file of planned and actual dates, in place of any earlier file. */
    public void learnFrom(long id, byte[] file) {
        List<PlannedAndActual.Dates> rows = PlannedAndActual.read(file);
        List<Integer> arrivals =
                daysLate(rows, PlannedAndActual.Dates::plannedArrival, PlannedAndActual.Dates::actualArrival);
        List<Integer> departures =
                daysLate(rows, MovingDates::departureOnceArrived, PlannedAndActual.Dates::actualDeparture);
        Refusal.unless(!arrivals.isEmpty() || !departures.isEmpty(), "slips.refused.noPair");
        change(id, change -> learning.replaceFile(change, SlipCounter.ofOutcomes(arrivals, departures)));
    }

    public void forgetFile(long id) {
        change(id, change -> learning.replaceFile(change, SlipCounts.NONE));
    }

    public void forgetRecord(long id) {
        change(id, learning::forgetRecord);
    }

    /** A late arrival moves the whole stay, unless the block left on its planned day all the same. */
    private static @Nullable LocalDate departureOnceArrived(PlannedAndActual.Dates row) {
        LocalDate planned = row.plannedDeparture();
        return planned == null
                        || row.plannedArrival() == null
                        || row.actualArrival() == null
                        || planned.equals(row.actualDeparture())
                ? planned
                : planned.plusDays(ChronoUnit.DAYS.between(row.plannedArrival(), row.actualArrival()));
    }

    private static List<Integer> daysLate(
            List<PlannedAndActual.Dates> rows,
            Function<PlannedAndActual.Dates, @Nullable LocalDate> planned,
            Function<PlannedAndActual.Dates, @Nullable LocalDate> actual) {
        List<Integer> days = new ArrayList<>();
        for (PlannedAndActual.Dates row : rows) {
            LocalDate from = planned.apply(row);
            LocalDate to = actual.apply(row);
            if (from != null && to != null) {
                days.add((int) ChronoUnit.DAYS.between(from, to));
            }
        }
        return days;
    }

    private void change(long id, Consumer<ScenarioChange> step) {
        scenarios.change(id, change -> {
            step.accept(change);
            return true;
        });
    }
}
