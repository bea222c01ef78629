package blockyard.exchange.sheet;

import blockyard.yard.Limits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/**
 * What the format of an Excel cell says about the number in it.
 *
 * @param digits the width of a format such as {@code 000}, which shows 7 as 007
 */
record NumberStyle(boolean date, int digits) {
    static final NumberStyle PLAIN = new NumberStyle(false, 0);

    private static final MathContext EXCEL_PRECISION = new MathContext(15);
    private static final int LONGEST_FORMAT = 255;
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final Pattern DAY_OR_YEAR = Pattern.compile("(?i)d|yy");

    /** @param code null for a format that is built into Excel */
    static NumberStyle of(int id, @Nullable String code) {
        if (code == null || code.length() > LONGEST_FORMAT) {
            // Korean Excel has built-in date formats of its own, which POI does not count as dates.
            boolean eastAsianDate = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
            return new NumberStyle(eastAsianDate || DateUtil.isInternalDateFormat(id), 0);
        }
        String bare = LITERAL.matcher(code).replaceAll("");
        return new NumberStyle(DAY_OR_YEAR.matcher(bare).find(), bare.matches("0+") ? bare.length() : 0);
    }

    /** Most numbers in an .xlsx file are stored as they are shown, and parsing them would double the time to read it. */
    String show(String stored, boolean from1904) {
        return equals(PLAIN) && isShortDecimal(stored) ? stored : show(Double.parseDouble(stored), from1904);
    }

    private static boolean isShortDecimal(String stored) {
        boolean point = false;
        for (int index = 0; index < stored.length(); index++) {
            char letter = stored.charAt(index);
            point |= letter == '.';
            if (letter != '.' && (letter < '0' || letter > '9')) {
                return false;
            }
        }
        return stored.length() <= EXCEL_PRECISION.getPrecision() && !(point && stored.endsWith("0"));
    }

    String show(double value, boolean from1904) {
        if (!Double.isFinite(value)) {
            return "#NUM!";
        }
        // A small number in a date format is a stay: Excel formats the difference of two dates like them.
        if (date && value > Limits.PERIODS && value < DateUtil.MAX_EXCEL_DATE_SERIAL + 1.0) {
            LocalDateTime moment = DateUtil.getLocalDateTime(value, from1904, true);
            LocalTime time = moment.toLocalTime();
            return moment.toLocalDate() + (time.equals(LocalTime.MIDNIGHT) ? "" : " " + time);
        }
        String plain =
                new BigDecimal(value, EXCEL_PRECISION).stripTrailingZeros().toPlainString();
        return value >= 0 && value == Math.rint(value)
                ? "0".repeat(Math.max(0, digits - plain.length())) + plain
                : plain;
    }
}
