package blockyard.store;

import blockyard.exchange.MessageJson;
import blockyard.exchange.PlanJson;
import blockyard.record.Dispatch;
import blockyard.record.WorkPlan;
import blockyard.record.YardEvent;
import blockyard.store.DocumentSeries.Packed;
import blockyard.yard.Message;
import blockyard.yard.Place;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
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

    /** Takes no lock. The record spans several tables, so it is read again if a change was committed meanwhile. */
    public Optional<StoredRecord> find(long scenarioId) {
        Optional<Long> revision = revision(scenarioId);
        while (revision.isPresent()) {
            StoredRecord cached = byRevision.getIfPresent(revision.get());
            if (cached != null) {
                return Optional.of(cached);
            }
            Optional<StoredRecord> loaded = database.read(handle -> load(handle, scenarioId));
            Optional<Long> afterwards = revision(scenarioId);
            if (afterwards.equals(revision)) {
                loaded.ifPresent(record -> byRevision.put(afterwards.orElseThrow(), record));
                return loaded;
            }
            revision = afterwards;
        }
        return Optional.empty();
    }

    /**
     * Packs the plan if it is new, and returns the write that stores the record.
     *
     * @param before the record that this one replaces; only what differs from it is written
     */
    public Runnable prepareSave(long scenarioId, @Nullable StoredRecord before, StoredRecord record) {
        WorkPlan plan = record.plan();
        Packed newPlan = before == null || before.plan().version() != plan.version()
                ? plans(scenarioId).pack(PlanJson.writeMoves(plan.moves()))
                : null;
        return () -> database.update(handle -> {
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
            if (before == null || !before.morning().equals(record.morning())) {
                saveMorning(handle, scenarioId, record.morning());
            }
            saveEvents(handle, scenarioId, record, before != null && sameDay ? before.events() : List.of());
            if (record.dispatch() != null || (before != null && before.dispatch() != null)) {
                DispatchRows.save(handle, scenarioId, record.today(), record.dispatch());
            }
            if (newPlan != null) {
                savePlan(handle, scenarioId, plan, newPlan);
            }
            revision(scenarioId).ifPresent(revision -> byRevision.put(revision, record));
        });
    }

    /** The work plans stay, since later ones may be stored as differences from them. */
    public void delete(long scenarioId) {
        database.update(handle -> {
            handle.execute("DELETE FROM yard_record WHERE scenario_id = ?", scenarioId);
            handle.execute("DELETE FROM morning_cell WHERE scenario_id = ?", scenarioId);
            handle.execute("DELETE FROM yard_event WHERE scenario_id = ?", scenarioId);
            handle.execute("DELETE FROM dispatch WHERE scenario_id = ?", scenarioId);
        });
    }

    /** Zero if the scenario has never had a record. */
    public int lastPlanVersion(long scenarioId) {
        String query = "SELECT COALESCE(MAX(version), 0) FROM work_plan WHERE scenario_id = ?";
        return database.read(
                handle -> handle.select(query, scenarioId).mapTo(int.class).one());
    }

    public List<YardEvent> events(long scenarioId, int period) {
        return database.read(handle -> handle.select(
                        "SELECT * FROM yard_event WHERE scenario_id = ? AND period = ? ORDER BY place",
                        scenarioId,
                        period)
                .map((row, context) -> EventRows.read(row))
                .list());
    }

    /** Empty for a day that has not been open, or had no fleet. */
    public Optional<Dispatch> dispatch(long scenarioId, int period) {
        return database.read(handle -> DispatchRows.find(handle, scenarioId, period));
    }

    /** By period. */
    public SortedMap<Integer, List<YardEvent>> allEvents(long scenarioId) {
        return database.read(handle -> handle.select(
                        "SELECT * FROM yard_event WHERE scenario_id = ? ORDER BY period, place", scenarioId)
                .map((row, context) -> Map.entry(row.getInt("period"), EventRows.read(row)))
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey,
                        TreeMap::new,
                        Collectors.mapping(Map.Entry::getValue, Collectors.toList()))));
    }

    /** The blocks that have been retrieved. */
    public Set<String> retrieved(long scenarioId) {
        return database.read(handle -> handle.select(
                        "SELECT block FROM yard_event WHERE scenario_id = ? AND kind = 'RETRIEVE'", scenarioId)
                .mapTo(String.class)
                .set());
    }

    public Optional<WorkPlan> plan(long scenarioId, int version) {
        String query = "SELECT trouble FROM work_plan WHERE scenario_id = ? AND version = ?";
        return plans(scenarioId)
                .read(version)
                .map(PlanJson::readMoves)
                .flatMap(moves -> database.read(handle -> handle.select(query, scenarioId, version)
                        .map((row, context) -> new WorkPlan(version, moves, message(row.getString("trouble"))))
                        .findOne()));
    }

    private Optional<StoredRecord> load(Handle handle, long scenarioId) {
        record Head(int scenarioVersion, int first, int today, int planVersion) {}
        String query =
                "SELECT scenario_version, first_period, today, plan_version FROM yard_record WHERE scenario_id = ?";
        return handle.select(query, scenarioId)
                .map((row, context) -> new Head(row.getInt(1), row.getInt(2), row.getInt(3), row.getInt(4)))
                .findOne()
                .flatMap(head -> plan(scenarioId, head.planVersion())
                        .map(plan -> new StoredRecord(
                                head.scenarioVersion(),
                                head.first(),
                                head.today(),
                                morning(handle, scenarioId),
                                events(scenarioId, head.today()),
                                plan,
                                DispatchRows.find(handle, scenarioId, head.today())
                                        .orElse(null))));
    }

    private DocumentSeries plans(long scenarioId) {
        return new DocumentSeries(database, scenarioId, DocumentSeries.Kind.WORK_PLAN);
    }

    private static Map<String, Place> morning(Handle handle, long scenarioId) {
        return handle.select("SELECT block, lot FROM morning_cell WHERE scenario_id = ?", scenarioId)
                .map((row, context) -> Map.entry(row.getString(1), PlaceText.read(row.getString(2))))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static void saveMorning(Handle handle, long scenarioId, Map<String, Place> places) {
        handle.execute("DELETE FROM morning_cell WHERE scenario_id = ?", scenarioId);
        try (PreparedBatch rows =
                handle.prepareBatch("INSERT INTO morning_cell (scenario_id, block, lot) VALUES (?, ?, ?)")) {
            places.forEach((block, place) -> rows.add(scenarioId, block, PlaceText.write(place)));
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
                "DELETE FROM yard_event WHERE scenario_id = ? AND period = ? AND place >= ?",
                scenarioId,
                record.today(),
                same);
        for (int place = same; place < events.size(); place++) {
            EventRows.insert(handle, scenarioId, record.today(), place, events.get(place));
        }
    }

    private void savePlan(Handle handle, long scenarioId, WorkPlan plan, Packed moves) {
        handle.execute(
                "INSERT INTO work_plan (scenario_id, version, trouble) VALUES (?, ?, ?)",
                scenarioId,
                plan.version(),
                plan.trouble() == null ? null : MessageJson.write(plan.trouble()));
        plans(scenarioId).insert(handle, plan.version(), moves);
    }

    private static @Nullable Message message(@Nullable String json) {
        return json == null ? null : MessageJson.read(json);
    }
}
