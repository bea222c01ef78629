package blockyard.store;

import blockyard.exchange.ScenarioJson;
import blockyard.yard.Scenario;
import java.util.Optional;

/** Uploaded versions of a schedule that wait to be applied. A scenario keeps only its latest few. */
public final class DraftStore {
    private static final int KEPT = 5;

    private final Database database;

    public DraftStore(Database database) {
        this.database = database;
    }

    public long add(long scenarioId, Scenario schedule) {
        byte[] json = Gzip.pack(ScenarioJson.write(schedule));
        return database.write(handle -> {
            handle.execute("""
                    DELETE FROM schedule_draft WHERE id IN
                    (SELECT id FROM schedule_draft WHERE scenario_id = ? ORDER BY id DESC OFFSET ? ROWS)""", scenarioId, KEPT - 1);
            return handle.createUpdate("INSERT INTO schedule_draft (scenario_id, scenario_json) VALUES (?, ?)")
                    .bind(0, scenarioId)
                    .bind(1, json)
                    .executeAndReturnGeneratedKeys("id")
                    .mapTo(long.class)
                    .one();
        });
    }

    public Optional<Scenario> find(long scenarioId, long id) {
        return database.read(handle -> handle.select(
                                "SELECT scenario_json FROM schedule_draft WHERE scenario_id = ? AND id = ?",
                                scenarioId,
                                id)
                        .mapTo(byte[].class)
                        .findOne())
                .map(json -> ScenarioJson.read(Gzip.unpack(json)));
    }
}
