package blockyard.store;

import blockyard.exchange.MessageJson;
import blockyard.exchange.ScenarioJson;
import blockyard.record.saved.StoredScenario;
import blockyard.record.saved.Version;
import blockyard.store.DocumentSeries.Packed;
import blockyard.yard.Message;
import blockyard.yard.Scenario;
import blockyard.yard.Yard;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jspecify.annotations.Nullable;

/** Scenarios and every version of them. A version never changes once it is written. */
public final class ScenarioStore {
    private static final int CACHED_BLOCKS = 250_000;
    private static final RowMapper<Version> VERSION = (row, context) -> new Version(
            row.getInt("version"),
            row.getString("author"),
            MessageJson.read(row.getString("summary")),
            row.getObject("saved_at", OffsetDateTime.class).toInstant(),
            row.getString("name"),
            row.getInt("yards"),
            row.getInt("yard_rows"),
            row.getInt("yard_columns"),
            row.getInt("blocks"));

    private final Database database;

    /** By row id, not by version number: a number is used again after a rollback, and an id never is. */
    private final Cache<Long, Scenario> parsed = Caffeine.newBuilder()
            .maximumWeight(CACHED_BLOCKS)
            .weigher((Long id, Scenario scenario) -> 100 + scenario.blocks().size() + listedParts(scenario))
            .softValues()
            .build();

    public ScenarioStore(Database database) {
        this.database = database;
    }

    public StoredScenario create(Scenario scenario, String author, Message summary) {
        Packed json = Packed.whole(ScenarioJson.write(scenario));
        return database.write(handle -> {
            long id = handle.createUpdate("INSERT INTO scenario (version) VALUES (1)")
                    .executeAndReturnGeneratedKeys("id")
                    .mapTo(long.class)
                    .one();
            StoredScenario stored = new StoredScenario(id, 1, scenario, null);
            insertVersion(handle, stored, json, author, summary);
            return stored;
        });
    }

    /** Packs the next version, and returns the write that stores it. That fails if the version number is taken. */
    public Runnable prepareSave(StoredScenario next, String author, Message summary) {
        Packed json = documents(next.id()).pack(ScenarioJson.write(next.scenario()));
        return () -> database.update(handle -> {
            insertVersion(handle, next, json, author, summary);
            handle.execute("UPDATE scenario SET version = ? WHERE id = ?", next.version(), next.id());
        });
    }

    public boolean exists(long id) {
        return database.read(handle -> handle.select("SELECT id FROM scenario WHERE id = ?", id)
                .mapTo(long.class)
                .findOne()
                .isPresent());
    }

    public Optional<StoredScenario> find(long id) {
        record Head(int version, long versionId, @Nullable Long workingRun) {}
        String query = """
                SELECT s.version, v.id, s.working_run FROM scenario s
                JOIN scenario_version v ON v.scenario_id = s.id AND v.version = s.version WHERE s.id = ?""";
        return database.read(handle -> handle.select(query, id)
                        .map((row, context) -> new Head(row.getInt(1), row.getLong(2), row.getObject(3, Long.class)))
                        .findOne())
                .flatMap(head -> content(id, head.version(), head.versionId())
                        .map(scenario -> new StoredScenario(id, head.version(), scenario, head.workingRun())));
    }

    public Optional<Scenario> asOf(long id, int version) {
        return database.read(handle -> handle.select(
                                "SELECT id FROM scenario_version WHERE scenario_id = ? AND version = ?", id, version)
                        .mapTo(long.class)
                        .findOne())
                .flatMap(versionId -> content(id, version, versionId));
    }

    /** Newest first. */
    public List<Version> versions(long id, int skip, int count) {
        String query = "SELECT * FROM scenario_version WHERE scenario_id = ? ORDER BY version DESC LIMIT ? OFFSET ?";
        return database.read(
                handle -> handle.select(query, id, count, skip).map(VERSION).list());
    }

    public void setWorkingRun(long id, long runId) {
        database.update(handle -> handle.execute("UPDATE scenario SET working_run = ? WHERE id = ?", runId, id));
    }

    /** Deletes the scenario with its versions, links, runs and all else that refers to it. */
    public void delete(long id) {
        database.update(handle -> handle.execute("DELETE FROM scenario WHERE id = ?", id));
    }

    private Optional<Scenario> content(long id, int version, long versionId) {
        return Optional.ofNullable(parsed.get(versionId, missing -> parse(id, version)));
    }

    private @Nullable Scenario parse(long id, int version) {
        return documents(id).read(version).map(ScenarioJson::read).orElse(null);
    }

    /** The closed cells, lot names and roads, each of which takes memory as a block does. */
    private static int listedParts(Scenario scenario) {
        return scenario.site().distances().roads().size()
                + scenario.site().yards().stream()
                        .mapToInt(yard -> yard.closed().size() + yard.lots().size() * yard.columns())
                        .sum();
    }

    private DocumentSeries documents(long id) {
        return new DocumentSeries(database, id, DocumentSeries.Kind.SCENARIO);
    }

    private void insertVersion(Handle handle, StoredScenario stored, Packed json, String author, Message summary) {
        Scenario scenario = stored.scenario();
        List<Yard> yards = scenario.site().yards();
        long versionId = handle.createUpdate("""
                        INSERT INTO scenario_version
                        (scenario_id, version, author, summary, saved_at, name, yards, yard_rows, yard_columns, blocks)
                        VALUES (:id, :version, :author, :summary, CURRENT_TIMESTAMP, :name, :yards, :rows, :columns, :blocks)""")
                .bind("id", stored.id())
                .bind("version", stored.version())
                .bind("author", author)
                .bind("summary", MessageJson.write(summary))
                .bind("name", scenario.name())
                .bind("yards", yards.size())
                .bind("rows", yards.get(0).rows())
                .bind("columns", yards.get(0).columns())
                .bind("blocks", scenario.blocks().size())
                .executeAndReturnGeneratedKeys("id")
                .mapTo(long.class)
                .one();
        documents(stored.id()).insert(handle, stored.version(), json);
        parsed.put(versionId, scenario);
    }
}
