package blockyard.store;

import blockyard.exchange.MessageJson;
import blockyard.exchange.PlanJson;
import blockyard.exchange.ScenarioJson;
import blockyard.record.saved.Run;
import blockyard.record.saved.Status;
import blockyard.store.DocumentSeries.Kind;
import blockyard.store.DocumentSeries.Packed;
import blockyard.yard.Message;
import blockyard.yard.Score;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/** Runs and their plans. A run is found only through its own scenario, so no link reaches another's. */
public final class RunStore {
    /** A run's scenario and plan, ready to be written. */
    public static final class Content {
        private final long scenarioId;
        private final Packed scenario;
        private final Packed plan;

        private Content(long scenarioId, Packed scenario, Packed plan) {
            this.scenarioId = scenarioId;
            this.scenario = scenario;
            this.plan = plan;
        }
    }

    private final Database database;

    public RunStore(Database database) {
        this.database = database;
    }

    public long queue(Run.Request request) {
        return database.write(handle -> handle.createUpdate("""
                        INSERT INTO run (scenario_id, version, purpose, planner, aim, budget_millis, status, started_at)
                        VALUES (:scenarioId, :version, :purpose, :planner, :aim, :millis, 'QUEUED', CURRENT_TIMESTAMP)""")
                .bindMethods(request)
                .bind("millis", request.budget().toMillis())
                .executeAndReturnGeneratedKeys("id")
                .mapTo(long.class)
                .one());
    }

    /** Moves a run on, if it still has the expected status. */
    public boolean advance(long id, Status expected, Status next) {
        return database.write(handle ->
                handle.execute("UPDATE run SET status = ? WHERE id = ? AND status = ?", next, id, expected) > 0);
    }

    /** The slow part of storing a plan. It only reads, so call it before the transaction. */
    public Content pack(long scenarioId, PlannedScenario planned) {
        return new Content(
                scenarioId,
                documents(scenarioId, Kind.RUN_SCENARIO).pack(ScenarioJson.write(planned.scenario())),
                documents(scenarioId, Kind.RUN_PLAN).pack(PlanJson.write(planned.plan())));
    }

    public void finish(long id, Content content, Run.Result result) {
        Optional<Run.Baseline> baseline = Optional.ofNullable(result.baseline());
        Optional<Score.Haul> haul = Optional.ofNullable(result.score().haul());
        Optional<Score.Haul> baselineHaul = baseline.map(Run.Baseline::haul);
        Optional<Score.FleetCost> fleet = Optional.ofNullable(result.score().fleet());
        database.update(handle -> {
            handle.createUpdate("""
                            UPDATE run SET status = 'DONE', millis = :millis, waiting = :waiting, lifts = :lifts,
                            displaced = :displaced, travel = :travel, metres = :haulMetres, minutes = :haulMinutes,
                            baseline_waiting = :baselineWaiting, baseline_lifts = :baselineLifts,
                            baseline_metres = :baselineMetres, baseline_minutes = :baselineMinutes,
                        overtime = :overtime, empty_metres = :emptyMetres WHERE id = :id""")
                    .bind("id", id)
                    .bind("millis", result.took().toMillis())
                    .bindMethods(result.score())
                    .bind("baselineWaiting", baseline.map(Run.Baseline::waiting).orElse(null))
                    .bind("baselineLifts", baseline.map(Run.Baseline::lifts).orElse(null))
                    .bind("overtime", fleet.map(Score.FleetCost::overtime).orElse(null))
                    .bind("emptyMetres", fleet.map(Score.FleetCost::emptyMetres).orElse(null))
                    .bind("haulMetres", haul.map(Score.Haul::metres).orElse(null))
                    .bind("haulMinutes", haul.map(Score.Haul::minutes).orElse(null))
                    .bind("baselineMetres", baselineHaul.map(Score.Haul::metres).orElse(null))
                    .bind(
                            "baselineMinutes",
                            baselineHaul.map(Score.Haul::minutes).orElse(null))
                    .execute();
            documents(content.scenarioId, Kind.RUN_SCENARIO).insert(handle, id, content.scenario);
            documents(content.scenarioId, Kind.RUN_PLAN).insert(handle, id, content.plan);
        });
    }

    public void fail(long id, Message reason) {
        database.update(handle -> handle.execute(
                "UPDATE run SET status = 'FAILED', failure = ? WHERE id = ? AND status <> 'DONE'",
                MessageJson.write(reason),
                id));
    }

    /** For start-up, when no run can still be in progress. */
    public void failUnfinished(Message reason) {
        database.update(handle -> handle.execute(
                "UPDATE run SET status = 'FAILED', failure = ? WHERE status IN ('QUEUED', 'RUNNING')",
                MessageJson.write(reason)));
    }

    public Optional<Run> find(long scenarioId, long id) {
        return database.read(
                handle -> handle.select("SELECT * FROM run WHERE scenario_id = ? AND id = ?", scenarioId, id)
                        .map(RunStore::run)
                        .findOne());
    }

    /** Newest first. */
    public List<Run> latest(long scenarioId, List<Run.Purpose> purposes, int count) {
        return database.read(handle -> handle.createQuery("""
                        SELECT * FROM run WHERE scenario_id = :scenario AND purpose IN (<purposes>)
                        ORDER BY id DESC LIMIT :count""")
                .bind("scenario", scenarioId)
                .bindList("purposes", purposes)
                .bind("count", count)
                .map(RunStore::run)
                .list());
    }

    public Optional<PlannedScenario> content(long scenarioId, long id) {
        return documents(scenarioId, Kind.RUN_SCENARIO)
                .read(id)
                .map(ScenarioJson::read)
                .flatMap(scenario -> documents(scenarioId, Kind.RUN_PLAN)
                        .read(id)
                        .map(plan -> new PlannedScenario(scenario, PlanJson.read(plan))));
    }

    private DocumentSeries documents(long scenarioId, Kind kind) {
        return new DocumentSeries(database, scenarioId, kind);
    }

    private static Run run(ResultSet row, StatementContext context) throws SQLException {
        Status status = Status.valueOf(row.getString("status"));
        return new Run(
                row.getLong("id"),
                new Run.Request(
                        row.getLong("scenario_id"),
                        row.getInt("version"),
                        Run.Purpose.valueOf(row.getString("purpose")),
                        row.getString("planner"),
                        row.getString("aim"),
                        Duration.ofMillis(row.getLong("budget_millis"))),
                status,
                row.getObject("started_at", OffsetDateTime.class).toInstant(),
                status == Status.DONE ? result(row) : null,
                status == Status.FAILED ? MessageJson.read(row.getString("failure")) : null);
    }

    private static Run.Result result(ResultSet row) throws SQLException {
        return new Run.Result(
                new Score(
                        row.getInt("waiting"),
                        row.getInt("lifts"),
                        row.getInt("displaced"),
                        row.getLong("travel"),
                        haul(row, ""),
                        row.getObject("overtime") == null
                                ? null
                                : new Score.FleetCost(row.getLong("overtime"), row.getLong("empty_metres"))),
                Duration.ofMillis(row.getLong("millis")),
                row.getObject("baseline_lifts") == null
                        ? null
                        : new Run.Baseline(
                                row.getInt("baseline_waiting"), row.getInt("baseline_lifts"), haul(row, "baseline_")));
    }

    private static Score.@Nullable Haul haul(ResultSet row, String prefix) throws SQLException {
        return row.getObject(prefix + "metres") == null
                ? null
                : new Score.Haul(row.getLong(prefix + "metres"), row.getLong(prefix + "minutes"));
    }
}
