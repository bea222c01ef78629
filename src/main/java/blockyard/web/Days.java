package blockyard.web;

import blockyard.yard.Message;
import blockyard.yard.Scenario;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A scenario's periods as one reader sees them: dates where it has a start, and day numbers otherwise. */
public final class Days {
    /** Far enough out for any limit to refuse, near enough not to overflow. */
    private static final int FAR = 10_000_000;

    private final Scenario scenario;
    private final @Nullable LocalDate start;
    private final Locale language;
    private final DateTimeFormatter brief;
    private final DateTimeFormatter full;

    public Days(Scenario scenario, Locale language) {
        this.scenario = scenario;
        this.start = scenario.start();
        this.language = language;
        this.brief =
                DateTimeFormatter.ofPattern(Message.of("web.pattern.briefDate").in(language), language);
        this.full =
                DateTimeFormatter.ofPattern(Message.of("web.pattern.fullDate").in(language), language);
    }

    public boolean dated() {
        return start != null;
    }

    /** The type of an input field for a day. */
    public String inputType() {
        return dated() ? "date" : "number";
    }

    /** As in an address or an input field: "2026-03-05" or "37". */
    public String value(int period) {
        return start == null ? Integer.toString(period) : format(period, DateTimeFormatter.ISO_LOCAL_DATE);
    }

    /** "5 Mar". */
    public String brief(int period) {
        return format(period, brief);
    }

    /** "5 Mar 2026". */
    public String label(int period) {
        return scenario.day(period).in(language);
    }

    /** "Thu 5 Mar 2026". */
    public String full(int period) {
        return format(period, full);
    }

    /** The {@link #value} of the working day after a period (step 1) or before it (step -1), but never before period 1. */
    public String adjacent(int period, int step) {
        int day = period + step;
        while (day > 1 && scenario.dayOff(day)) {
            day += step;
        }
        return value(Math.max(1, day));
    }

    /** Labels for an axis, evenly spaced from the first period to the last. */
    public List<String> spread(int periods, int most) {
        int count = Math.min(most, periods);
        return IntStream.range(0, count)
                .mapToObj(index -> brief(1 + Math.round(index * (periods - 1f) / Math.max(1, count - 1))))
                .toList();
    }

    /** The reverse of {@link #value}. A day number is understood in a dated scenario too. */
    public Optional<Integer> parse(String text) {
        if (text.matches("-?\\d{1,6}")) {
            return Optional.of(Integer.valueOf(text));
        }
        try {
            return Optional.ofNullable(start)
                    .map(first -> ChronoUnit.DAYS.between(first, LocalDate.parse(text)) + 1)
                    .map(period -> (int) Math.max(-FAR, Math.min(FAR, period)));
        } catch (DateTimeParseException notADate) {
            return Optional.empty();
        }
    }

    /** Empty if the scenario has no dates. */
    public Optional<Integer> periodOf(LocalDate date) {
        return parse(date.toString());
    }

    /** The working day to open on: today, or the first if the schedule does not cover today. */
    public int opening(LocalDate today) {
        return scenario.workingDay(periodOf(today)
                .filter(period -> period >= 1 && period <= scenario.horizon())
                .orElse(1));
    }

    private String format(int period, DateTimeFormatter pattern) {
        return start == null ? label(period) : pattern.format(start.plusDays(period - 1L));
    }
}
