package blockyard.cli;

import blockyard.service.Jobs;
import blockyard.service.Links;
import blockyard.service.Runs;
import blockyard.service.ScenarioLocks;
import blockyard.service.Scenarios;
import blockyard.service.daily.Records;
import blockyard.store.Database;
import blockyard.store.LinkStore;
import blockyard.store.RecordStore;
import blockyard.store.RunStore;
import blockyard.store.ScenarioStore;

/** The services that every part of the site is built on. */
record Core(Database database, Jobs jobs, Scenarios scenarios, Links links, Runs runs, Records records) {
    static Core on(Database database) {
        ScenarioStore scenarioStore = new ScenarioStore(database);
        LinkStore linkStore = new LinkStore(database);
        RunStore runStore = new RunStore(database);
        RecordStore recordStore = new RecordStore(database);
        ScenarioLocks locks = new ScenarioLocks(scenarioStore);
        Records records = new Records(database, recordStore, scenarioStore, runStore);
        Jobs jobs = new Jobs();
        return new Core(
                database,
                jobs,
                new Scenarios(database, scenarioStore, recordStore, linkStore, records, locks, jobs),
                new Links(linkStore, locks),
                new Runs(database, runStore, scenarioStore, records, locks, jobs),
                records);
    }
}
