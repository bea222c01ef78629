package blockyard.service;

import blockyard.exchange.schedule.PositionList;
import blockyard.record.Stocktake;
import blockyard.record.saved.StoredScenario;
import blockyard.store.Database;
import blockyard.store.SightingStore;
import blockyard.yard.Message;
import blockyard.yard.Misfit;
import blockyard.yard.Place;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Beginning a schedule that is under way. What staff find is kept apart from the scenario until they have finished. */
public final class Stocktakes {
    /**
     * What became of a list of positions.
     *
     * @param faults one for each row that was not taken
     * @param guesses one for each block that could lie either way round
     */
    public record ListOutcome(int taken, List<Message> faults, List<Message> guesses) {}

    private final SightingStore store;
    private final Scenarios scenarios;
    private final Runs runs;

    public Stocktakes(Database database, Scenarios scenarios, Runs runs) {
        this.store = new SightingStore(database);
        this.scenarios = scenarios;
        this.runs = runs;
    }

    /** A schedule that has yet to begin, or has no dates, takes stock for its first day. */
    public Stocktake of(StoredScenario stored, LocalDate today) {
        return new Stocktake(stored.scenario(), day(stored.scenario(), today), store.of(stored.id()));
    }

    /** Why the scenario cannot begin anew, if it cannot. */
    public Optional<Message> obstacle(StoredScenario stored, LocalDate today) {
        Scenario scenario = stored.scenario();
        if (scenarios.underWay(stored.id())) {
            return Optional.of(Message.of("begin.refused.recordOpen"));
        }
        return day(scenario, today) > Math.max(1, scenario.horizon())
                ? Optional.of(Message.of("begin.refused.over", scenario.day(Math.max(1, scenario.horizon()))))
                : Optional.empty();
    }

    /** Notes the blocks that came before the first day of a new scenario, which itself has them arrive on that day. */
    public void lookFor(long id, Collection<String> blocks) {
        Map<String, Optional<Place>> sightings =
                blocks.stream().collect(Collectors.toMap(block -> block, block -> Optional.empty()));
        scenarios.locked(id, () -> {
            store.replace(id, sightings);
            return id;
        });
    }

    /** Keeps what the work enters in the stocktake, unless it throws. */
    public <T> T update(long id, LocalDate today, Function<Stocktake, T> work) {
        return scenarios.change(id, change -> {
            Stocktake stocktake = open(change.stored(), today);
            T result = work.apply(stocktake);
            change.write(() -> store.replace(id, stocktake.sightings()));
            return result;
        });
    }

    /** Takes the sound rows of a table of blocks and lots. */
    public ListOutcome enter(long id, LocalDate today, List<PositionList.Item> items, boolean unexpectedToo) {
        return update(id, today, stocktake -> new ListedPositions(stocktake, unexpectedToo).enter(items));
    }

    /** Saves the scenario from today on as its next version, and plans it. See {@link Stocktake#begun}. */
    public void begin(long id, LocalDate today, boolean withoutMissing, String author) {
        StoredScenario begun = scenarios.change(id, change -> {
            Stocktake stocktake = open(change.stored(), today);
            Scenario result = stocktake.begun(withoutMissing);
            change.write(() -> store.replace(id, Map.of()));
            return scenarios.edit(
                    change,
                    author,
                    new Edit(
                            Message.of(
                                    "begin.edit",
                                    result.day(1),
                                    stocktake.places().size()),
                            before -> ScheduleEdits.withOpenEnds(result, result.blocks())));
        });
        if (Misfit.in(begun.scenario()).isEmpty()) {
            runs.startFirst(begun);
        }
    }

    private Stocktake open(StoredScenario stored, LocalDate today) {
        obstacle(stored, today).ifPresent(reason -> {
            throw new Refusal(reason);
        });
        return of(stored, today);
    }

    private static int day(Scenario scenario, LocalDate today) {
        return scenario.start() == null ? 1 : (int) Math.max(1, ChronoUnit.DAYS.between(scenario.start(), today) + 1);
    }
}
