package blockyard.web.site;

import blockyard.exchange.paste.WrittenGate;
import blockyard.exchange.paste.WrittenNumber;
import blockyard.exchange.paste.WrittenSize;
import blockyard.web.FieldRefusal;
import blockyard.web.Form;
import blockyard.yard.Gate;
import blockyard.yard.Pace;
import blockyard.yard.Refusal;
import blockyard.yard.Size;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and fills the fields that hold a number, a size such as "31 × 18", or gates such as "1-3, 7". */
public final class MeasureFields {

    private static final int MINUTES_IN_A_DAY = 1_440;

    private MeasureFields() {}

    /** Shows a refusal of the work beside a field. */
    public static <T extends @Nullable Object> T beside(String field, Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            throw new FieldRefusal(field, refusal.reason());
        }
    }

    public static double number(Form form, String field) {
        return beside(
                field, () -> WrittenNumber.read(form.text(field)).orElseThrow(() -> new Refusal("setup.field.number")));
    }

    public static @Nullable Double optionalNumber(Form form, String field) {
        return form.has(field) ? number(form, field) : null;
    }

    public static @Nullable Size optionalSize(Form form, String field) {
        return form.has(field) ? beside(field, () -> WrittenSize.read(form.text(field))) : null;
    }

    /** The fields {@code load}, {@code unload}, {@code loaded} and {@code empty}. */
    public static Pace pace(Form form) {
        int load = form.integer("load", 0, MINUTES_IN_A_DAY);
        int unload = form.integer("unload", 0, MINUTES_IN_A_DAY);
        double loaded = number(form, "loaded");
        double empty = number(form, "empty");
        beside("loaded", () -> new Pace(load, unload, loaded, loaded));
        return beside("empty", () -> new Pace(load, unload, loaded, empty));
    }

    static List<Gate> gates(Form form, String field) {
        return beside(
                field,
                () -> Stream.of(form.text(field).split(",", -1))
                        .filter(stretch -> !stretch.isBlank())
                        .map(stretch -> WrittenGate.read(stretch).orElseThrow(() -> new Refusal("setup.field.gates")))
                        .toList());
    }

    public static String text(@Nullable Double number) {
        return number == null ? "" : WrittenNumber.write(number);
    }

    public static String text(@Nullable Size size) {
        return size == null ? "" : text(size.length()) + " × " + text(size.width());
    }

    static String text(List<Gate> gates) {
        return gates.stream().map(WrittenGate::write).collect(Collectors.joining(", "));
    }
}
