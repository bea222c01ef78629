package blockyard.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import blockyard.exchange.PlanJson;
import blockyard.record.YardEvent;
import blockyard.yard.Move;
import blockyard.yard.Place;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.jdbi.v3.core.Handle;

/** Events as rows of their table. */
final class EventRows {
    private EventRows() {}

    static void insert(Handle handle, long scenarioId, int period, int place, YardEvent event) {
        if (event instanceof YardEvent.Done done) {
            handle.execute(
                    """
                    INSERT INTO yard_event (scenario_id, period, place, block, plan_version, kind, moves)
                    VALUES (?, ?, ?, ?, ?, ?, ?)""",
                    scenarioId,
                    period,
                    place,
                    event.block(),
                    done.plan(),
                    done.made().kind(),
                    PlanJson.writeMoves(List.of(done.planned(), done.made())));
        } else if (event instanceof YardEvent.Correction correction) {
            Place found = correction.place();
            handle.execute(
                    "INSERT INTO yard_event (scenario_id, period, place, block, found_in) VALUES (?, ?, ?, ?, ?)",
                    scenarioId,
                    period,
                    place,
                    event.block(),
                    found == null ? null : PlaceText.write(found));
        }
    }

    static YardEvent read(ResultSet row) throws SQLException {
        String json = row.getString("moves");
        if (json == null) {
            String lot = row.getString("found_in");
            return new YardEvent.Correction(row.getString("block"), lot == null ? null : PlaceText.read(lot));
        }
        List<Move> moves = PlanJson.readMoves(json.getBytes(UTF_8));
        return new YardEvent.Done(row.getInt("plan_version"), moves.get(0), moves.get(1));
    }
}
