package blockyard.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import blockyard.record.Dispatch;
import blockyard.record.Duty;
import blockyard.yard.Move;
import blockyard.yard.Slot;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** A day's dispatch as one row. Every tick rewrites it, so each duty is a short JSON list in the order of its fields. */
final class DispatchRows {
    private static final ObjectMapper JSON = new ObjectMapper();

    private DispatchRows() {}

    /** @param dispatch absent if the day has no fleet */
    static void save(Handle handle, long scenarioId, int period, @Nullable Dispatch dispatch) {
        handle.execute("DELETE FROM dispatch WHERE scenario_id = ? AND period = ?", scenarioId, period);
        if (dispatch != null) {
            handle.execute(
                    "INSERT INTO dispatch (scenario_id, period, content) VALUES (?, ?, ?)",
                    scenarioId,
                    period,
                    write(dispatch));
        }
    }

    static Optional<Dispatch> find(Handle handle, long scenarioId, int period) {
        return handle.select("SELECT content FROM dispatch WHERE scenario_id = ? AND period = ?", scenarioId, period)
                .mapTo(String.class)
                .findOne()
                .map(content -> read(period, content));
    }

    private static String write(Dispatch dispatch) {
        ArrayNode duties = JSON.createArrayNode();
        for (Duty duty : dispatch.duties()) {
            ArrayNode fields = duties.addArray()
                    .add(duty.block())
                    .add(duty.kind().name())
                    .add(duty.state().name())
                    .add(duty.by())
                    .add(duty.start())
                    .add(duty.end())
                    .add(duty.emptyMinutes());
            duty.waitsFor().forEach(fields.addArray()::add);
        }
        return duties.toString();
    }

    private static Dispatch read(int period, String content) {
        try {
            return new Dispatch(
                    period,
                    JSON.readTree(content.getBytes(UTF_8))
                            .valueStream()
                            .map(DispatchRows::duty)
                            .toList());
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }

    private static Duty duty(JsonNode fields) {
        return new Duty(
                fields.get(0).textValue(),
                Move.Kind.valueOf(fields.get(1).textValue()),
                Duty.State.valueOf(fields.get(2).textValue()),
                new Slot(fields.get(3).textValue(), fields.get(4).longValue()),
                fields.get(5).longValue(),
                fields.get(6).intValue(),
                fields.get(7).valueStream().map(JsonNode::intValue).toList());
    }
}
