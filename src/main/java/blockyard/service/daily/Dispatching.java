package blockyard.service.daily;

import blockyard.record.Dispatch;
import blockyard.record.Dispatcher;
import blockyard.record.Duty;
import blockyard.record.Logbook;
import blockyard.record.Ticks;
import blockyard.record.Timeline;
import blockyard.record.WorkOrder;
import blockyard.scheduling.fleet.OvertimeBound;
import blockyard.scheduling.fleet.PlannedDays;
import blockyard.service.FleetEdits;
import blockyard.service.Runs;
import blockyard.service.ScenarioChange;
import blockyard.service.Scenarios;
import blockyard.yard.DayRoster;
import blockyard.yard.Message;
import blockyard.yard.Refusal;
import blockyard.yard.Transporter;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

    /** The overtime that no roster of today or a later day can avoid. */
    public OvertimeBound bound(Logbook logbook, int period) {
        return new Dispatcher(logbook, period).bound();
    }

    /** From the open day on. Its open moves go to the others. */
    public void takeOutOfService(long id, String transporter, LocalDate last, String author) {
        scenarios.change(
                id,
                change -> scenarios.edit(
                        change,
                        author,
                        FleetEdits.takeOutOfService(transporter, new Transporter.Outage(openDate(change), last))));
    }

    /** From the open day on. */
    public void putBackInService(long id, String transporter, String author) {
        scenarios.change(
                id,
                change -> scenarios.edit(change, author, FleetEdits.putBackInService(transporter, openDate(change))));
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
        Refusal.unless(
                from.orElse(0) >= 0 && from.orElse(0) < Rosters.DAY_MINUTES,
                "fleet.refused.from",
                Rosters.DAY_MINUTES - 1);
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

    /** A scenario gets dates when its record is opened. */
    private LocalDate openDate(ScenarioChange change) {
        Logbook logbook = open(change);
        return Objects.requireNonNull(logbook.scenario().date(logbook.today()));
    }

    /** A day that is not open yet follows the working plan. */
    private Dispatch planned(long id, Logbook logbook, int period) {
        Optional<Timeline> working = runs.working(scenarios.get(id)).map(runs::timeline);
        Optional<DayRoster> roster = working.flatMap(
                timeline -> new PlannedDays(timeline.scenario(), timeline.plan()).on(logbook.scenario(), period));
        return new Dispatcher(logbook, period).begin(roster, OptionalLong.empty());
    }
}
