package blockyard.exchange;

import blockyard.yard.Cell;
import blockyard.yard.Message;
import blockyard.yard.Refusal;
import blockyard.yard.Side;
import blockyard.yard.Size;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A value in a JSON document that knows its own place. Asking for the wrong type gives a refusal that names it. */
public final class JsonValue {
    private final JsonNode node;
    private final String place;

    JsonValue(JsonNode node, String place) {
        this.node = node;
        this.place = place;
    }

    /** A field that must be there. */
    public JsonValue get(String field) {
        return find(field).orElseThrow(() -> new Refusal("json.missing", placeOf(field)));
    }

    /** A field that may be absent or null. */
    public Optional<JsonValue> find(String field) {
        expect(node.isObject(), "object");
        return node.hasNonNull(field) ? Optional.of(new JsonValue(node.get(field), placeOf(field))) : Optional.empty();
    }

    public List<JsonValue> items() {
        expect(node.isArray(), "list");
        return IntStream.range(0, node.size())
                .mapToObj(index -> new JsonValue(node.get(index), place + " #" + (index + 1)))
                .toList();
    }

    public String text() {
        expect(node.isTextual(), "text");
        return node.textValue();
    }

    public int integer() {
        expect(node.canConvertToExactIntegral() && node.canConvertToInt(), "integer");
        return node.intValue();
    }

    public long longInteger() {
        expect(node.canConvertToExactIntegral() && node.canConvertToLong(), "integer");
        return node.longValue();
    }

    public double number() {
        expect(node.isNumber(), "number");
        return node.doubleValue();
    }

    public boolean flag() {
        expect(node.isBoolean(), "flag");
        return node.booleanValue();
    }

    public LocalDate date() {
        try {
            return LocalDate.parse(node.asText());
        } catch (DateTimeParseException notADate) {
            throw mismatch("date");
        }
    }

    public Cell cell() {
        expect(node.isArray() && node.size() == 2, "cell");
        List<JsonValue> pair = items();
        return new Cell(pair.get(0).integer(), pair.get(1).integer());
    }

    public Size size() {
        expect(node.isArray() && node.size() == 2, "size");
        double length = items().get(0).number();
        double width = items().get(1).number();
        return locating(() -> new Size(length, width));
    }

    public Side side() {
        return oneOf(Side.values());
    }

    /** The constant with this name, in any letter case. */
    public <E extends Enum<E>> E oneOf(E[] choices) {
        return Arrays.stream(choices)
                .filter(choice -> choice.name().equalsIgnoreCase(node.asText()))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "json.oneOf",
                        place,
                        Arrays.stream(choices).map(Enum::name).toList()));
    }

    /** Builds something from this value, and adds the place to the reason if it is refused. */
    <T> T locating(Supplier<T> construction) {
        try {
            return construction.get();
        } catch (Refusal refusal) {
            throw new Refusal("json.at", place, refusal.reason());
        }
    }

    /** Refuses a document from a later release, whose meaning this one could miss. */
    void requireFormat(int newest) {
        int format = find("format").map(JsonValue::integer).orElse(newest);
        Refusal.unless(format >= 1 && format <= newest, "json.format", format, newest);
    }

    private String placeOf(String field) {
        return place.isEmpty() ? field : place + " → " + field;
    }

    private void expect(boolean matches, String type) {
        if (!matches) {
            throw mismatch(type);
        }
    }

    private Refusal mismatch(String type) {
        return new Refusal("json.mismatch", place, Message.of("json.type." + type));
    }
}
