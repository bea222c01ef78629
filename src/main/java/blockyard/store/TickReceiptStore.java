package blockyard.store;

import java.util.Map;
import java.util.stream.Collectors;

/** Which ticks and undos of the open day have been received. */
public final class TickReceiptStore {
    private final Database database;

    public TickReceiptStore(Database database) {
        this.database = database;
    }

    public boolean has(long scenarioId, String id) {
        return database.read(
                handle -> handle.select("SELECT 1 FROM tick_receipt WHERE scenario_id = ? AND id = ?", scenarioId, id)
                        .mapTo(int.class)
                        .findOne()
                        .isPresent());
    }

    /** How often each move has been undone. */
    public Map<String, Integer> undos(long scenarioId) {
        String query = "SELECT move, COUNT(*) FROM tick_receipt WHERE scenario_id = ? AND undo GROUP BY move";
        return database.read(handle -> handle.select(query, scenarioId)
                .map((row, context) -> Map.entry(row.getString(1), row.getInt(2)))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** Drops the receipts of other days too: nothing can change a closed day, so they guard nothing. */
    public void add(long scenarioId, String id, int period, String move, boolean undo) {
        database.update(handle -> {
            handle.execute("DELETE FROM tick_receipt WHERE scenario_id = ? AND period <> ?", scenarioId, period);
            handle.execute(
                    "INSERT INTO tick_receipt (scenario_id, id, period, move, undo) VALUES (?, ?, ?, ?, ?)",
                    scenarioId,
                    id,
                    period,
                    move,
                    undo);
        });
    }
}
