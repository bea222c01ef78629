package blockyard.web;

import blockyard.yard.Shift;
import java.time.Duration;
import java.time.LocalTime;

/** The minutes of a roster as times on the yard's clock. */
public record ShiftClock(Shift shift) {
    private static final int DAY_MINUTES = 24 * 60;

    public String time(long minute) {
        return shift.clock(minute);
    }

    public LocalTime timeOfDay(long minute) {
        return shift.start().plusMinutes(minute);
    }

    /** A time nearer the next shift's start than this one's end is taken to lie before this shift, and counts as its start. */
    public long minuteOf(LocalTime time) {
        long minute = Math.floorMod(Duration.between(shift.start(), time).toMinutes(), DAY_MINUTES);
        return minute > (DAY_MINUTES + shift.minutes()) / 2 ? 0 : minute;
    }

    /** To a tenth, and never down to nothing. */
    public static double hours(long minutes) {
        return Math.max(minutes > 0 ? 1 : 0, Math.round(minutes / 6.0)) / 10.0;
    }
}
