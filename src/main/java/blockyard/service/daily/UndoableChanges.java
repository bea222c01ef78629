package blockyard.service.daily;

import blockyard.record.Conflict;
import blockyard.record.CostChange;
import blockyard.record.Logbook;
import blockyard.record.RemainingProblem;
import blockyard.record.WorkPlan;
import blockyard.record.YardEvent;
import blockyard.record.saved.Run;
import blockyard.record.saved.StoredScenario;
import blockyard.service.Edit;
import blockyard.service.ScenarioChange;
import blockyard.service.Scenarios;
import blockyard.yard.Cell;
import blockyard.yard.Message;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Referee;
import blockyard.yard.Refusal;
import blockyard.yard.Span;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Changes that adjust the working plan at once, tell what they cost, and can be taken back, plan and all. The steps
 * back are kept in memory, for an hour and until something else changes the plan; the history keeps every version.
 */
public final class UndoableChanges {
    private static final int STEPS_BACK = 10;
    private static final int CACHED_MOVES = 300_000;
    private static final Duration KEPT = Duration.ofHours(1);

    /**
     * The latest change to a scenario.
     *
     * @param cost absent if there was no legal plan before it, or is none after it
     * @param undoable the change that undoing would take back, if any
     * @param key changes with each change and each undo, so that a repeated request cannot take back a second step
     */
    public record Latest(
            Message summary,
            @Nullable CostChange cost,
            @Nullable Message undoable,
            String key) {}

    /** @param key differs once anything but a tick has changed the scenario, its plan or its day */
    private record State(StoredScenario stored, Logbook logbook, String key) {}

    /** @param correction what the step has added to the record */
    private record Step(
            Message summary, State before, @Nullable YardEvent correction) {}

    /** @param steps the latest last */
    private record Trail(
            String key, Message summary, @Nullable CostChange cost, List<Step> steps) {
        int moves() {
            return steps.stream()
                    .mapToInt(step -> step.before.logbook.plan().moves().size())
                    .sum();
        }
    }

    private final Records records;
    private final Workdays workdays;
    private final Scenarios scenarios;
    private final Cache<Long, Trail> trails = Caffeine.newBuilder()
            .maximumWeight(CACHED_MOVES)
            .weigher((Long id, Trail trail) -> 1_000 + trail.moves())
            .expireAfterWrite(KEPT)
            .softValues()
            .build();

    public UndoableChanges(Records records, Workdays workdays, Scenarios scenarios) {
        this.records = records;
        this.workdays = workdays;
        this.scenarios = scenarios;
    }

    /** Edits the version of the scenario that the author has seen. */
    public void edit(long id, int seen, String author, Edit edit) {
        step(
                id,
                before -> scenarios.change(id, change -> {
                    scenarios.requireNewest(change, seen);
                    if (scenarios.edit(change, author, edit).version() != seen
                            && change.record().isEmpty()) {
                        adjustWorkingPlan(change, before.logbook.referenceMoves());
                    }
                    return edit.summary();
                }));
    }

    /** As {@link Workdays#correct}. */
    public void correct(long id, String block, @Nullable Cell cell, @Nullable Span span, int seen, String author) {
        step(
                id,
                before -> Workdays.correction(
                        before.logbook, workdays.correct(id, block, cell, span, seen, author), block));
    }

    /** Empty if there is none, or if something else has changed the plan since. */
    public Optional<Latest> latest(long id) {
        if (trails.getIfPresent(id) == null) {
            return Optional.empty();
        }
        State now = state(id);
        return trail(now)
                .map(trail -> new Latest(
                        trail.summary,
                        trail.cost,
                        lastStep(trail, now).map(Step::summary).orElse(null),
                        now.key));
    }

