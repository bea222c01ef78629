package blockyard.service.daily;

import blockyard.record.Dispatch;
import blockyard.record.HistoryGuard;
import blockyard.record.Logbook;
import blockyard.record.RemainingProblem;
import blockyard.record.WorkPlan;
import blockyard.record.YardEvent;
import blockyard.record.report.YardHistory;
import blockyard.record.saved.Run;
import blockyard.scheduling.PlanRequest;
import blockyard.service.NotFound;
import blockyard.service.ScenarioChange;
import blockyard.service.YardRecord;
import blockyard.service.slips.SlipLearning;
import blockyard.store.Database;
import blockyard.store.HistoryStore;
import blockyard.store.PlannedScenario;
import blockyard.store.RecordStore;
import blockyard.store.RunStore;
import blockyard.store.ScenarioStore;
import blockyard.store.StoredRecord;
import blockyard.store.ZoneStore;
import blockyard.yard.Message;
import blockyard.yard.Plan;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Keeps each yard's logbook, and keeps it in step with the scenario and the working plan. */
public final class Records implements YardRecord {
    private final RecordStore store;
    private final HistoryStore history;
    private final ScenarioStore scenarios;
    private final RunStore runs;
    private final Rosters rosters;
    private final SlipLearning slips;

    public Records(Database database, RecordStore store, ScenarioStore scenarios, RunStore runs) {
        this.store = store;
        this.history = new HistoryStore(database);
        this.scenarios = scenarios;
        this.runs = runs;
        this.slips = new SlipLearning(database, scenarios, store);
        this.rosters = new Rosters(runs, new ZoneStore(database));
    }

    @Override
    public boolean underWay(long scenarioId) {
        return store.revision(scenarioId).isPresent();
    }

    @Override
    public void follow(ScenarioChange change, Scenario after) {
        change.record().ifPresent(record -> {
            Scenario before = change.stored().scenario();
            int version = change.stored().version() + 1;
            Logbook logbook = logbook(before, record);
            historyGuard(change.id(), logbook, record).requireKept(after);
            Logbook next = logbook.changedTo(
                    after, slips.changing(change, record.today(), after).toPlanFor());
            save(change, version, record.first(), next);
            if (!after.withName("").equals(before.withName(""))) {
                publish(change, version, next, RemainingProblem.REPAIR);
            }
        });
    }

    /** The logbook after the steps that a change has taken so far. */
    Optional<Logbook> find(ScenarioChange change) {
        return change.record().map(record -> logbook(change.stored().scenario(), record));
    }

    Optional<Logbook> find(long id) {
        return store.find(id).map(record -> logbook(scenarioOf(id, record), record));
    }

    Optional<HistoryGuard> historyGuard(long id) {
        return store.find(id).map(record -> historyGuard(id, logbook(scenarioOf(id, record), record), record));
    }

    long revision(long id) {
        return store.revision(id).orElse(0L);
    }

    List<YardEvent> events(long id, int period) {
        return store.events(id, period);
    }

    Optional<Dispatch> dispatch(long id, int period) {
        return store.dispatch(id, period);
    }

    public SlipLearning slips() {
        return slips;
    }

    Rosters rosters() {
        return rosters;
    }

    /** To be read under the scenario's lock, so that the events agree with the logbook. */
    Optional<YardHistory> yardHistory(long id) {
        return store.find(id)
                .map(record -> new YardHistory(
                        logbook(scenarioOf(id, record), record), record.first(), true, store.allEvents(id)));
    }

    WorkPlan plan(long id, int version) {
        return store.plan(id, version).orElseThrow();
    }

    /** Whether the record is open and nothing has been entered in it. */
    boolean blank(long id) {
        return store.find(id)
                .filter(record ->
                        record.today() == record.first() && record.events().isEmpty())
                .isPresent();
    }

    /** Drops the record, so that it can be opened again from this run's plan. The history stays. */
    void discard(ScenarioChange change, long workingRun) {
        change.discardRecord();
        slips.forgetRecord(change);
        change.setWorkingRun(workingRun);
    }

