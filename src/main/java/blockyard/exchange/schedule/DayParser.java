package blockyard.exchange.schedule;

import blockyard.exchange.schedule.WrittenDay.Blank;
import blockyard.exchange.schedule.WrittenDay.Dated;
import blockyard.exchange.schedule.WrittenDay.Extras;
import blockyard.exchange.schedule.WrittenDay.Period;
import blockyard.exchange.schedule.WrittenDay.Unordered;
import blockyard.exchange.schedule.WrittenDay.Unreadable;
import blockyard.exchange.schedule.WrittenDay.Yearless;
import blockyard.yard.Limits;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;

/** Reads the text of one cell as a day. */
final class DayParser {
    private static final int LONGEST = 60;

    /** The first and last days of the calendars of Excel, databases and Unix, which systems write for "none". */
    private static final Set<List<Integer>> NO_DAY = Set.of(
            List.of(0, 0, 0),
            List.of(1, 1, 1),
            List.of(1753, 1, 1),
            List.of(1899, 12, 30),
            List.of(1899, 12, 31),
            List.of(1900, 1, 0),
            List.of(1900, 1, 1),
            List.of(1970, 1, 1),
            List.of(2099, 12, 31),
            List.of(2999, 12, 31),
            List.of(4712, 12, 31));

    private static final Pattern ISO = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern ZEROS = Pattern.compile("0{5,}+(\\.0+)?|0++([-./: ]0++){2,6}+");
    private static final Pattern NUMBER =
            Pattern.compile("(?:day ?|d ?\\+ ?)?(\\d{1,3},\\d{3}|\\d{1,14})(?:[.,](\\d{1,20}))?(?:일차)?");
    private static final Pattern DIGITS = Pattern.compile("\\d{4}|\\d{6}|\\d{8}");
    private static final Pattern THREE_NUMBERS =
            Pattern.compile("'?(\\d{1,4}) ?([-./년年 ]) ?(\\d{1,2}) ?[-./월月 ] ?(\\d{1,4}) ?[.일日]?");
    private static final Pattern TWO_NUMBERS = Pattern.compile("(\\d\\d?) ?([-./월月]) ?(\\d\\d?) ?[.일日]?");
    private static final Pattern DOTTED = Pattern.compile("0\\d\\.\\d\\d|[1-3]\\d\\.(?!00)\\d\\d");
    private static final String ORDINAL = "(?:st|nd|rd|th)?";
    private static final Pattern DAY_MONTH =
            Pattern.compile("(\\d{1,4})" + ORDINAL + "[-./ ]*([a-z]{3,9})(?:[-./, ]*(\\d{4}|\\d\\d?)|\\.?)");
    private static final Pattern MONTH_DAY =
            Pattern.compile("([a-z]{3,9})([-./ ]*)(\\d{1,2})" + ORDINAL + "(?:[-./, ]+(\\d{4}|\\d\\d))?");
    private static final Pattern TRAILING_WORD = Pattern.compile("(.*\\d[.일]?)[ ,]*[(\\[]?[\\p{L}?*][^\\d]*");

    private DayParser() {}

    static WrittenDay parse(String cell, boolean from1904) {
        if (ISO.matcher(cell).matches()) {
            return yearFirst(part(cell, 0, 4), part(cell, 5, 7), part(cell, 8, 10), Extras.NONE);
        }
        if (Vocabulary.meansNothing(cell) || ZEROS.matcher(cell).matches()) {
            return new Blank();
        }
        if (cell.length() > LONGEST || cell.chars().noneMatch(Character::isDigit)) {
            return new Unreadable("notADate");
        }
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        Matcher number = NUMBER.matcher(text);
        if (number.matches() && !DOTTED.matcher(text).matches()) {
            return number(number, from1904);
        }
        DateAffixes affixes = new DateAffixes(
                text.replace('–', '-').replace('−', '-').replace('’', '\'').replace('‘', '\''));
        WrittenDay day = spelt(affixes.rest(), affixes.extras());
        Matcher word = TRAILING_WORD.matcher(affixes.rest());
        return day instanceof Unreadable
                        && word.matches()
                        && spelt(word.group(1), Extras.NONE).isDate()
                ? new Unreadable("wordAfterDate")
                : day;
    }

    /** Whether a cell could be nothing but a date: a bare number could be anything, and so could 3-7. */
    static boolean looksLikeDate(String cell) {
        WrittenDay day = parse(cell, false);
        if (day instanceof Yearless) {
            return !day.needsOrder() || cell.contains("/");
        }
        return day.isDate() && (cell.length() == 8 || !NUMBER.matcher(cell).matches());
    }

