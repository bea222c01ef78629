package blockyard.service.daily;

import blockyard.record.saved.HistoryEntry;
import blockyard.record.saved.StoredScenario;
import blockyard.service.Edit;
import blockyard.service.NotFound;
import blockyard.service.Scenarios;
import blockyard.store.Database;
import blockyard.store.DraftStore;
import blockyard.store.HistoryStore;
import blockyard.yard.Message;
import blockyard.yard.Scenario;
import java.util.List;

/** Other versions of a scenario, uploaded or from its history. Each is compared with the present one before it is applied. */
public final class Revisions {
    private final Records records;
    private final Scenarios scenarios;
    private final DraftStore drafts;
    private final HistoryStore history;

    public Revisions(Database database, Records records, Scenarios scenarios) {
        this.records = records;
        this.scenarios = scenarios;
        this.drafts = new DraftStore(database);
        this.history = new HistoryStore(database);
    }

    /** Keeps an uploaded schedule for comparison, and returns its number. Only its blocks and start date are read. */
    public long offer(long id, Scenario schedule) {
        return scenarios.locked(id, () -> drafts.add(id, schedule));
    }

    public Revision ofDraft(StoredScenario stored, long draft) {
        Scenario schedule = drafts.find(stored.id(), draft).orElseThrow(() -> new NotFound("daily.refused.noDraft"));
        return Revision.uploaded(
                stored.scenario(), records.historyGuard(stored.id()).orElse(null), schedule);
    }

    public Revision ofVersion(StoredScenario stored, int version) {
        return Revision.restored(
                stored.scenario(),
                records.historyGuard(stored.id()).orElse(null),
                scenarios.asOf(stored.id(), version));
    }

    /** Applies a draft, unless the scenario has moved on from the version that it was compared with. */
    public StoredScenario apply(long id, long draft, int seen, String author) {
        return scenarios.locked(id, () -> {
            Revision revision = ofDraft(scenarios.get(id), draft);
            Message summary = Message.of(
                    "daily.edit.uploaded",
                    revision.added().size(),
                    revision.moved().size(),
                    revision.dropped().size());
            return scenarios.edit(id, seen, author, new Edit(summary, present -> revision.result()));
        });
    }

    /** Saves an earlier version as the newest, so that restoring can itself be undone. */
    public StoredScenario restore(long id, int version, int seen, String author) {
        Message summary = Message.of("daily.edit.restored", version);
        return scenarios.edit(
                id,
                seen,
                author,
                new Edit(
                        summary,
                        present -> ofVersion(scenarios.get(id), version).result()));
    }

    /** Newest first. */
    public List<HistoryEntry> history(long id, boolean versionsOnly, int skip, int count) {
        return history.latest(id, versionsOnly, skip, count);
    }
}
