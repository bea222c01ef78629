package blockyard.exchange.schedule;

import blockyard.yard.Limits;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;

/** What the text of a cell says about a day, before the rest of the file has settled how to take it. */
sealed interface WrittenDay {
    /** No day is given. */
    record Blank() implements WrittenDay {}

    record Period(int number) implements WrittenDay {}

    /** A date, with its time as a share of the day, or NaN if none is given. */
    record Dated(LocalDate date, double time) implements WrittenDay {}

    /** Three numbers, such as 03/04/2026, whose order only the whole file can tell. */
    record Unordered(int first, int second, int third, double time) implements WrittenDay {
        Optional<LocalDate> in(DateOrder order) {
            return switch (order) {
                case DAY_FIRST -> date(third, second, first);
                case MONTH_FIRST -> date(third, first, second);
                case YEAR_FIRST -> date(first, second, third);
            };
        }
    }

    /** No day at all, with the key of the problem that says why. */
    record Unreadable(String problem) implements WrittenDay {}

    int LONGEST = 60;
    Pattern WEEKDAY = Pattern.compile(
            "\\(\\p{L}{1,3}\\)|[월화수목금토일]요일|\\b(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?\\b[.,]?");
    Pattern TIME =
            Pattern.compile("[ t]+(오전|오후|am|pm)? ?(\\d{1,2})(?::|시 ?)(\\d\\d?)?분?(?::\\d\\d(?:[.,]\\d+)?| \\d+초)?"
                    + " ?(am|pm)? ?(?:z|utc|kst|[+-]\\d\\d(?::?\\d\\d)?)?$");
    Pattern ISO = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    Pattern EIGHT_DIGITS = Pattern.compile("\\d{8}");
    Pattern NUMBER = Pattern.compile("(?:day ?)?(\\d{1,3},\\d{3}|\\d{1,14})(?:[.,](\\d{1,20}))?(?:일차)?");
    Pattern THREE_NUMBERS = Pattern.compile("'?(\\d{1,4}) ?([-./년年 ]) ?(\\d{1,2}) ?[-./월月 ] ?(\\d{1,4}) ?[.일日]?");
    Pattern DAY_MONTH = Pattern.compile("(\\d{1,4})(?:st|nd|rd|th)?[-./ ]*([a-z]{3,9})[-./, ]*(\\d{4}|\\d\\d?)");
    Pattern MONTH_DAY = Pattern.compile("([a-z]{3,9})[-./ ]*(\\d{1,2})(?:st|nd|rd|th)?[-./, ]+(\\d{4}|\\d\\d)");
    Pattern NO_YEAR = Pattern.compile("\\d\\d? ?[-/월] ?\\d\\d? ?일?|\\d\\d?[- ][a-z]{3}|[a-z]{3}[- ]\\d\\d?");

    static WrittenDay of(String cell, boolean from1904) {
        if (ISO.matcher(cell).matches()) {
            return dated(part(cell, 0, 4), part(cell, 5, 7), part(cell, 8, 10), Double.NaN);
        }
        if (Vocabulary.meansNothing(cell)) {
            return new Blank();
        }
        if (cell.length() > LONGEST || cell.chars().noneMatch(Character::isDigit)) {
            return new Unreadable("notADate");
        }
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        Matcher number = NUMBER.matcher(text);
        if (number.matches()) {
            return number(number, from1904);
        }
        text = WEEKDAY.matcher(text.replace('–', '-').replace('−', '-'))
                .replaceAll("")
                .strip();
        Matcher time = TIME.matcher(text);
        return time.find() ? spelt(text.substring(0, time.start()).strip(), shareOfDay(time)) : spelt(text, Double.NaN);
    }

    /** Whether a cell could be nothing but a date: a bare number could be anything. */
    static boolean looksLikeDate(String cell) {
        WrittenDay day = of(cell, false);
        return (day instanceof Dated || day instanceof Unordered)
                && (cell.length() == 8 || !NUMBER.matcher(cell).matches());
    }

    private static WrittenDay number(Matcher number, boolean from1904) {
        String digits = number.group(1).replace(",", "");
        double fraction = number.group(2) == null ? 0 : Double.parseDouble("0." + number.group(2));
        long whole = Long.parseLong(digits);
        if (digits.length() == 5 && whole > Limits.PERIODS) {
            // A date cell that has lost its format shows Excel's count of days.
            LocalDate date = DateUtil.getLocalDateTime((double) whole, from1904).toLocalDate();
            return new Dated(date, fraction == 0 ? Double.NaN : fraction);
        }
        if (fraction != 0) {
            return new Unreadable("notADate");
        }
        return switch (digits.length()) {
            case 1, 2, 3, 4 -> new Period((int) whole);
            case 6 -> new Unordered(part(digits, 0, 2), part(digits, 2, 4), part(digits, 4, 6), Double.NaN);
            case 8, 12, 14 -> dated(part(digits, 0, 4), part(digits, 4, 6), part(digits, 6, 8), Double.NaN);
            default -> new Unreadable("notADate");
        };
    }

    private static WrittenDay spelt(String text, double time) {
        Matcher parts = THREE_NUMBERS.matcher(text);
        if (parts.matches()) {
            boolean yearFirst = parts.group(1).length() > 2 || "년年".contains(parts.group(2)) || text.startsWith("'");
            return yearFirst
                    ? dated(group(parts, 1), group(parts, 3), group(parts, 4), time)
                    : new Unordered(group(parts, 1), group(parts, 3), group(parts, 4), time);
        }
        parts = DAY_MONTH.matcher(text);
        if (parts.matches()) {
            return parts.group(1).length() > 2
                    ? dated(group(parts, 1), month(parts.group(2)), group(parts, 3), time)
                    : dated(group(parts, 3), month(parts.group(2)), group(parts, 1), time);
        }
        parts = MONTH_DAY.matcher(text);
        if (parts.matches()) {
            return dated(group(parts, 3), month(parts.group(1)), group(parts, 2), time);
        }
        if (EIGHT_DIGITS.matcher(text).matches()) {
            return dated(part(text, 0, 4), part(text, 4, 6), part(text, 6, 8), time);
        }
        return new Unreadable(NO_YEAR.matcher(text).matches() ? "noYear" : "notADate");
    }

    private static double shareOfDay(Matcher time) {
        String half = time.group(1) != null ? time.group(1) : time.group(4);
        int hour = group(time, 2);
        if (half != null) {
            hour = hour % 12 + (half.equals("pm") || half.equals("오후") ? 12 : 0);
        }
        return (hour * 60 + (time.group(3) == null ? 0 : group(time, 3))) / (24.0 * 60);
    }

    private static WrittenDay dated(int year, int month, int day, double time) {
        if (year == 9999) {
            // Planning systems write the last day of the calendar for "not yet known".
            return new Blank();
        }
        return date(year, month, day)
                .<WrittenDay>map(date -> new Dated(date, time))
                .orElse(new Unreadable("noSuchDay"));
    }

    private static Optional<LocalDate> date(int writtenYear, int month, int day) {
        int year = writtenYear < 100 ? 2000 + writtenYear : writtenYear;
        return month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day)
                ? Optional.of(LocalDate.of(year, month, day))
                : Optional.empty();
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