    /** Plan versions count on from a discarded record, so that a page from before cannot pass for current. */
    Logbook open(ScenarioChange change, Logbook opened, String author, boolean repaired) {
        WorkPlan plan = new WorkPlan(
                store.lastPlanVersion(change.id()) + 1,
                opened.plan().moves(),
                opened.plan().trouble());
        Logbook logbook = new Logbook(opened.scenario(), opened.today(), opened.morning(), opened.events(), plan);
        int version = change.stored().version();
        save(change, version, logbook.today(), logbook);
        addHistory(
                change,
                author,
                Message.of("daily.event.opened", logbook.scenario().day(logbook.today())));
        if (repaired) {
            publish(change, version, logbook, RemainingProblem.REPAIR);
        }
        return logbook;
    }

    /** Applies an operation to the logbook. One that changes nothing leaves no trace. */
    Logbook update(
            ScenarioChange change, String author, String planner, UnaryOperator<Logbook> operation, Summary summary) {
        StoredRecord record = change.record().orElseThrow(() -> new Refusal("daily.refused.notOpen"));
        Logbook before = logbook(change.stored().scenario(), record);
        Logbook after = operation.apply(before);
        if (!after.equals(before)) {
            save(change, record.scenarioVersion(), record.first(), after);
            addHistory(change, author, summary.of(before, after));
        }
        if (after.today() > before.today()) {
            slips.closing(change, before.today(), after.today());
        }
        if (after.plan().version() != before.plan().version()) {
            publish(change, record.scenarioVersion(), after, planner);
        }
        return after;
    }

    /** Changes the open day's dispatch alone. */
    Dispatch redispatch(ScenarioChange change, String author, UnaryOperator<Dispatch> operation, Message summary) {
        StoredRecord record = change.record().orElseThrow(() -> new Refusal("daily.refused.notOpen"));
        Dispatch before =
                Optional.ofNullable(record.dispatch()).orElseThrow(() -> new Refusal("fleet.refused.noFleet"));
        Dispatch after = operation.apply(before);
        if (!after.equals(before)) {
            change.saveRecord(record.with(after));
            addHistory(change, author, summary);
        }
        return after;
    }

    /** The line that an operation leaves in the history. */
    interface Summary {
        Message of(Logbook before, Logbook after);
    }

    /** Stores a finished plan as a run and makes it the working plan, which is what the plan page shows. */
    void publish(ScenarioChange change, int version, Run.Purpose purpose, Scenario scenario, Plan plan) {
        store(change, version, purpose, scenario, rosters.roster(change, scenario, plan, null));
    }

    private void store(ScenarioChange change, int version, Run.Purpose purpose, Scenario scenario, Plan plan) {
        Run.Request request = new Run.Request(
                change.id(), version, purpose, plan.planner(), PlanRequest.Aim.FEW_CHANGES.name(), Duration.ZERO);
        RunStore.Content content = runs.pack(change.id(), new PlannedScenario(scenario, plan));
        change.write(() -> {
            long run = runs.queue(request);
            runs.finish(run, content, new Run.Result(plan.score(), Duration.ZERO, null));
            scenarios.setWorkingRun(change.id(), run);
        });
    }

    private void publish(ScenarioChange change, int version, Logbook logbook, String planner) {
        if (logbook.plan().trouble() == null) {
            RemainingProblem problem = logbook.remainingProblem();
            Plan plan = problem.asPlan(planner, logbook.remaining());
            store(
                    change,
                    version,
                    Run.Purpose.REPLAN,
                    problem.scenario(),
                    rosters.roster(change, problem.scenario(), plan, logbook));
        }
    }

    private void addHistory(ScenarioChange change, String author, Message summary) {
        change.write(() -> history.add(change.id(), author, summary));
    }

    private void save(ScenarioChange change, int version, int first, Logbook logbook) {
        change.saveRecord(new StoredRecord(
                version,
                first,
                logbook.today(),
                logbook.morning(),
                logbook.events(),
                logbook.plan(),
                rosters.dispatch(change, logbook)));
    }

    private HistoryGuard historyGuard(long id, Logbook logbook, StoredRecord record) {
        Set<String> retrieved = new HashSet<>(store.retrieved(id));
        logbook.scenario().blocks().stream()
                .filter(block -> logbook.scenario().workingDay(block.depart()) < record.first())
                .forEach(block -> retrieved.add(block.id()));
        return new HistoryGuard(logbook, retrieved);
    }

    private Scenario scenarioOf(long id, StoredRecord record) {
        return scenarios.asOf(id, record.scenarioVersion()).orElseThrow(() -> new NotFound("planning.noSuchLink"));
    }

    private static Logbook logbook(Scenario scenario, StoredRecord record) {
        return new Logbook(scenario, record.today(), record.morning(), record.events(), record.plan());
    }
}
