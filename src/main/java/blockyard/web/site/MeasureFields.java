package blockyard.web.site;

import blockyard.exchange.paste.WrittenNumber;
import blockyard.web.FieldRefusal;
import blockyard.web.Form;
import blockyard.yard.Gate;
import blockyard.yard.Refusal;
import blockyard.yard.Size;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and fills the fields that hold a number, a size such as "31 × 18", or gates such as "1-3, 7". */
public final class MeasureFields {
    private static final Pattern GATE = Pattern.compile("(\\d{1,3})(?: ?[-–~] ?(\\d{1,3}))?");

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
        return form.has(field) ? beside(field, () -> size(form.text(field))) : null;
    }

    static List<Gate> gates(Form form, String field) {
        return beside(
                field,
                () -> Stream.of(form.text(field).split(",", -1))
                        .filter(stretch -> !stretch.isBlank())
                        .map(stretch -> gate(stretch.strip()))
                        .toList());
    }

    public static String text(@Nullable Double number) {
        return number == null ? "" : WrittenNumber.write(number);
    }

    public static String text(@Nullable Size size) {
        return size == null ? "" : text(size.length()) + " × " + text(size.width());
    }

    static String text(List<Gate> gates) {
        return gates.stream()
                .map(gate -> gate.first() + (gate.last() > gate.first() ? "-" + gate.last() : ""))
                .collect(Collectors.joining(", "));
    }

    private static Size size(String text) {
        List<Double> sides = Stream.of(text.replace("m", "").split("[xX×*]", 3))
                .map(side -> WrittenNumber.read(side).orElseThrow(() -> new Refusal("setup.field.size")))
                .toList();
        Refusal.unless(sides.size() == 2, "setup.field.size");
        return new Size(sides.get(0), sides.get(1));
    }

    private static Gate gate(String text) {
        Matcher gate = GATE.matcher(text);
        Refusal.unless(gate.matches(), "setup.field.gates");
        int first = Integer.parseInt(gate.group(1));
        return new Gate(first, gate.group(2) == null ? first : Integer.parseInt(gate.group(2)));
    }
}
