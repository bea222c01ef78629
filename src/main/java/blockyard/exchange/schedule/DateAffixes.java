package blockyard.exchange.schedule;

import blockyard.exchange.schedule.WrittenDay.Extras;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes off what may stand beside a date without changing it: a weekday, a time, a word such as "planned". */
final class DateAffixes {
    private static final Map<String, DayOfWeek> WEEKDAYS = weekdays();

    private static final Pattern BRACKETED = Pattern.compile("[(\\[] ?(\\p{L}{1,10})\\.? ?[)\\]]");
    private static final Pattern HARMLESS_WORD =
            Pattern.compile("(?<!\\p{L})[(\\[]?(예정|확정|계획|예상|실적|완료|plan|planned|est|actual)\\.?[)\\]]?$");
    /** Primavera marks an actual date with A, and a constrained one with a star. */
    private static final Pattern SCHEDULER_MARK =
            Pattern.compile("(?<=[a-z]{3}-\\d{2,4}(?: \\d\\d:\\d\\d)?)(?: a|\\*)$");

    private static final Pattern WEEKDAY_IN_FULL = Pattern.compile(
            "([월화수목금토일]요일|[月火水木金土日]曜日|\\b(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\\b))[.,]?");

    /** 월 and 일 also mean "month" and "day", and do so right after the number of one. */
    private static final Pattern WEEKDAY_LETTER = Pattern.compile(
            "(?<=[\\d.일日]) ?([화수목금토火水木金土])$|(?<=[.일日]) ?([월일月日])$|(?<=[-./:]\\d\\d?|\\d{4}|\\. \\d\\d?)(?: ?([월月])| ([일日]))$");

    private static final Pattern TIME =
            Pattern.compile("[ t]+(오전|오후|am|pm)? ?(\\d{1,2})(?::|시 ?)(\\d\\d?)?분?(?::\\d\\d(?:[.,]\\d+)?| \\d+초)?"
                    + " ?(am|pm|오전|오후)? ?(?:z|utc|kst|[+-]\\d\\d(?::?\\d\\d)?)?$");
    private static final Pattern PART_OF_DAY = Pattern.compile(
            "[(\\[]?(오전|오후|주간|야간|아침|저녁|새벽|(?<![a-z])(?:\\d\\d? ?(?<= \\d\\d? ?))?[ap]\\.?m\\.?|morning|afternoon|evening|night)[)\\]]?$");

    private String rest;
    private double time = Double.NaN;
    private @Nullable DayOfWeek weekday;
    private String word = "";

    /** @param text in lower case */
    DateAffixes(String text) {
        rest = text;
        take(SCHEDULER_MARK, match -> word = match.group().strip());
        take(HARMLESS_WORD, match -> word = match.group(1));
        Matcher bracketed = BRACKETED.matcher(rest);
        if (bracketed.find() && WEEKDAYS.containsKey(bracketed.group(1))) {
            take(BRACKETED, this::noteWeekday);
        }
        take(WEEKDAY_IN_FULL, this::noteWeekday);
        take(WEEKDAY_LETTER, this::noteWeekday);
        take(TIME, match -> time = shareOfDay(match));
        take(PART_OF_DAY, match -> {});
        if (weekday == null) {
            take(WEEKDAY_LETTER, this::noteWeekday);
        }
    }

    /** The date itself, with whatever was not understood. */
    String rest() {
        return rest;
    }

    Extras extras() {
        return Double.isNaN(time) && weekday == null && word.isEmpty() ? Extras.NONE : new Extras(time, weekday, word);
    }

    private void take(Pattern affix, Consumer<MatchResult> note) {
        Matcher match = affix.matcher(rest);
        if (match.find()) {
            note.accept(match);
            rest = (rest.substring(0, match.start()).strip() + " "
                            + rest.substring(match.end()).strip())
                    .strip();
        }
    }

    private void noteWeekday(MatchResult match) {
        for (int group = 1; group <= match.groupCount(); group++) {
            if (match.group(group) != null) {
                weekday = WEEKDAYS.get(match.group(group));
            }
        }
    }

    private static double shareOfDay(MatchResult time) {
        String half = time.group(1) != null ? time.group(1) : time.group(4);
        int hour = Integer.parseInt(time.group(2));
        if (half != null) {
            hour = hour % 12 + (half.equals("pm") || half.equals("오후") ? 12 : 0);
        }
        return (hour * 60 + (time.group(3) == null ? 0 : Integer.parseInt(time.group(3)))) / (24.0 * 60);
    }

    private static Map<String, DayOfWeek> weekdays() {
        Map<String, DayOfWeek> names = new HashMap<>(
                Map.of("tues", DayOfWeek.TUESDAY, "thur", DayOfWeek.THURSDAY, "thurs", DayOfWeek.THURSDAY));
        for (DayOfWeek day : DayOfWeek.values()) {
            names.put(day.name().substring(0, 2).toLowerCase(Locale.ROOT), day);
            for (Locale language : List.of(
                    Locale.ENGLISH, Locale.KOREAN, Locale.JAPANESE, Locale.CHINESE, Locale.GERMAN, Locale.FRENCH)) {
                for (TextStyle style : List.of(TextStyle.SHORT, TextStyle.FULL)) {
                    names.putIfAbsent(Vocabulary.words(day.getDisplayName(style, language)), day);
                }
            }
        }
        return names;
    }
}
