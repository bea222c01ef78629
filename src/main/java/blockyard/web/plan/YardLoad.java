package blockyard.web.plan;

import blockyard.record.Timeline;
import blockyard.web.map.MoveLine;
import blockyard.yard.Message;
import blockyard.yard.Yard;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One yard in the overview of a site: its load through the whole plan, and its part in one day. The load is drawn one
 * unit to a period across, and one to a cell upwards.
 *
 * @param taken the cells that blocks stand on at the end of the day
 * @param peak the most on any day
 * @param path the load, as an SVG path
 * @param lifts the day's extra lifts that begin or end here
 */
public record YardLoad(Yard yard, int capacity, int taken, int peak, String path, Message traffic, int lifts) {
    /** The drawing is no wider than this in pixels, so on a long plan a step shows the fullest of several days. */
    private static final int MOST_STEPS = 240;

    static YardLoad of(Timeline timeline, Yard yard, int period, List<MoveLine> moves) {
        int periods = timeline.periods();
        int width = (periods + MOST_STEPS - 1) / MOST_STEPS;
        int peak = 0;
        StringBuilder path = new StringBuilder("M0 0");
        for (int first = 1; first <= periods; first += width) {
            int last = Math.min(periods, first + width - 1);
            int most = IntStream.rangeClosed(first, last)
                    .map(day -> timeline.cellsTaken(yard, day))
                    .max()
                    .orElseThrow();
            peak = Math.max(peak, most);
            path.append('V').append(-most).append('H').append(last);
        }
        long in = moves.stream()
                .filter(line -> line.bringsTo(yard) && !line.takesFrom(yard))
                .count();
        long out = moves.stream()
                .filter(line -> line.takesFrom(yard) && !line.bringsTo(yard))
                .count();
        long lifts = moves.stream()
                .filter(line -> line.extra() && line.touches(yard))
                .count();
        return new YardLoad(
                yard,
                timeline.capacity(yard),
                timeline.cellsTaken(yard, period),
                peak,
                path.append("V0Z").toString(),
                Message.of("plan.site.traffic", in, out),
                (int) lifts);
    }

    /** The height of the drawing. */
    public int scale() {
        return Math.max(1, Math.max(capacity, peak));
    }
}
