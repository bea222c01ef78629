package blockyard.service.daily;

import blockyard.record.report.DaySpan;
import blockyard.record.report.Report;
import blockyard.record.report.YardHistory;
import blockyard.record.saved.StoredScenario;
import blockyard.service.Scenarios;
import blockyard.yard.Move;
import blockyard.yard.Refusal;
import java.util.List;
import java.util.Optional;

/** A manager's reports on a scenario: from its record and its working plan, or from the plan alone. */
public final class Reports {
    private static final int USUAL_DAYS = 30;

    private final Records records;
    private final Workdays workdays;
    private final Scenarios scenarios;

    public Reports(Records records, Workdays workdays, Scenarios scenarios) {
        this.records = records;
        this.workdays = workdays;
        this.scenarios = scenarios;
    }

    /** The last days of the record or, until a day's work is over, the whole plan. Empty without a plan. */
    public Optional<Report> usual(StoredScenario stored) {
        return history(stored).map(history -> {
            int last = history.lastWorked();
            return report(
                    stored,
                    history,
                    last >= history.first()
                            ? new DaySpan(Math.max(history.first(), last - USUAL_DAYS + 1), last)
                            : history.whole());
        });
    }

    /**
     * On as much of a span as the record and the plan cover.
     *
     * @throws Refusal if that is nothing
     */
    public Optional<Report> on(StoredScenario stored, DaySpan wanted) {
        return history(stored).map(history -> {
            DaySpan whole = history.whole();
            DaySpan span = new DaySpan(Math.max(wanted.first(), whole.first()), Math.min(wanted.last(), whole.last()));
            Refusal.unless(
                    span.first() <= span.last(),
                    "report.refused.span",
                    stored.scenario().day(whole.first()),
                    stored.scenario().day(whole.last()));
            return report(stored, history, span);
        });
    }

    private Report report(StoredScenario stored, YardHistory history, DaySpan span) {
        List<Move> planned = history.planAtFirstTick(span)
                .map(version -> records.plan(stored.id(), version).moves())
                .orElseGet(history.logbook()::remaining);
        return Report.of(history, planned, span);
    }

    private Optional<YardHistory> history(StoredScenario stored) {
        return scenarios
                .locked(stored.id(), () -> records.yardHistory(stored.id()))
                .or(() -> Optional.ofNullable(stored.workingRun())
                        .map(any -> YardHistory.ofPlan(workdays.logbook(stored.id()))));
    }
}
