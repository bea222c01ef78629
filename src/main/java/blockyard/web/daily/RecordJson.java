package blockyard.web.daily;

import blockyard.exchange.JsonValue;
import blockyard.record.WorkOrder;
import blockyard.web.Visit;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Message;
import blockyard.yard.Move;
import blockyard.yard.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The pieces that the record's API reads and writes. Moves, cells and blocks look as they do in plans and scenarios. */
final class RecordJson {
    private RecordJson() {}

    /** An object from names and values in turn. Absent values are left out. */
    static Map<String, Object> object(@Nullable Object... fields) {
        Map<String, Object> json = new LinkedHashMap<>();
        for (int index = 0; index < fields.length; index += 2) {
            Object value = fields[index + 1];
            if (value != null) {
                json.put(String.valueOf(fields[index]), value instanceof Cell cell ? cell(cell) : value);
            }
        }
        return json;
    }

    static List<Integer> cell(Cell cell) {
        return List.of(cell.row(), cell.column());
    }

    static Map<String, Object> move(Move move) {
        return object(
                "period",
                move.period(),
                "kind",
                move.kind().key(),
                "block",
                move.block(),
                "from",
                move.from(),
                "to",
                move.to(),
                "exit",
                move.exit(),
                "entry",
                move.entry());
    }

    static Map<String, Object> order(Visit visit, WorkOrder order, @Nullable Message why) {
        Map<String, Object> json = object("id", order.id(), "number", order.number(), "done", order.done());
        json.putAll(move(order.move()));
        json.putAll(object("planned", order.elsewhere() ? move(order.planned()) : null, "why", text(visit, why)));
        return json;
    }

    static Map<String, Object> block(Block block) {
        return object(
                "id",
                block.id(),
                "at",
                block.at(),
                "arrive",
                block.at() == null ? block.arrive() : null,
                "depart",
                block.depart(),
                "pin",
                block.pin(),
                "openEnded",
                block.openEnded() ? true : null);
    }

    static @Nullable String text(Visit visit, @Nullable Message message) {
        return message == null ? null : visit.say(message);
    }

    /** A period, given as its number or as a date. */
    static int period(Visit visit, JsonValue day) {
        try {
            return day.integer();
        } catch (Refusal notANumber) {
            return visit.days().parse(day.date().toString()).orElseThrow(() -> notANumber);
        }
    }
}
