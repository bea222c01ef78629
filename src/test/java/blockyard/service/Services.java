package blockyard.service;

import static org.awaitility.Awaitility.await;

import blockyard.record.saved.Run;
import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.service.daily.Records;
import blockyard.service.daily.Replans;
import blockyard.service.daily.Revisions;
import blockyard.service.daily.Workdays;
import blockyard.service.slips.MovingDates;
import blockyard.service.studies.Studies;
import blockyard.store.Database;
import blockyard.store.LinkStore;
import blockyard.store.RecordStore;
import blockyard.store.RunStore;
import blockyard.store.ScenarioStore;
import blockyard.store.StudyStore;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.BiFunction;

/** The services on a real database, without the web server. */
public final class Services implements AutoCloseable {
    public final Database database;
    public final Jobs jobs = new Jobs();
    public final Scenarios scenarios;
    public final Links links;
    public final Runs runs;
    public final Workdays workdays;
    public final Replans replans;
    public final MovingDates dates;
    public final Revisions revisions;
    public final Studies studies;

    public Services(Path folder) {
        database = Database.open(folder);
        ScenarioStore scenarioStore = new ScenarioStore(database);
        LinkStore linkStore = new LinkStore(database);
        RunStore runStore = new RunStore(database);
        RecordStore recordStore = new RecordStore(database);
        ScenarioLocks locks = new ScenarioLocks(scenarioStore);
        Records records = new Records(database, recordStore, scenarioStore, runStore);
        scenarios = new Scenarios(database, scenarioStore, recordStore, linkStore, records, locks, jobs);
        links = new Links(linkStore, locks);
        runs = new Runs(database, runStore, scenarioStore, records, locks, jobs);
        workdays = new Workdays(records, scenarios, runs);
        replans = new Replans(records, workdays, scenarios, runs);
        dates = new MovingDates(records.slips(), scenarios, runs);
        revisions = new Revisions(database, records, scenarios);
        studies = new Studies(new StudyStore(database), scenarios, jobs);
    }

    static Planner planner(String name, BiFunction<Scenario, PlanRequest, Plan> method) {
        return new Planner() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public Plan plan(Scenario scenario, PlanRequest request) {
                return method.apply(scenario, request);
            }
        };
    }

    long create(Scenario scenario) {
        return scenarios.create(scenario, "").scenarioId();
    }

    Run start(long id, Planner planner, Duration time) {
        var stored = scenarios.get(id);
        return runs.start(stored, stored.scenario(), Run.Purpose.PLAN, planner, PlanRequest.within(Budget.of(time)));
    }

    /** Waits until a run has ended. */
    Run outcome(Run run) {
        await().atMost(Duration.ofSeconds(30))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(2))
                .until(() -> runs.job(run).isEmpty());
        return runs.get(run.request().scenarioId(), run.id());
    }

    @Override
    public void close() {
        jobs.close();
        database.close();
    }
}
