package blockyard.service;

import blockyard.record.saved.StoredScenario;
import blockyard.store.Database;
import blockyard.store.RecordStore;
import blockyard.store.ScenarioStore;
import blockyard.store.StoredRecord;
import blockyard.yard.Message;
import blockyard.yard.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A unit of work on one scenario: its state after the steps so far, and the writes that will store it. Plans are
 * repaired and packed as the steps are taken, so the transaction at the end has only rows to write.
 */
public final class ScenarioChange {
    private final ScenarioStore scenarios;
    private final RecordStore records;
    private final List<Runnable> writes = new ArrayList<>();
    private StoredScenario stored;
    private Optional<StoredRecord> record;

    ScenarioChange(ScenarioStore scenarios, RecordStore records, StoredScenario stored) {
        this.scenarios = scenarios;
        this.records = records;
        this.stored = stored;
        this.record = records.find(stored.id());
    }

    public long id() {
        return stored.id();
    }

    public StoredScenario stored() {
        return stored;
    }

    /** Empty until the yard is run from a plan. */
    public Optional<StoredRecord> record() {
        return record;
    }

    /** Adds a write to the transaction. Writes run in the order in which they were added. */
    public void write(Runnable write) {
        writes.add(write);
    }

    public void saveRecord(StoredRecord next) {
        write(records.prepareSave(id(), record.orElse(null), next));
        record = Optional.of(next);
    }

    public void discardRecord() {
        write(() -> records.delete(id()));
        record = Optional.empty();
    }

    public void setWorkingRun(long runId) {
        write(() -> scenarios.setWorkingRun(id(), runId));
        stored = new StoredScenario(id(), stored.version(), stored.scenario(), runId);
    }

    void saveScenario(Scenario scenario, String author, Message summary) {
        stored = new StoredScenario(id(), stored.version() + 1, scenario, stored.workingRun());
        write(scenarios.prepareSave(stored, author, summary));
    }

    /** Also with nothing to write: a repeated request is acknowledged only once its first attempt is on disk. */
    void commit(Database database) {
        database.atomically(() -> {
            writes.forEach(Runnable::run);
            return true;
        });
    }
}
