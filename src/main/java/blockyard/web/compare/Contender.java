package blockyard.web.compare;

import blockyard.record.Timeline;
import blockyard.record.saved.Run;
import blockyard.web.Days;
import blockyard.web.map.YardMap;
import blockyard.yard.Window;
import blockyard.yard.Yard;
import java.util.List;
import java.util.stream.IntStream;

/** One planner's finished plan in a comparison. */
public record Contender(Run run, Timeline timeline, Days days) {
    public String planner() {
        return run.request().planner();
    }

    /** A yard at the end of a period, with that period's moves. */
    public YardMap map(Yard yard, int period) {
        return new YardMap(
                        timeline.scenario().yardIn(yard, period),
                        days,
                        period,
                        timeline.placesAfter(period),
                        timeline::block)
                .on(timeline.scenario().site())
                .naming(timeline.names())
                .showing(timeline.moves(period), 1);
    }

    public int liftsUntil(int period) {
        return IntStream.rangeClosed(1, period)
                .map(day -> timeline.score(day).lifts())
                .sum();
    }

    /** The running total of extra lifts as an SVG path: one unit across to a period, and one up to a lift. */
    public String liftsPath() {
        StringBuilder path = new StringBuilder("M0 0");
        for (int period = 1; period <= timeline.periods(); period++) {
            path.append("l1 ").append(-timeline.score(period).lifts());
        }
        return path.toString();
    }

    public List<Window> windows() {
        return timeline.plan().windows();
    }

    public long provenWindows() {
        return windows().stream()
                .filter(window -> window.outcome() == Window.Outcome.OPTIMAL)
                .count();
    }

    /** A window settles the days until the next one begins, so one last fallback may stand for most of the plan. */
    public int fallbackDays() {
        int days = 0;
        int next = timeline.periods() + 1;
        for (int index = windows().size() - 1; index >= 0; index--) {
            Window window = windows().get(index);
            days += window.outcome() == Window.Outcome.FALLBACK ? next - window.first() : 0;
            next = window.first();
        }
        return days;
    }

    /** The obstructive blocks of the finished plan on a window's days, to set beside what the model expected. */
    public int displacedIn(Window window) {
        return IntStream.rangeClosed(window.first(), window.last())
                .map(day -> timeline.score(day).displaced())
                .sum();
    }
}
