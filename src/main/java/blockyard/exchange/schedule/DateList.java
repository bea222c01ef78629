package blockyard.exchange.schedule;

import blockyard.exchange.paste.PastedRow;
import blockyard.yard.Limits;
import blockyard.yard.Message;
import blockyard.yard.Refusal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Dates that are typed or pasted, such as a year's holidays. Their names and a heading may stand beside them. */
public final class DateList {
    private static final Pattern RANGE = Pattern.compile("[~～–]| - | to ");
    private static final Pattern TRAILING_WORDS = Pattern.compile("\\s\\(?\\p{L}\\D*$");
    private static final Pattern LIKE_A_DATE = Pattern.compile("\\d{4}|\\d[-./월] ?\\d\\d?(?![\\d\\p{L}&&[^일]])");
    private static final int LONGEST_CELL = 200;

    private DateList() {}

    /** A date needs its year and one possible order. "2027-08-02 ~ 2027-08-06" is five dates. */
    public static Set<LocalDate> read(String text) {
        Set<LocalDate> dates = new TreeSet<>();
        for (PastedRow row : PastedRow.allIn(text)) {
            boolean dated = row.cells().stream().anyMatch(cell -> !datesIn(cell).isEmpty());
            for (int column = 0; column < row.cells().size(); column++) {
                String cell = row.cell(column);
                List<LocalDate> found = datesIn(cell);
                boolean meantAsDate =
                        dated ? LIKE_A_DATE.matcher(cell).find() : cell.chars().anyMatch(Character::isDigit);
                if (found.isEmpty() && meantAsDate) {
                    throw new Refusal("setup.paste.at", row.number(), column + 1, Message.of("setup.daysOff.notADate"));
                }
                dates.addAll(found);
                Refusal.unless(dates.size() <= Limits.DAYS_OFF, "yard.refused.manyDaysOff", Limits.DAYS_OFF);
            }
        }
        Refusal.unless(text.isBlank() || !dates.isEmpty(), "setup.daysOff.notADate");
        return dates;
    }

    /** The first and the last date of a stretch. One date is both. */
    public static Optional<List<LocalDate>> ends(String cell) {
        String[] ends = RANGE.split(cell, -1);
        if (cell.length() > LONGEST_CELL || ends.length > 2) {
            return Optional.empty();
        }
        return date(ends[0]).flatMap(first -> date(ends[ends.length - 1]).map(last -> List.of(first, last)));
    }

    private static List<LocalDate> datesIn(String cell) {
        return ends(cell)
                .map(ends -> {
                    long days = ChronoUnit.DAYS.between(ends.get(0), ends.get(1));
                    Refusal.unless(days < Limits.DAYS_OFF, "yard.refused.manyDaysOff", Limits.DAYS_OFF);
                    return days < 0
                            ? List.<LocalDate>of()
                            : ends.get(0).datesUntil(ends.get(1).plusDays(1)).toList();
                })
                .orElse(List.of());
    }

    private static Optional<LocalDate> date(String text) {
        return exactDate(text.strip())
                .or(() -> exactDate(TRAILING_WORDS.matcher(text.strip()).replaceFirst("")));
    }

    private static Optional<LocalDate> exactDate(String text) {
        return DayParser.parse(text, false) instanceof WrittenDay.Dated day
                ? Optional.of(day.date())
                : Optional.empty();
    }
}
