package blockyard.store;

import blockyard.record.YardEvent;
import blockyard.yard.Cell;
import blockyard.yard.Move;
import blockyard.yard.Side;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Events as rows of their table. */
final class EventRows {
    private EventRows() {}

    static void insert(Handle handle, long scenarioId, int period, int place, YardEvent event) {
        if (event instanceof YardEvent.Done done) {
            Move made = done.made();
            Move planned = done.planned();
            handle.execute(
                    """
                    INSERT INTO deed (scenario_id, period, place, block, plan_version,
                    kind, from_lot, exit_side, entry_side, to_lot,
                    planned_kind, planned_exit_side, planned_entry_side, planned_to_lot)
                    VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                    scenarioId,
                    period,
                    place,
                    event.block(),
                    done.plan(),
                    made.kind(),
                    lot(made.from()),
                    made.exit(),
                    made.entry(),
                    lot(made.to()),
                    planned.kind(),
                    planned.exit(),
                    planned.entry(),
                    lot(planned.to()));
        } else {
            handle.execute(
                    "INSERT INTO deed (scenario_id, period, place, block, to_lot) VALUES (?, ?, ?, ?, ?)",
                    scenarioId,
                    period,
                    place,
                    event.block(),
                    lot(event.cell()));
        }
    }

    static YardEvent read(ResultSet row) throws SQLException {
        return row.getString("kind") == null
                ? new YardEvent.Correction(row.getString("block"), cell(row.getString("to_lot")))
                : new YardEvent.Done(row.getInt("plan_version"), move(row, "planned_"), move(row, ""));
    }

    private static Move move(ResultSet row, String prefix) throws SQLException {
        return new Move(
                row.getInt("period"),
                Move.Kind.valueOf(row.getString(prefix + "kind")),
                row.getString("block"),
                cell(row.getString("from_lot")),
                side(row.getString(prefix + "exit_side")),
                side(row.getString(prefix + "entry_side")),
                cell(row.getString(prefix + "to_lot")));
    }

    private static @Nullable String lot(@Nullable Cell cell) {
        return cell == null ? null : cell.name();
    }

    private static @Nullable Cell cell(@Nullable String lot) {
        return lot == null ? null : Cell.named(lot).orElseThrow();
    }

    private static @Nullable Side side(@Nullable String name) {
        return name == null ? null : Side.valueOf(name);
    }
}
