package blockyard.exchange.schedule;

import blockyard.yard.Limits;
import blockyard.yard.Message;
import blockyard.yard.Scenario;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How the days of a file become periods.
 *
 * @param origin the day, as a {@link Stay} counts it, that is period 1
 * @param start its date, if it has one
 */
record Periods(int origin, @Nullable LocalDate start) {
    static Periods ofPeriods(@Nullable LocalDate start) {
        return new Periods(1, start);
    }

    static Periods from(LocalDate start) {
        return new Periods((int) start.toEpochDay(), start);
    }

    /** The days that stays name, in no order. */
    static IntStream days(List<Stay> stays) {
        return stays.stream()
                .flatMapToInt(stay -> IntStream.of(stay.arrive(), stay.depart()))
                .filter(day -> day != Stay.ALREADY_THERE && day != Stay.OPEN_END);
    }

    /**
     * Sets aside the rows with a mistyped year, in a file that spans more than a schedule may. They are those outside
     * the longest permitted span that holds the most dates.
     */
    static List<Stay> withoutStrays(List<Stay> stays, Findings findings) {
        int[] days = days(stays).sorted().toArray();
        int first = 0;
        int last = -1;
        for (int from = 0, to = 0; to < days.length; to++) {
            while (days[to] - days[from] >= Limits.PERIODS) {
                from++;
            }
            if (to - from > last - first) {
                first = from;
                last = to;
            }
        }
        List<Stay> sound = new ArrayList<>();
        for (Stay stay : stays) {
            boolean strayArrival = outside(stay.arrive(), days, first, last);
            if (strayArrival || outside(stay.depart(), days, first, last)) {
                findings.problem(
                        stay.dayCell(strayArrival),
                        "stray",
                        LocalDate.ofEpochDay(strayArrival ? stay.arrive() : stay.depart()),
                        Limits.PERIODS);
            } else {
                sound.add(stay);
            }
        }
        return sound;
    }

    private static boolean outside(int day, int[] days, int first, int last) {
        return day != Stay.ALREADY_THERE && day != Stay.OPEN_END && (day < days[first] || day > days[last]);
    }

    /** May lie before period 1. */
    int period(int day) {
        return day == Stay.ALREADY_THERE ? 0 : day - origin + 1;
    }

    Message name(int period) {
        return Scenario.day(start, period);
    }
}
