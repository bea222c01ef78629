package blockyard.web.fleet;

import blockyard.record.Duty;
import blockyard.record.WorkOrder;
import blockyard.web.ShiftClock;
import blockyard.web.map.MoveLine;
import blockyard.web.map.NameLines;
import blockyard.yard.BlockNames;
import blockyard.yard.Fleet;
import blockyard.yard.Scenario;
import blockyard.yard.Transporter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A day's moves against the clock, with a row for each transporter. Positions are shares of the row's width. */
public final class DayTimeline {
    private static final int MOST_HOUR_MARKS = 16;

    /** A move. The empty drive to it is drawn just before it. */
    public record Bar(
            WorkOrder order, Duty duty, String block, String times, boolean late, Stretch move, Stretch drive) {
        public MoveLine words() {
            return new MoveLine(order.number(), order.move());
        }

        /** A bar has room only for the end of a long name. */
        public String shortName() {
            return NameLines.of(block).lower();
        }
    }

    public record Stretch(String x, String width) {}

    /** The transporter is absent if it has left the fleet since it made these moves. */
    public record Row(
            String name, @Nullable Transporter transporter, boolean out, List<Bar> bars, String ends, long overtime) {
        /** Whether it has moves left that only a stand-in can make. */
        public boolean needsStandIn() {
            return out && bars.stream().anyMatch(bar -> !bar.duty().done());
        }
    }

    public record Mark(String x, String time) {}

    private final ShiftClock clock;
    private final long span;
    private final OptionalLong now;
    private final List<Row> rows = new ArrayList<>();

    /** @param now minutes after the shift began, if the clock stands in this day */
    DayTimeline(Scenario scenario, int period, List<WorkOrder> orders, Map<Integer, Duty> duties, OptionalLong now) {
        Fleet fleet = scenario.site().fleet();
        this.clock = new ShiftClock(fleet.shift());
        this.now = now;
        this.span = 30
                + Math.max(
                        fleet.shift().minutes(),
                        duties.values().stream().mapToLong(Duty::end).max().orElse(0));
        BlockNames names = new BlockNames(scenario);
        Map<String, List<Bar>> bars = new LinkedHashMap<>();
        fleet.transporters().forEach(transporter -> bars.put(transporter.name(), new ArrayList<>()));
        for (WorkOrder order : orders) {
            Duty duty = duties.get(order.number());
            if (duty != null && !duty.by().isEmpty()) {
                bars.computeIfAbsent(duty.by(), any -> new ArrayList<>())
                        .add(bar(order, duty, names.of(order.move().block())));
            }
        }
        bars.forEach((name, own) -> {
            own.sort(Comparator.comparingLong(bar -> bar.duty().start()));
            Transporter transporter = fleet.find(name).orElse(null);
            long end = own.stream().mapToLong(bar -> bar.duty().end()).max().orElse(0);
            boolean out = transporter != null && !transporter.inService(scenario.date(period));
            rows.add(new Row(
                    name,
                    transporter,
                    out,
                    own,
                    own.isEmpty() ? "" : clock.time(end),
                    fleet.shift().overtime(end)));
        });
    }

    public List<Row> rows() {
        return rows;
    }

    /** In the order of their numbers. */
    public List<Bar> open() {
        return rows.stream()
                .flatMap(row -> row.bars().stream())
                .filter(bar -> !bar.duty().done())
                .sorted(Comparator.comparingInt(bar -> bar.order().number()))
                .toList();
    }

    public int moves() {
        return rows.stream().mapToInt(row -> row.bars().size()).sum();
    }

    public long late() {
        return open().stream().filter(Bar::late).count();
    }

    public double overtimeHours() {
        return ShiftClock.hours(rows.stream().mapToLong(Row::overtime).sum());
    }

    public List<String> standIns() {
        return rows.stream().filter(Row::needsStandIn).map(Row::name).toList();
    }

    /** Whole hours after the shift begins. */
    public List<Mark> marks() {
        long step = 60 * (1 + span / 60 / MOST_HOUR_MARKS);
        return LongStream.iterate(0, minute -> minute + step / 2 < span, minute -> minute + step)
                .mapToObj(minute ->
                        new Mark(share(minute), clock.timeOfDay(minute).toString()))
                .toList();
    }

    public Stretch afterShift() {
        return stretch(clock.shift().minutes(), span);
    }

    public @Nullable String nowX() {
        return now.isPresent() && now.getAsLong() <= span ? share(now.getAsLong()) : null;
    }

    private Bar bar(WorkOrder order, Duty duty, String block) {
        boolean late = now.isPresent() && duty.lateAt(now.getAsLong());
        return new Bar(
                order,
                duty,
                block,
                clock.time(Math.max(0, duty.start())) + "–" + clock.time(duty.end()),
                late,
                stretch(duty.start(), duty.end()),
                stretch(duty.start() - duty.emptyMinutes(), duty.start()));
    }

    private Stretch stretch(long from, long to) {
        return new Stretch(share(Math.max(0, from)), share(Math.max(0, to) - Math.max(0, from)));
    }

    private String share(long minutes) {
        return String.format(Locale.ROOT, "%.2f%%", 100.0 * minutes / span);
    }
}
