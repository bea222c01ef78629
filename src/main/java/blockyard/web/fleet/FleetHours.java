package blockyard.web.fleet;

import blockyard.record.Timeline;
import blockyard.scheduling.fleet.DayHours;
import blockyard.scheduling.fleet.OvertimeBound;
import blockyard.web.Days;
import blockyard.web.ShiftClock;
import blockyard.yard.Message;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A plan's hours needed against the hours there are. Its chart is drawn one unit to a period across, and one to a minute upwards. */
public final class FleetHours {
    /** Narrower targets could not be hit with a pointer, so on a long plan each covers several days. */
    private static final int MOST_TARGETS = 180;

    private static final int DATE_LABELS = 5;

    /** A day in words. */
    public record Line(DayHours day, Days days) {
        public String value() {
            return days.value(day.period());
        }

        public String date() {
            return days.full(day.period());
        }

        public double needed() {
            return ShiftClock.hours(day.needed());
        }

        public double available() {
            return ShiftClock.hours(day.available());
        }

        public double overtime() {
            return ShiftClock.hours(day.overtime());
        }

        public @Nullable Message cause() {
            return day.overtime() == 0 ? null : impossible(day.bound()).orElse(Message.of("fleet.hours.notFound"));
        }
    }

    /** A strip that leads to a day: the one in it with the most overtime, or else the most work. */
    public record Target(int x, int width, Line line) {}

    private final List<DayHours> hours;
    private final Days days;

    private FleetHours(List<DayHours> hours, Days days) {
        this.hours = hours;
        this.days = days;
    }

    /** Absent for a plan without a fleet, or without a day. */
    public static @Nullable FleetHours of(Timeline timeline, Days days) {
        return timeline.hours().isEmpty() ? null : new FleetHours(timeline.hours(), days);
    }

    /** Why no roster fits the shift, where that is proven. */
    static Optional<Message> impossible(OvertimeBound bound) {
        return bound.minutes() == 0
                ? Optional.empty()
                : Optional.of(
                        Message.of("fleet.bound." + bound.cause().name().toLowerCase(Locale.ROOT), bound.minutes()));
    }

    public int periods() {
        return hours.size();
    }

    public long scale() {
        return Math.max(1, Math.max(most(DayHours::needed), most(DayHours::available)));
    }

    public Message summary() {
        List<DayHours> over = hours.stream().filter(day -> day.overtime() > 0).toList();
        return over.isEmpty()
                ? Message.of("fleet.hours.fit")
                : Message.of(
                        "fleet.hours.over",
                        over.size(),
                        ShiftClock.hours(
                                over.stream().mapToLong(DayHours::overtime).sum()),
                        days.brief(over.get(0).period()),
                        over.stream().filter(day -> day.bound().minutes() > 0).count());
    }

    public Message caption() {
        return Message.of(
                "fleet.hours.caption",
                ShiftClock.hours(most(DayHours::needed)),
                ShiftClock.hours(most(DayHours::available)));
    }

    /** The days with overtime, or with moves for a transporter that is out of service. */
    public List<Line> troubled() {
        return hours.stream()
                .filter(day -> day.overtime() > 0 || !day.standIns().isEmpty())
                .map(day -> new Line(day, days))
                .toList();
    }

    public long standInDays() {
        return hours.stream().filter(day -> !day.standIns().isEmpty()).count();
    }

    public String fittingPath() {
        return steps(day -> day.overtime() == 0 ? day.needed() : 0);
    }

    public String overloadedPath() {
        return steps(day -> day.overtime() > 0 ? day.needed() : 0);
    }

    public String availablePath() {
        return steps(DayHours::available);
    }

    public List<Target> targets() {
        int width = (periods() + MOST_TARGETS - 1) / MOST_TARGETS;
        return IntStream.iterate(0, x -> x < periods(), x -> x + width)
                .mapToObj(x -> target(x, Math.min(width, periods() - x)))
                .toList();
    }

    public List<String> dates() {
        return days.spread(periods(), DATE_LABELS);
    }

    private Target target(int x, int width) {
        DayHours worst = hours.subList(x, x + width).stream()
                .max(Comparator.comparingLong(DayHours::overtime).thenComparingLong(DayHours::needed))
                .orElseThrow();
        return new Target(x, width, new Line(worst, days));
    }

    private long most(ToLongFunction<DayHours> value) {
        return hours.stream().mapToLong(value).max().orElse(0);
    }

    private String steps(ToLongFunction<DayHours> value) {
        StringBuilder path = new StringBuilder("M0 0");
        hours.forEach(day -> path.append('V').append(-value.applyAsLong(day)).append("h1"));
        return path.append("V0Z").toString();
    }
}
