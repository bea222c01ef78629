package blockyard.exchange.schedule;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A column of lengths or weights, with its unit and its way of writing numbers settled. */
final class MeasureColumn {
    private static final int SAMPLE = 1_000;
    private static final String NUMBER =
            "\\d{1,3}(?:[ ',.]\\d{3}){1,3}(?:[.,]\\d{1,20})?|\\d{1,12}(?:[.,]\\d{1,20})?(?:e[-+]?\\d\\d?)?";
    private static final Pattern VALUE = Pattern.compile("(" + NUMBER + ") ?(" + Unit.ANY + ")?");
    private static final Pattern TIMES = Pattern.compile(" ?[x×*] ?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile(",(\\d\\d?|\\d{4,})(?!\\d)");

    private final boolean weight;
    private final boolean decimalComma;
    private final Unit unit;

    /** The unit is the chosen one, or else the header's, or that beside the first values, or the plausible one. */
    MeasureColumn(Field field, Layout layout, List<Line> lines, @Nullable Unit chosen, Findings findings) {
        List<String> sample = lines.stream()
                .map(line -> line.text(field))
                .filter(text -> !text.isEmpty())
                .limit(SAMPLE)
                .toList();
        this.weight = field == Field.WEIGHT;
        this.decimalComma =
                sample.stream().anyMatch(text -> DECIMAL_COMMA.matcher(text).find());
        Optional<Unit> stated = Optional.ofNullable(chosen)
                .or(() -> Unit.namedIn(
                        layout.headers()
                                .get(Objects.requireNonNull(layout.columns().get(field))),
                        weight));
        List<Double> bare = sample.stream()
                .filter(text -> Unit.namedIn(text, weight).isEmpty())
                .map(text -> VALUE.matcher(parts(text).get(0)))
                .filter(Matcher::matches)
                .map(value -> number(value.group(1)).doubleValue())
                .filter(value -> value > 0)
                .sorted()
                .toList();
        this.unit = stated.orElseGet(() -> bare.isEmpty()
                ? sample.stream()
                        .flatMap(text -> Unit.namedIn(text, weight).stream())
                        .findFirst()
                        .orElse(Unit.plausibleFor(0, weight))
                : Unit.plausibleFor(bare.get(bare.size() / 2), weight));
        if (!sample.isEmpty()) {
            findings.notice(
                    stated.isPresent() || bare.isEmpty() ? Notice.UNIT : Notice.UNIT_GUESSED,
                    layout.nameOf(field),
                    unit.symbol());
        }
    }

    /** 1 for a number with or without a unit, 2 for 18×16, and 0 for any other text. */
    static int countOfNumbers(String text) {
        List<String> parts = parts(text);
        return parts.stream().allMatch(part -> VALUE.matcher(part).matches()) ? parts.size() : 0;
    }

    Unit unit() {
        return unit;
    }

    /** The numbers of a cell in metres or tonnes; none if it cannot be read. A unit in the cell beats the column's. */
    List<Double> read(String text) {
        List<Double> values = new ArrayList<>();
        for (String part : parts(text)) {
            Matcher value = VALUE.matcher(part);
            if (!value.matches()
                    || (value.group(2) != null && Unit.namedIn(part, weight).isEmpty())) {
                return List.of();
            }
            boolean bare = Character.isDigit(text.charAt(text.length() - 1)) && value.group(2) == null;
            Unit own = bare
                    ? unit
                    : Unit.namedIn(part, weight)
                            .or(() -> Unit.namedIn(text, weight))
                            .orElse(unit);
            values.add(own.convert(number(value.group(1))));
        }
        return values;
    }

    private static List<String> parts(String text) {
        return List.of(
                TIMES.split(Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT), 3));
    }

    /** A comma before three digits groups thousands, unless the column shows it to be the decimal mark. */
    private BigDecimal number(String written) {
        String digits = written.replace(" ", "").replace("'", "");
        int comma = digits.lastIndexOf(',');
        int point = digits.lastIndexOf('.');
        boolean severalPoints = point != digits.indexOf('.');
        boolean commaDecides = comma > point
                ? comma == digits.indexOf(',') && (decimalComma || point >= 0 || digits.length() - comma != 4)
                : comma < 0 && (severalPoints || (decimalComma && digits.length() - point == 4));
        String plain = commaDecides ? digits.replace(".", "").replace(',', '.') : digits.replace(",", "");
        // Points that are left besides the last can only group thousands.
        return new BigDecimal(plain.replaceAll("\\.(?=.*\\.)", ""));
    }
}
