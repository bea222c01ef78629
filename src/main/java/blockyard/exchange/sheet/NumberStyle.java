package blockyard.exchange.sheet;

import blockyard.yard.Limits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.format.CellFormat;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/**
 * What the format of an Excel cell says about the number in it.
 *
 * @param digits the width of a format such as {@code 000}, which shows 7 as 007
 * @param labels the format, if it adds text of its own to a number, as {@code 000"P"} does
 * @param textLabels the text that it puts before and after a text, as {@code @"P"} does
 */
record NumberStyle(boolean date, int digits, @Nullable String labels, List<String> textLabels) {
    static final NumberStyle PLAIN = new NumberStyle(false, 0, null, List.of());

    private static final MathContext EXCEL_PRECISION = new MathContext(15);
    private static final int LONGEST_FORMAT = 255;
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final Pattern DAY_OR_YEAR = Pattern.compile("(?i)d|yy");
    private static final Pattern LITERAL_OR_LETTERS = Pattern.compile(LITERAL + "|General|(\\p{L})");
    private static final Pattern SECTION = Pattern.compile("(?:" + LITERAL + "|[^;])+");
    private static final Pattern NUMBER = Pattern.compile("General|[^Ee%/?@]*[0#][^Ee%/?@]*");
    private static final Pattern LABEL = Pattern.compile("\\p{L}|[1-9]|[0#][-_/][0#]");
    private static final Pattern TEXT = Pattern.compile("(?=.*[\\p{L}\\d])([^@]*)@([^@]*)");

    /** @param code null for a format that is built into Excel */
    static NumberStyle of(int id, @Nullable String code) {
        if (code == null || code.length() > LONGEST_FORMAT) {
            // Korean Excel has built-in date formats of its own, which POI does not count as dates.
            boolean eastAsianDate = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
            return new NumberStyle(eastAsianDate || DateUtil.isInternalDateFormat(id), 0, null, List.of());
        }
        String bare = LITERAL.matcher(code).replaceAll("");
        List<String> sections =
                SECTION.matcher(code).results().map(MatchResult::group).toList();
        String first = sections.isEmpty() ? "" : sections.get(0);
        String digits = LITERAL.matcher(first).replaceAll("");
        boolean date = DAY_OR_YEAR.matcher(bare).find();
        boolean labelled = !date
                && NUMBER.matcher(digits).matches()
                && LABEL.matcher(shownPart(first)).find();
        Matcher text = TEXT.matcher(sections.isEmpty() ? "" : shownPart(sections.get(sections.size() - 1)));
        return new NumberStyle(
                date,
                digits.matches("0+") ? digits.length() : 0,
                labelled ? quoted(code) : null,
                text.matches()
                        ? List.of(text.group(1).stripLeading(), text.group(2).stripTrailing())
                        : List.of());
    }

    /** Without quotation marks, padding, colours and conditions. */
    private static String shownPart(String section) {
        return LITERAL.matcher(section.replace("General", "0"))
                .replaceAll(literal -> Matcher.quoteReplacement(
                        switch (literal.group().charAt(0)) {
                            case '"' -> literal.group().replace("\"", "");
                            case '\\' -> literal.group().substring(1);
                            default -> "";
                        }));
    }

    /** POI wants a digit for "General", and quotation marks round every letter. */
    private static String quoted(String code) {
        return LITERAL_OR_LETTERS
                .matcher(code)
                .replaceAll(part -> Matcher.quoteReplacement(
                        part.group().equals("General")
                                ? "0"
                                : part.group(1) == null ? part.group() : '"' + part.group() + '"'));
    }

    String showText(String text) {
        return textLabels.isEmpty() || text.isBlank() ? text : textLabels.get(0) + text + textLabels.get(1);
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
        if (labels != null && value >= 0 && value == Math.rint(value)) {
            return CellFormat.getInstance(Locale.ROOT, labels).apply(value).text;
        }
        String plain =
                new BigDecimal(value, EXCEL_PRECISION).stripTrailingZeros().toPlainString();
        return value >= 0 && value == Math.rint(value)
                ? "0".repeat(Math.max(0, digits - plain.length())) + plain
                : plain;
    }
}
