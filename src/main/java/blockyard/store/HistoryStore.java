package blockyard.store;

import blockyard.exchange.MessageJson;
import blockyard.record.saved.HistoryEntry;
import blockyard.yard.Message;
import java.time.OffsetDateTime;
import java.util.List;

/** Who did what and when: the saves of a scenario and the entries in its record, as one list. */
public final class HistoryStore {
    private final Database database;

    public HistoryStore(Database database) {
        this.database = database;
    }

    public void add(long scenarioId, String author, Message summary) {
        database.update(handle -> handle.execute(
                "INSERT INTO record_event (scenario_id, author, summary, saved_at) VALUES (?, ?, ?, CURRENT_TIMESTAMP)",
                scenarioId,
                author,
                MessageJson.write(summary)));
    }

    /** Newest first. What one transaction wrote has one time, and there the record follows the scenario. */
    public List<HistoryEntry> latest(long scenarioId, boolean versionsOnly, int skip, int count) {
        String query = """
                SELECT saved_at, author, summary, version, id FROM scenario_version WHERE scenario_id = :scenario
                UNION ALL
                SELECT saved_at, author, summary, NULL, id FROM record_event WHERE scenario_id = :scenario AND :everything
                ORDER BY saved_at DESC, version DESC NULLS FIRST, id DESC LIMIT :count OFFSET :skip""";
        return database.read(handle -> handle.createQuery(query)
                .bind("scenario", scenarioId)
                .bind("everything", !versionsOnly)
                .bind("count", count)
                .bind("skip", skip)
                .map((row, context) -> new HistoryEntry(
                        row.getObject("saved_at", OffsetDateTime.class).toInstant(),
                        row.getString("author"),
                        MessageJson.read(row.getString("summary")),
                        row.getObject("version", Integer.class)))
                .list());
    }
}
