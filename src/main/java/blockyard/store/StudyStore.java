package blockyard.store;

import static java.util.Objects.requireNonNullElse;

import blockyard.exchange.MessageJson;
import blockyard.record.saved.Status;
import blockyard.record.saved.StoredScenario;
import blockyard.record.saved.StoredStudy;
import blockyard.yard.Message;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/** Studies and their findings. */
public final class StudyStore {
    private final Database database;

    public StudyStore(Database database) {
        this.database = database;
    }

    public StoredStudy queue(StoredStudy.Request request, String browser) {
        return database.write(handle -> {
            long id = insert(handle, request);
            handle.execute("UPDATE study SET token = ?, browser = ? WHERE id = ?", Tokens.fresh(), browser, id);
            return select("id = ?", id).get(0);
        });
    }

    /** It takes the place of the scenario's earlier answer to the same question. */
    public StoredStudy queue(StoredStudy.Request request, StoredScenario about) {
        return database.write(handle -> {
            handle.execute("DELETE FROM study WHERE scenario_id = ? AND kind = ?", about.id(), request.kind());
            long id = insert(handle, request);
            handle.execute(
                    "UPDATE study SET scenario_id = ?, version = ? WHERE id = ?", about.id(), about.version(), id);
            return select("id = ?", id).get(0);
        });
    }

    /** Moves a study on, if it has not ended and has not been deleted. */
    public boolean advance(long id, Status next) {
        return database.write(handle ->
                handle.execute("UPDATE study SET status = ? WHERE id = ? AND status IN ('QUEUED', 'RUNNING')", next, id)
                        > 0);
    }

    /** Returns false if the study is no longer running, so that nobody waits for the finding. */
    public boolean add(long id, String finding) {
        return database.write(handle -> handle.execute("""
                        INSERT INTO study_finding (study_id, finding)
                        SELECT id, ? FROM study WHERE id = ? AND status = 'RUNNING'""", finding, id) > 0);
    }

    public void fail(long id, Message reason) {
        database.update(handle -> handle.execute(
                "UPDATE study SET status = 'FAILED', failure = ? WHERE id = ? AND status IN ('QUEUED', 'RUNNING')",
                MessageJson.write(reason),
                id));
    }

    /** For start-up, when no study can still be in progress. */
    public void failUnfinished(Message reason) {
        select("status IN ('QUEUED', 'RUNNING')").forEach(study -> fail(study.id(), reason));
    }

    public Optional<StoredStudy> find(String token) {
        return select("token = ?", token).stream().findFirst();
    }

    public Optional<StoredStudy> find(long scenarioId, String kind) {
        return select("scenario_id = ? AND kind = ?", scenarioId, kind).stream().findFirst();
    }

    /** Newest first. */
    public List<StoredStudy> begunBy(String browser, int count) {
        return select("browser = ? ORDER BY id DESC LIMIT ?", browser, count);
    }

    /** In the order in which they were added. */
    public List<String> findings(long id) {
        return database.read(
                handle -> handle.select("SELECT finding FROM study_finding WHERE study_id = ? ORDER BY id", id)
                        .mapTo(String.class)
                        .list());
    }

    private static long insert(Handle handle, StoredStudy.Request request) {
        return handle.createUpdate("""
                        INSERT INTO study (kind, planner, replications, seed, seconds, status, started_at)
                        VALUES (:kind, :planner, :replications, :seed, :seconds, 'QUEUED', CURRENT_TIMESTAMP)""")
                .bindMethods(request)
                .executeAndReturnGeneratedKeys("id")
                .mapTo(long.class)
                .one();
    }

    private List<StoredStudy> select(String condition, Object... values) {
        return database.read(handle -> handle.select("SELECT * FROM study WHERE " + condition, values)
                .map(StudyStore::study)
                .list());
    }

    private static StoredStudy study(ResultSet row, StatementContext context) throws SQLException {
        Status status = Status.valueOf(row.getString("status"));
        return new StoredStudy(
                row.getLong("id"),
                requireNonNullElse(row.getString("token"), ""),
                requireNonNullElse(row.getString("browser"), ""),
                row.getInt("version"),
                new StoredStudy.Request(
                        row.getString("kind"),
                        row.getString("planner"),
                        row.getInt("replications"),
                        row.getLong("seed"),
                        row.getDouble("seconds")),
                status,
                row.getObject("started_at", OffsetDateTime.class).toInstant(),
                status == Status.FAILED ? MessageJson.read(row.getString("failure")) : null);
    }
}
