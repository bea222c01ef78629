package blockyard.exchange.schedule;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A unit in which a file gives lengths or weights. */
public enum Unit {
    M(false, "1", "m|meters?|metres?|미터"),
    CM(false, "0.01", "cm"),
    MM(false, "0.001", "mm"),
    FT(false, "0.3048", "ft|feet"),
    T(true, "1", "t|mt|m/t|tons?|tonnes?|톤"),
    KG(true, "0.001", "kgs?");

    /** Any unit's name, for a pattern. */
    static final String ANY = Stream.of(values()).map(unit -> unit.spelling).collect(Collectors.joining("|"));

    private static final Pattern AT_END = Pattern.compile("(?<![a-z])(" + ANY + ")[)\\] ]*$|[(\\[](" + ANY + ")[)\\]]");

    private final boolean weighs;
    private final BigDecimal factor;
    private final String spelling;

    Unit(boolean weighs, String factor, String spelling) {
        this.weighs = weighs;
        this.factor = new BigDecimal(factor);
        this.spelling = spelling;
    }

    /** Those of weight, or else those of length. */
    public static List<Unit> of(boolean weight) {
        return Stream.of(values()).filter(unit -> unit.weighs == weight).toList();
    }

    /** The unit that a header or a value ends in. */
    static Optional<Unit> namedIn(String text, boolean weight) {
        Matcher name =
                AT_END.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT));
        if (!name.find()) {
            return Optional.empty();
        }
        String word = name.group(1) != null ? name.group(1) : name.group(2);
        return of(weight).stream().filter(unit -> word.matches(unit.spelling)).findFirst();
    }

    /** Blocks are 5 to 45 m long and weigh less than 5,000 t, so a typical value tells its unit. */
    static Unit plausibleFor(double median, boolean weight) {
        if (weight) {
            return median > 5_000 ? KG : T;
        }
        return median > 4_500 ? MM : median > 200 ? CM : M;
    }

    public String symbol() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** In metres or tonnes. */
    double convert(BigDecimal value) {
        return value.multiply(factor).doubleValue();
    }
}
