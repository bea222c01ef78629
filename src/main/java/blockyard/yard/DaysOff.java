package blockyard.yard;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/** The days on which nothing moves. */
public record DaysOff(Set<DayOfWeek> weekdays, Set<LocalDate> dates) {
    public static final DaysOff NONE = new DaysOff(Set.of(), Set.of());

    public DaysOff {
        Refusal.unless(weekdays.size() < DayOfWeek.values().length, "yard.refused.noWorkingDay");
        Refusal.unless(dates.size() <= Limits.DAYS_OFF, "yard.refused.manyDaysOff", Limits.DAYS_OFF);
        weekdays = Collections.unmodifiableSet(new TreeSet<>(weekdays));
        dates = Collections.unmodifiableSet(new TreeSet<>(dates));
    }

    public boolean isEmpty() {
        return weekdays.isEmpty() && dates.isEmpty();
    }

    public boolean include(LocalDate date) {
        return weekdays.contains(date.getDayOfWeek()) || dates.contains(date);
    }
}
