package blockyard.store;

import blockyard.exchange.MessageJson;
import blockyard.exchange.PlanJson;
import blockyard.record.WorkPlan;
import blockyard.record.YardEvent;
import blockyard.yard.Cell;
import blockyard.yard.Message;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;

/** The records of yards that are being run. Only the open day is ever rewritten. */
public final class RecordStore {
    private static final int CACHED_MOVES = 400_000;

    private final Database database;
    private final Cache<Long, StoredRecord> byRevision = Caffeine.newBuilder()
            .maximumWeight(CACHED_MOVES)
            .weigher((Long revision, StoredRecord record) ->
                    1_000 + Math.min(CACHED_MOVES / 2, record.plan().moves().size()))
            .softValues()
            .build();

    public RecordStore(Database database) {
        this.database = database;
    }

    /** A number that changes whenever the record does. Empty if there is no record. */
    public Optional<Long> revision(long scenarioId) {
        return database.read(
                handle -> handle.select("SELECT revision FROM yard_record WHERE scenario_id = ?", scenarioId)
                        .mapTo(long.class)
                        .findOne());
    }

    public Optional<StoredRecord> find(long scenarioId) {
        // Loading takes a writer's turn, so that the tables are all read in the same state.
        return revision(scenarioId)
                .flatMap(revision -> Optional.ofNullable(byRevision.getIfPresent(revision))
                        .or(() -> database.write(handle -> load(handle, scenarioId))));
    }

    public void save(long scenarioId, StoredRecord record) {
        database.update(handle -> {
            StoredRecord before = find(scenarioId).orElse(null);
            revision(scenarioId).ifPresent(byRevision::invalidate);
            handle.execute(
                    """
                    MERGE INTO yard_record (scenario_id, revision, scenario_version, first_period, today, plan_version)
                    KEY (scenario_id) VALUES (?, NEXT VALUE FOR record_revision, ?, ?, ?, ?)""",
                    scenarioId,
                    record.scenarioVersion(),
                    record.first(),
                    record.today(),
                    record.plan().version());
            boolean sameDay = before != null && before.today() == record.today();
            if (!sameDay) {
                saveMorning(handle, scenarioId, record.morning());
            }
            saveEvents(handle, scenarioId, record, before != null && sameDay ? before.events() : List.of());
            if (before == null || before.plan().version() != record.plan().version()) {
                savePlan(handle, scenarioId, record.plan());
            }
            revision(scenarioId).ifPresent(revision -> byRevision.put(revision, record));
        });
    }

    public List<YardEvent> events(long scenarioId, int period) {
        return database.read(handle -> handle.select(
                        "SELECT * FROM deed WHERE scenario_id = ? AND period = ? ORDER BY place", scenarioId, period)
                .map((row, context) -> EventRows.read(row))
                .list());
    }

    /** The blocks that have been retrieved. */
    public Set<String> retrieved(long scenarioId) {
        return database.read(handle -> handle.select(
                        "SELECT block FROM deed WHERE scenario_id = ? AND kind = 'RETRIEVE'", scenarioId)
                .mapTo(String.class)
                .set());
    }

    public WorkPlan plan(long scenarioId, int version) {
        return database.read(handle -> handle.select(
                        "SELECT * FROM work_plan WHERE scenario_id = ? AND version = ?", scenarioId, version)
                .map((row, context) -> new WorkPlan(
                        version,
                        PlanJson.readMoves(Gzip.unpack(row.getBytes("plan_json"))),
                        message(row.getString("trouble"))))
                .one());
    }

    private Optional<StoredRecord> load(Handle handle, long scenarioId) {
        return handle.select("SELECT * FROM yard_record WHERE scenario_id = ?", scenarioId)
                .map((row, context) -> {
                    int today = row.getInt("today");
                    StoredRecord record = new StoredRecord(
                            row.getInt("scenario_version"),
                            row.getInt("first_period"),
                            today,
                            morning(handle, scenarioId),
                            events(scenarioId, today),
                            plan(scenarioId, row.getInt("plan_version")));
                    byRevision.put(row.getLong("revision"), record);
                    return record;
                })
                .findOne();
    }

    private static Map<String, Cell> morning(Handle handle, long scenarioId) {
        return handle.select("SELECT block, lot FROM morning_cell WHERE scenario_id = ?", scenarioId)
                .map((row, context) ->
                        Map.entry(row.getString(1), Cell.named(row.getString(2)).orElseThrow()))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static void saveMorning(Handle handle, long scenarioId, Map<String, Cell> cells) {
        handle.execute("DELETE FROM morning_cell WHERE scenario_id = ?", scenarioId);
        try (PreparedBatch rows =
                handle.prepareBatch("INSERT INTO morning_cell (scenario_id, block, lot) VALUES (?, ?, ?)")) {
            cells.forEach((block, cell) -> rows.add(scenarioId, block, cell.name()));
            rows.execute();
        }
    }

    private static void saveEvents(Handle handle, long scenarioId, StoredRecord record, List<YardEvent> saved) {
        List<YardEvent> events = record.events();
        int same = 0;
        while (same < Math.min(saved.size(), events.size()) && saved.get(same).equals(events.get(same))) {
            same++;
        }
        handle.execute(
                "DELETE FROM deed WHERE scenario_id = ? AND period = ? AND place >= ?",
                scenarioId,
                record.today(),
                same);
        for (int place = same; place < events.size(); place++) {
            EventRows.insert(handle, scenarioId, record.today(), place, events.get(place));
        }
    }

    private static void savePlan(Handle handle, long scenarioId, WorkPlan plan) {
        handle.execute(
                "INSERT INTO work_plan (scenario_id, version, trouble, plan_json) VALUES (?, ?, ?, ?)",
                scenarioId,
                plan.version(),
                plan.trouble() == null ? null : MessageJson.write(plan.trouble()),
                Gzip.pack(PlanJson.writeMoves(plan.moves())));
    }

    private static @Nullable Message message(@Nullable String json) {
        return json == null ? null : MessageJson.read(json);
    }
}
