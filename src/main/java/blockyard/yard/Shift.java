package blockyard.yard;

import java.time.Duration;
import java.time.LocalTime;

/** The hours that every transporter works on a working day. Times in a roster are minutes after its start. */
public record Shift(LocalTime start, int minutes) {
    private static final int LONGEST_HOURS = 24;

    public static final Shift USUAL = ofHours(LocalTime.of(8, 0), 8);

    public Shift {
        Refusal.unless(minutes >= 1 && minutes <= LONGEST_HOURS * 60, "fleet.refused.shiftHours", LONGEST_HOURS);
        start = LocalTime.of(start.getHour(), start.getMinute());
    }

    public static Shift ofHours(LocalTime start, double hours) {
        return new Shift(start, (int) Math.rint(hours * 60));
    }

    public double hours() {
        return minutes / 60.0;
    }

    /** A time of a roster on the yard's clock: "08:30", or "01:10 +1" after midnight. */
    public String clock(long minute) {
        long days =
                Duration.ofSeconds(start.toSecondOfDay()).plusMinutes(minute).toDays();
        return start.plusMinutes(minute) + (days > 0 ? " +" + days : "");
    }

    /** The overtime of a transporter whose last move ends at this minute. */
    public long overtime(long end) {
        return Math.max(0, end - minutes);
    }
}
