package blockyard.web;

import blockyard.yard.Cell;
import blockyard.yard.Closure;
import blockyard.yard.Limits;
import blockyard.yard.Lots;
import blockyard.yard.Message;
import blockyard.yard.Refusal;
import blockyard.yard.Site;
import blockyard.yard.Span;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a request, from its form or else its query. Handlers read them by type, and a bad value is refused by
 * name. Templates ask what was typed and what was wrong with it.
 */
public final class Form {
    private static final Pattern SPAN = Pattern.compile("(\\d{1,3})×(\\d{1,3})");

    private final Context http;
    private @Nullable Refusal refusal;

    Form(Context http) {
        this.http = http;
    }

    public List<String> all(String field) {
        boolean hasForm = http.method().equals(HandlerType.POST) && !Server.isApi(http.path());
        List<String> posted = hasForm ? http.formParams(field) : List.of();
        return posted.isEmpty() ? http.queryParams(field) : posted;
    }

    /** Exactly as sent, as for the id of an existing block. Empty if the field is absent. */
    public String exact(String field) {
        return all(field).stream().findFirst().orElse("");
    }

    /** Without surrounding space. Empty if the field is absent. */
    public String text(String field) {
        return exact(field).strip();
    }

    public boolean has(String field) {
        return !text(field).isEmpty();
    }

    public String required(String field) {
        if (!has(field)) {
            throw refused(field, "web.field.required");
        }
        return text(field);
    }

    public int integer(String field, int least, int most) {
        return optionalInteger(field)
                .filter(value -> value >= least && value <= most)
                .orElseThrow(() -> refused(field, "web.field.integer", least, most));
    }

    /** For a value in an address, such as a page number, where nonsense is best passed over. */
    public Optional<Integer> optionalInteger(String field) {
        try {
            return Optional.of(Integer.valueOf(text(field)));
        } catch (NumberFormatException notANumber) {
            return Optional.empty();
        }
    }

    public LocalDate date(String field) {
        try {
            return LocalDate.parse(text(field));
        } catch (DateTimeParseException notADate) {
            throw refused(field, "web.field.date");
        }
    }

    /** The period of a date, or of a day number. It may lie before period 1. */
    public int day(String field, Days days) {
        return days.parse(text(field))
                .orElseThrow(() -> refused(field, days.dated() ? "web.field.date" : "web.field.day"));
    }

    public Cell cell(String field) {
        return Cell.named(text(field)).orElseThrow(() -> refused(field, "web.field.cell"));
    }

    /** A cell by the name that staff know it by. */
    public Cell cell(String field, Site site) {
        return new Lots(site)
                .find(text(field))
                .orElseThrow(() -> site.plain()
                        ? refused(field, "web.field.cell")
                        : refused(
                                field,
                                "web.field.lot",
                                site.lot(site.yards().get(0).cell(0))));
    }

    /** A closure of a cell, from the fields {@code first} and {@code last}. */
    public Closure closure(Cell cell, Days days) {
        int first = day("first", days);
        int last = day("last", days);
        if (first < 1) {
            throw refused("first", "web.field.notBefore", days.label(1));
        }
        if (last < first) {
            throw refused("last", "web.field.notBefore", days.label(first));
        }
        if (last > Limits.PERIODS) {
            throw refused("last", "web.field.notAfter", days.label(Limits.PERIODS));
        }
        return new Closure(cell, first, last);
    }

    /** Such as "2×1". Empty if the field is. */
    public Optional<Span> span(String field) {
        if (!has(field)) {
            return Optional.empty();
        }
        Matcher span = SPAN.matcher(text(field));
        if (!span.matches()) {
            throw refused(field, "web.field.choice");
        }
        return Optional.of(new Span(Integer.parseInt(span.group(1)), Integer.parseInt(span.group(2))));
    }

    /** Empty if the field is. */
    public Optional<Double> optionalNumber(String field, double least, double most) {
        if (!has(field)) {
            return Optional.empty();
        }
        return Optional.of(Optional.of(text(field))
                .filter(text -> text.matches("\\d{1,9}(\\.\\d{1,9})?"))
                .map(Double::valueOf)
                .filter(value -> value >= least && value <= most)
                .orElseThrow(() -> refused(field, "web.field.number", least, most)));
    }

    public <E extends Enum<E>> E oneOf(String field, E[] choices) {
        return Arrays.stream(choices)
                .filter(choice -> choice.name().equalsIgnoreCase(text(field)))
                .findFirst()
                .orElseThrow(() -> refused(field, "web.field.choice"));
    }

    /** The version of the scenario that the form was filled in on. */
    public int version() {
        return optionalInteger("version").orElseThrow(() -> new Refusal("web.field.version"));
    }

    /** What a field should show: what was typed into it, if that was refused, or else its usual value. */
    public String value(String field, Object usual) {
        return refusal != null && !all(field).isEmpty() ? exact(field) : usual.toString();
    }

    /** Whether a checkbox should be ticked, on the same terms as {@link #value}. */
    public boolean ticked(String field, Object value, boolean usual) {
        return refusal == null ? usual : all(field).contains(value.toString());
    }

    public @Nullable Message error(String field) {
        return refusal instanceof FieldRefusal beside && beside.field().equals(field) ? refusal.reason() : null;
    }

    /** The reason for a refusal that belongs to no one field. */
    public @Nullable Message error() {
        return refusal == null || refusal instanceof FieldRefusal ? null : refusal.reason();
    }

    public boolean refused() {
        return refusal != null;
    }

    void refuse(Refusal reason) {
        refusal = reason;
    }

    private static FieldRefusal refused(String field, String key, Object... arguments) {
        return new FieldRefusal(field, Message.of(key, arguments));
    }
}
