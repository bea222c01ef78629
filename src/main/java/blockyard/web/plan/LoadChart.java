package blockyard.web.plan;

import blockyard.record.Timeline;
import blockyard.web.Days;
import blockyard.yard.Message;
import blockyard.yard.Yard;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Load and extra lifts over time. It is drawn one unit to a period across, and one to a cell or a lift upwards. */
public final class LoadChart {
    /** Narrower targets could not be hit with a pointer, so on a long plan each covers several days. */
    private static final int MOST_TARGETS = 180;

    private static final int DATE_LABELS = 5;

    /** A strip that leads to a day: the one in it with the most extra lifts. */
    public record Target(int x, int width, int period, Message title) {}

    private final Timeline timeline;
    private final Days days;
    private final int capacity;

    LoadChart(Timeline timeline, Days days) {
        this.timeline = timeline;
        this.days = days;
        this.capacity = yards().stream().mapToInt(timeline::capacity).sum();
    }

    public int periods() {
        return timeline.periods();
    }

    public int capacity() {
        return capacity;
    }

    /** It speaks of blocks where each takes one cell. */
    public Message caption() {
        boolean sized = yards().stream().anyMatch(yard -> yard.cellSize() != null);
        return sized
                ? Message.of("plan.chart.cells", most(this::cellsTaken), capacity)
                : Message.of("plan.chart.load", peakLoad(), capacity);
    }

    /** A strip of height 1 for each day off. Empty if there are none. */
    public String daysOffPath() {
        return IntStream.rangeClosed(1, periods())
                .filter(timeline.scenario()::dayOff)
                .mapToObj(period -> "M" + period + " 0v1h-1v-1z")
                .collect(Collectors.joining());
    }

    public int loadScale() {
        return Math.max(1, Math.max(capacity, peakLoad()));
    }

    public int peakLifts() {
        return most(this::lifts);
    }

    public String loadPath() {
        return steps(this::load);
    }

    /** Drawn over the load, it leaves the blocks that wait outside showing above it. */
    public String storedPath() {
        return steps(this::cellsTaken);
    }

    public String liftsPath() {
        return steps(this::lifts);
    }

    public List<Target> targets() {
        int width = (periods() + MOST_TARGETS - 1) / MOST_TARGETS;
        return IntStream.iterate(0, x -> x < periods(), x -> x + width)
                .mapToObj(x -> target(x, Math.min(width, periods() - x)))
                .toList();
    }

    /** Evenly spaced from the first day to the last. */
    public List<String> dates() {
        return days.spread(periods(), DATE_LABELS);
    }

    private Target target(int x, int width) {
        int period = IntStream.rangeClosed(x + 1, x + width)
                .reduce((best, other) -> lifts(other) > lifts(best) ? other : best)
                .orElseThrow();
        return new Target(
                x,
                width,
                period,
                Message.of("plan.chart.day", days.label(period), timeline.load(period), lifts(period)));
    }

    private List<Yard> yards() {
        return timeline.scenario().site().yards();
    }

    /** A block that waits outside has no place yet, and counts as one cell. */
    private int load(int period) {
        return cellsTaken(period) + timeline.score(period).waiting();
    }

    private int cellsTaken(int period) {
        return yards().stream()
                .mapToInt(yard -> timeline.cellsTaken(yard, period))
                .sum();
    }

    private int peakLoad() {
        return most(this::load);
    }

    private int lifts(int period) {
        return timeline.score(period).lifts();
    }

    private int most(IntUnaryOperator value) {
        return IntStream.rangeClosed(1, periods()).map(value).max().orElse(0);
    }

    private String steps(IntUnaryOperator value) {
        StringBuilder path = new StringBuilder("M0 0");
        for (int period = 1; period <= periods(); period++) {
            path.append('V').append(-value.applyAsInt(period)).append("h1");
        }
        return path.append("V0Z").toString();
    }
}