    /** Undoes the latest change, if its {@link Latest#key} is the one that the author has seen. */
    public void undo(long id, String seen, String author) {
        scenarios.locked(id, () -> {
            State before = state(id);
            Trail trail = trail(before).filter(any -> before.key.equals(seen)).orElseThrow(UndoableChanges::tooLate);
            Step step = lastStep(trail, before).orElseThrow(UndoableChanges::tooLate);
            Message summary = Message.of("daily.edit.undone", step.summary);
            scenarios.change(id, change -> revert(change, step, summary, author));
            return remember(before, state(id), summary, trail.steps.subList(0, trail.steps.size() - 1));
        });
    }

    private void step(long id, Function<State, Message> work) {
        scenarios.locked(id, () -> {
            State before = state(id);
            Message summary = work.apply(before);
            State after = state(id);
            List<YardEvent> events = after.logbook.events();
            YardEvent correction =
                    events.size() > before.logbook.events().size() ? events.get(events.size() - 1) : null;
            if (after.key.equals(before.key) && correction == null) {
                return false;
            }
            List<Step> steps = new ArrayList<>(trail(before).map(Trail::steps).orElse(List.of()));
            steps.add(new Step(summary, before, correction));
            return remember(
                    before, after, summary, steps.subList(Math.max(0, steps.size() - STEPS_BACK), steps.size()));
        });
    }

    private boolean remember(State before, State after, Message summary, List<Step> steps) {
        CostChange cost = CostChange.between(before.logbook, after.logbook).orElse(null);
        trails.put(after.stored.id(), new Trail(after.key, summary, cost, List.copyOf(steps)));
        return true;
    }

    /** Once there is a record, it does this for every edit. */
    private void adjustWorkingPlan(ScenarioChange change, List<Move> moves) {
        StoredScenario stored = change.stored();
        Refusal.unless(stored.workingRun() != null, "daily.refused.noPlan");
        WorkPlan adjusted = Logbook.open(stored.scenario(), moves, 1).plan();
        if (adjusted.trouble() != null) {
            throw new Refusal(adjusted.trouble());
        }
        Plan plan = Referee.pass(stored.scenario(), RemainingProblem.REPAIR, adjusted.moves());
        records.publish(change, stored.version(), Run.Purpose.PLAN, stored.scenario(), plan);
    }

    private StoredScenario revert(ScenarioChange change, Step step, Message summary, String author) {
        scenarios.edit(change, author, new Edit(summary, present -> step.before.stored.scenario()));
        if (change.record().isEmpty()) {
            change.setWorkingRun(Objects.requireNonNull(step.before.stored.workingRun()));
        } else {
            records.update(
                    change,
                    author,
                    RemainingProblem.REPAIR,
                    present -> present.revertedTo(step.before.logbook, step.correction),
                    (adjusted, reverted) -> step.correction == null ? Message.of("daily.event.planRestored") : summary);
        }
        return change.stored();
    }

    private State state(long id) {
        StoredScenario stored = scenarios.get(id);
        Logbook logbook = workdays.logbook(id);
        int day = workdays.underWay(id) ? logbook.today() : 0;
        long corrections = logbook.events().stream()
                .filter(YardEvent.Correction.class::isInstance)
                .count();
        return new State(
                stored,
                logbook,
                stored.version() + "-" + stored.workingRun() + "-" + day + "-"
                        + logbook.plan().version() + "-" + corrections);
    }

    private Optional<Trail> trail(State state) {
        return Optional.ofNullable(trails.getIfPresent(state.stored.id())).filter(trail -> trail.key.equals(state.key));
    }

    /** A tick may build on a correction, which then has to stay. */
    private static Optional<Step> lastStep(Trail trail, State now) {
        return last(trail.steps)
                .filter(step ->
                        step.correction == null || last(now.logbook.events()).equals(Optional.of(step.correction)));
    }

    private static <T> Optional<T> last(List<T> list) {
        return list.isEmpty() ? Optional.empty() : Optional.of(list.get(list.size() - 1));
    }

    private static Conflict tooLate() {
        return new Conflict("panel.refused.undo");
    }
}
