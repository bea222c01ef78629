package blockyard.store;

import java.time.ZoneId;
import java.util.Optional;

/** The time zone of each scenario. It is a setting and no part of a version, so restoring one leaves it alone. */
public final class ZoneStore {
    private final Database database;

    public ZoneStore(Database database) {
        this.database = database;
    }

    public Optional<ZoneId> find(long scenarioId) {
        return database.read(handle -> handle.select("SELECT zone FROM scenario_zone WHERE scenario_id = ?", scenarioId)
                .mapTo(ZoneId.class)
                .findOne());
    }

    public void set(long scenarioId, ZoneId zone) {
        database.update(handle -> handle.execute(
                "MERGE INTO scenario_zone (scenario_id, zone) KEY (scenario_id) VALUES (?, ?)",
                scenarioId,
                zone.getId()));
    }
}