    private static WrittenDay number(Matcher number, boolean from1904) {
        String digits = number.group(1).replace(",", "");
        double fraction = number.group(2) == null ? 0 : Double.parseDouble("0." + number.group(2));
        long whole = Long.parseLong(digits);
        if (digits.length() == 5 && whole > Limits.PERIODS) {
            // A date cell that has lost its format shows Excel's count of days.
            LocalDate date = DateUtil.getLocalDateTime((double) whole, from1904).toLocalDate();
            return new Dated(date, fraction == 0 ? Extras.NONE : new Extras(fraction, null, ""));
        }
        if (fraction != 0) {
            return new Unreadable(TWO_NUMBERS.matcher(number.group()).matches() ? "noYear" : "notADate");
        }
        return switch (digits.length()) {
            case 1, 2, 3, 4 -> new Period((int) whole, digits.length() == 4 && digits.startsWith("0"));
            case 6, 8, 12, 14 -> unseparated(digits, Extras.NONE);
            default -> new Unreadable("notADate");
        };
    }

    private static WrittenDay unseparated(String digits, Extras extras) {
        return switch (digits.length()) {
            case 4 -> yearless(part(digits, 0, 2), part(digits, 2, 4), extras);
            case 6 ->
                digits.equals("999999")
                        ? new Blank()
                        : new Unordered(part(digits, 0, 2), part(digits, 2, 4), part(digits, 4, 6), extras);
            default -> yearFirst(part(digits, 0, 4), part(digits, 4, 6), part(digits, 6, 8), extras);
        };
    }

    private static WrittenDay spelt(String text, Extras extras) {
        Matcher parts = THREE_NUMBERS.matcher(text);
        if (parts.matches()) {
            int first = group(parts, 1);
            int second = group(parts, 3);
            int third = group(parts, 4);
            if (parts.group(1).length() > 2) {
                return yearFirst(first, second, third, extras);
            }
            if (parts.group(4).length() == 4 && (isNoDay(third, second, first) || isNoDay(third, first, second))) {
                return new Blank();
            }
            return "년年".contains(parts.group(2)) || text.startsWith("'")
                    ? WrittenDay.of(first, second, third, extras)
                    : new Unordered(first, second, third, extras);
        }
        parts = TWO_NUMBERS.matcher(text);
        if (parts.matches()) {
            return "월月".contains(parts.group(2))
                    ? yearless(group(parts, 1), group(parts, 3), extras)
                    : new Yearless(group(parts, 1), group(parts, 3), true, extras);
        }
        return DIGITS.matcher(text).matches() ? unseparated(text, extras) : withMonthName(text, extras);
    }

    private static WrittenDay withMonthName(String text, Extras extras) {
        Matcher parts = DAY_MONTH.matcher(text);
        if (parts.matches() && month(parts.group(2)) > 0) {
            int month = month(parts.group(2));
            if (parts.group(3) == null) {
                return yearless(month, group(parts, 1), extras);
            }
            return parts.group(1).length() > 2
                    ? yearFirst(group(parts, 1), month, group(parts, 3), extras)
                    : named(parts.group(3), month, group(parts, 1), extras);
        }
        parts = MONTH_DAY.matcher(text);
        if (parts.matches() && month(parts.group(1)) > 0) {
            if (parts.group(4) != null) {
                return named(parts.group(4), month(parts.group(1)), group(parts, 3), extras);
            }
            // Excel shows March 2026 as Mar-26.
            return parts.group(2).equals("-") && group(parts, 3) >= 20
                    ? new Unreadable("noYear")
                    : yearless(month(parts.group(1)), group(parts, 3), extras);
        }
        return new Unreadable("notADate");
    }

    private static WrittenDay named(String year, int month, int day, Extras extras) {
        return year.length() == 4
                ? yearFirst(Integer.parseInt(year), month, day, extras)
                : WrittenDay.of(Integer.parseInt(year), month, day, extras);
    }

    private static WrittenDay yearFirst(int year, int month, int day, Extras extras) {
        return isNoDay(year, month, day) ? new Blank() : WrittenDay.of(year, month, day, extras);
    }

    private static boolean isNoDay(int year, int month, int day) {
        return year == 9999 || ((year < 1980 || year > 2098) && NO_DAY.contains(List.of(year, month, day)));
    }

    private static WrittenDay yearless(int month, int day, Extras extras) {
        Yearless yearless = new Yearless(month, day, false, extras);
        return yearless.exists() ? yearless : new Unreadable("noSuchDay");
    }

    /** The number of a month with an English name, or 0. */
    private static int month(String name) {
        for (Month month : Month.values()) {
            if (month.name().startsWith(name.toUpperCase(Locale.ROOT))) {
                return month.getValue();
            }
        }
        return 0;
    }

    private static int group(Matcher matcher, int group) {
        return Integer.parseInt(matcher.group(group));
    }

    private static int part(String digits, int from, int to) {
        return Integer.parseInt(digits, from, to, 10);
    }
}
