package blockyard.exchange;

import blockyard.yard.Cell;
import blockyard.yard.Limits;
import blockyard.yard.Message;
import blockyard.yard.Place;
import blockyard.yard.Refusal;
import blockyard.yard.Side;
import blockyard.yard.Size;
import blockyard.yard.Span;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A value in a JSON document that knows its own place. Asking for the wrong type gives a refusal that names it. */
public final class JsonValue {
    private static final Pattern STEPS = Pattern.compile("[NESWnesw]{0," + Limits.STEPS + "}");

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
        return date("date");
    }

    LocalDate date(String type) {
        try {
            return LocalDate.parse(node.asText());
        } catch (DateTimeParseException notADate) {
            throw mismatch(type);
        }
    }

    /** A time of day, such as "08:00" or "8:00". */
    public LocalTime time() {
        try {
            return LocalTime.parse(node.asText(), DateTimeFormatter.ofPattern("H:mm[:ss]", Locale.ROOT));
        } catch (DateTimeParseException notATime) {
            throw mismatch("time");
        }
    }

    /** A cell as it is written: the name of its yard may be left out. */
    public Cell cell() {
        List<JsonValue> parts = tuple(node.size() == 3 ? 3 : 2, "cell");
        return new Cell(
                parts.get(0).integer(),
                parts.get(1).integer(),
                parts.size() == 3 ? parts.get(2).text() : "");
    }

    public Span span() {
        List<JsonValue> parts = tuple(2, "span");
        return locating(() -> new Span(parts.get(0).integer(), parts.get(1).integer()));
    }

    /** A place that stands in two fields of this object. Without the second, it is one cell. */
    public Optional<Place> place(String cellField, String spanField) {
        return find(cellField)
                .map(cell -> new Place(
                        cell.cell(), find(spanField).map(JsonValue::span).orElse(Span.ONE)));
    }

    /** The items of a list that may be absent. */
    public <T> List<T> list(String field, Function<JsonValue, T> reader) {
        return find(field).map(JsonValue::items).orElse(List.of()).stream()
                .map(reader)
                .toList();
    }

    /** A list of fixed length. The type names what it should be, for the refusal. */
    List<JsonValue> tuple(int length, String type) {
        expect(node.isArray() && node.size() == length, type);
        return items();
    }

    public Size size() {
        List<JsonValue> parts = tuple(2, "size");
        return locating(() -> new Size(parts.get(0).number(), parts.get(1).number()));
    }

    public Side side() {
        return oneOf(Side.values());
    }

    /** Letters such as "WWS", one for each step. */
    List<Side> steps() {
        expect(node.isTextual() && STEPS.matcher(node.textValue()).matches(), "steps");
        return node.textValue()
                .toUpperCase(Locale.ROOT)
                .chars()
                .mapToObj(letter -> Side.valueOf(Character.toString(letter)))
                .toList();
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
            // A fault of the JSON itself names its place already.
            throw refusal.reason().key().startsWith("json.")
                    ? refusal
                    : new Refusal("json.at", place, refusal.reason());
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
