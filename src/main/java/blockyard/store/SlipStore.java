package blockyard.store;

import java.util.Optional;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;

/** What each scenario knows of how its dates move. It is no part of a version, so restoring one leaves it alone. */
public final class SlipStore {
    /** See the table {@code slip_knowledge}. */
    public record Row(
            String preset,
            String fromRecord,
            String fromFile,
            int morningPeriod,
            int morningVersion,
            boolean replanOnClose) {
        public Row withPreset(String chosen) {
            return new Row(chosen, fromRecord, fromFile, morningPeriod, morningVersion, replanOnClose);
        }

        /** A morning is no longer pending once it has been counted. */
        public Row withRecord(String counts) {
            return new Row(preset, counts, fromFile, 0, 0, replanOnClose);
        }

        public Row withFile(String counts) {
            return new Row(preset, fromRecord, counts, morningPeriod, morningVersion, replanOnClose);
        }

        public Row withMorning(int period, int version) {
            return new Row(preset, fromRecord, fromFile, period, version, replanOnClose);
        }

        public Row withReplanOnClose(boolean wanted) {
            return new Row(preset, fromRecord, fromFile, morningPeriod, morningVersion, wanted);
        }
    }

    private final Database database;

    public SlipStore(Database database) {
        this.database = database;
    }

    public Optional<Row> find(long scenarioId) {
        return database.read(handle -> handle.select("SELECT * FROM slip_knowledge WHERE scenario_id = ?", scenarioId)
                .map(ConstructorMapper.of(Row.class))
                .findOne());
    }

    public void save(long scenarioId, Row row) {
        database.update(handle ->
                handle.createUpdate("""
                        MERGE INTO slip_knowledge KEY (scenario_id)
                        VALUES (:id, :preset, :fromRecord, :fromFile, :morningPeriod, :morningVersion, :replanOnClose)""").bind("id", scenarioId).bindMethods(row).execute());
    }
}
