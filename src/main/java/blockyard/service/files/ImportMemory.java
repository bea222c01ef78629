package blockyard.service.files;

import blockyard.exchange.schedule.RememberedChoices;
import blockyard.store.Database;
import blockyard.store.ImportChoiceStore;

/** Carries what the user chose for one file of a scenario over to its next. */
public final class ImportMemory {
    private final ImportChoiceStore store;

    public ImportMemory(Database database) {
        this.store = new ImportChoiceStore(database);
    }

    public RememberedChoices recall(long scenarioId) {
        return store.of(scenarioId);
    }

    public void remember(long scenarioId, RememberedChoices choices) {
        if (!choices.equals(store.of(scenarioId))) {
            store.replace(scenarioId, choices);
        }
    }
}
