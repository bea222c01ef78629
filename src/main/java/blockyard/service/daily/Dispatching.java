package blockyard.service.daily;

import blockyard.record.Dispatch;
import blockyard.record.Dispatcher;
import blockyard.record.Duty;
import blockyard.record.Logbook;
import blockyard.record.Ticks;
import blockyard.record.Timeline;
import blockyard.record.WorkOrder;
import blockyard.scheduling.fleet.PlannedDays;
import blockyard.service.Runs;
import blockyard.service.ScenarioChange;
import blockyard.service.Scenarios;
import blockyard.yard.DayRoster;
import blockyard.yard.Message;
import blockyard.yard.Refusal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** The dispatcher's work: who makes each move of a day and when, and changing that for the open day. */
public final class Dispatching {
    private final Records records;
    private final Scenarios scenarios;
    private final Runs runs;

    public Dispatching(Records records, Scenarios scenarios, Runs runs) {
        this.records = records;
        this.scenarios = scenarios;
        this.runs = runs;
    }

    /** By the numbers of a day's orders. Empty if that day has no fleet. */
    public Map<Integer, Duty> duties(long id, Logbook logbook, int period, List<WorkOrder> orders) {
        if (period >= logbook.today() && logbook.scenario().site().fleet().isEmpty()) {
            return Map.of();
        }
        return records.dispatch(id, period)
                .or(() -> period < logbook.today() ? Optional.empty() : Optional.of(planned(id, logbook, period)))
                .map(dispatch -> dispatch.byNumber(orders))
                .orElse(Map.of());
    }

    /** The minutes since the open day's shift began, if the clock stands in that day. */
    public OptionalLong now(long id, Logbook logbook) {
        return records.rosters().now(id, logbook);
    }

    /** Gives an open move of today to another transporter. */
    public void handOver(long id, String move, String transporter, String author) {
        scenarios.change(id, change -> {
            Logbook logbook = open(change);
            WorkOrder order = new Ticks(logbook).order(move);
            return records.redispatch(
                    change,
                    author,
                    dispatch -> new Dispatcher(logbook, logbook.today())
                            .handOver(dispatch, order, transporter, now(id, logbook)),
                    Message.of(
                            "fleet.event.handedOver",
                            order.number(),
                            order.planned().block(),
                            transporter));
        });
    }

    /**
     * Rosters the rest of the open day again.
     *
     * @param from minutes after the shift began; if empty, the clock is asked
     */
    public void reroster(long id, OptionalLong from, String author) {
        scenarios.change(id, change -> {
            Logbook logbook = open(change);
            OptionalLong now = from.isPresent() ? from : now(id, logbook);
            return records.redispatch(
                    change,
                    author,
                    dispatch -> new Dispatcher(logbook, logbook.today()).redraw(dispatch, now),
                    Message.of("fleet.event.rerostered"));
        });
    }

    private Logbook open(ScenarioChange change) {
        return records.find(change).orElseThrow(() -> new Refusal("daily.refused.notOpen"));
    }

    /** A day that is not open yet follows the working plan. */
    private Dispatch planned(long id, Logbook logbook, int period) {
        Optional<Timeline> working = runs.working(scenarios.get(id)).map(runs::timeline);
        Optional<DayRoster> roster = working.flatMap(
                timeline -> new PlannedDays(timeline.scenario(), timeline.plan()).on(logbook.scenario(), period));
        return new Dispatcher(logbook, period).begin(roster, OptionalLong.empty());
    }
}
