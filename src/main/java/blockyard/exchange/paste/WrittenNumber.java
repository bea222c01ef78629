package blockyard.exchange.paste;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;

/** Numbers as people type them and spreadsheets show them. */
public final class WrittenNumber {
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([, '’]\\d{3}){1,3}(\\.\\d{1,15})?");
    private static final Pattern GROUPED_WITH_COMMA = Pattern.compile("[1-9]\\d{0,2}([. '’]\\d{3}){1,3},\\d{1,15}");
    private static final Pattern PLAIN =
            Pattern.compile("\\d{1,12}([.,]\\d{1,17})?|\\.\\d{1,17}|\\d([.,]\\d{1,17})?[eE][+-]0?\\d");

    private WrittenNumber() {}

    /** A comma before three digits divides thousands; any other is a decimal comma. There are no negative numbers. */
    public static Optional<Double> read(String written) {
        String text = Normalizer.normalize(written, Normalizer.Form.NFKC).strip();
        if (GROUPED.matcher(text).matches()) {
            return Optional.of(Double.valueOf(text.replaceAll("[^\\d.]", "")));
        }
        if (GROUPED_WITH_COMMA.matcher(text).matches()) {
            return Optional.of(Double.valueOf(text.replaceAll("[^\\d,]", "").replace(',', '.')));
        }
        return PLAIN.matcher(text).matches() ? Optional.of(Double.valueOf(text.replace(',', '.'))) : Optional.empty();
    }

    /** With every digit that it has, so that it reads back the same. */
    public static String write(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
