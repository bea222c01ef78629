package blockyard.web.daily;

import blockyard.exchange.JsonValue;
import blockyard.exchange.PlanJson;
import blockyard.record.Duty;
import blockyard.record.WorkOrder;
import blockyard.web.Visit;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Message;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Refusal;
import blockyard.yard.Score;
import blockyard.yard.Site;
import blockyard.yard.Size;
import blockyard.yard.Span;
import com.fasterxml.jackson.databind.util.RawValue;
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

    static List<Object> cell(Cell cell) {
        return cell.yard().isEmpty()
                ? List.of(cell.row(), cell.column())
                : List.of(cell.row(), cell.column(), cell.yard());
    }

    /** The name of the only yard may be left out. */
    static Cell cell(Visit visit, JsonValue json) {
        Site site = visit.scenario().site();
        Cell cell = site.resolve(json.cell());
        return cell.inYard(site.yard(cell.yard()).name());
    }

    /** Absent for one cell. */
    static @Nullable List<Integer> span(@Nullable Place place) {
        return place == null || place.span().equals(Span.ONE)
                ? null
                : List.of(place.span().rows(), place.span().columns());
    }

    static @Nullable RawValue score(@Nullable Score score) {
        return score == null ? null : new RawValue(PlanJson.write(score));
    }

    static Map<String, Object> move(Move move) {
        Map<String, Object> json = object(
                "period",
                move.period(),
                "kind",
                move.kind().key(),
                "block",
                move.block(),
                "from",
                move.from(),
                "fromSpan",
                span(move.source()),
                "to",
                move.to(),
                "span",
                span(move.target()),
                "exit",
                move.exit(),
                "entry",
                move.entry());
        json.putAll(PlanJson.stepFields(move));
        return json;
    }

    static Map<String, Object> order(
            Visit visit, WorkOrder order, @Nullable Block block, @Nullable Message why, @Nullable Duty duty) {
        Map<String, Object> json = object("id", order.id(), "number", order.number(), "done", order.done());
        json.putAll(move(order.move()));
        Move.Kind kind = order.move().kind();
        json.putAll(object(
                "origin",
                block != null && kind == Move.Kind.STORE ? block.origin() : null,
                "destination",
                block != null && kind == Move.Kind.RETRIEVE ? block.destination() : null));
        json.putAll(object("planned", order.elsewhere() ? move(order.planned()) : null, "why", text(visit, why)));
        if (duty != null && !duty.by().isEmpty()) {
            json.putAll(object(
                    "by",
                    duty.by(),
                    "start",
                    duty.start(),
                    "end",
                    duty.end(),
                    "waitsFor",
                    duty.done() ? null : duty.waitsFor(),
                    "handedOver",
                    duty.handedOver() ? true : null));
        }
        return json;
    }

    static Map<String, Object> block(Block block) {
        Size size = block.particulars().size();
        return object(
                "id",
                block.id(),
                "at",
                block.at(),
                "span",
                span(block.start()),
                "arrive",
                block.at() == null ? block.arrive() : null,
                "depart",
                block.depart(),
                "pin",
                block.pin(),
                "openEnded",
                block.openEnded() ? true : null,
                "size",
                size == null ? null : List.of(size.length(), size.width()),
                "weight",
                block.particulars().weight(),
                "origin",
                block.origin(),
                "destination",
                block.destination(),
                "yards",
                block.yards().isEmpty() ? null : block.yards());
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
