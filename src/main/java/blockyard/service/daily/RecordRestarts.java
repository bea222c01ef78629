package blockyard.service.daily;

import blockyard.record.Conflict;
import blockyard.record.saved.Run;
import blockyard.record.saved.StoredScenario;
import blockyard.service.Runs;
import blockyard.service.Scenarios;
import blockyard.service.ScheduleEdits;
import blockyard.yard.Refusal;
import java.time.LocalDate;
import java.util.stream.Stream;

/** Corrects a record that was started on the wrong day. */
public final class RecordRestarts {
    private static final int RUNS_SEARCHED = 100;

    private final Records records;
    private final Workdays workdays;
    private final Scenarios scenarios;
    private final Runs runs;

    public RecordRestarts(Records records, Workdays workdays, Scenarios scenarios, Runs runs) {
        this.records = records;
        this.workdays = workdays;
        this.scenarios = scenarios;
        this.runs = runs;
    }

    /** Whether there is a record with no move, no correction and no closed day in it. */
    public boolean possible(long id) {
        return records.blank(id);
    }

    /**
     * Discards the record and opens it on another period's morning.
     *
     * @param redate whether to move all dates of the schedule, so that this period falls on {@code today}
     */
    public void restart(long id, int period, LocalDate today, boolean redate, String author) {
        scenarios.change(id, change -> {
            Refusal.unless(workdays.underWay(id), "daily.refused.notOpen");
            if (!possible(id)) {
                throw new Conflict("daily.refused.recorded");
            }
            records.discard(change, wholePlan(change.stored()).id());
            if (redate) {
                scenarios.edit(change, author, ScheduleEdits.startOn(today.minusDays(period - 1L)));
            }
            return workdays.open(change, period, today, author);
        });
    }

    /** A replan begins at the record's first day, so it cannot say where the blocks stand on an earlier one. */
    private Run wholePlan(StoredScenario stored) {
        return Stream.concat(
                        runs.working(stored).stream(),
                        runs.latest(stored.id(), RUNS_SEARCHED, Run.Purpose.PLAN).stream())
                .filter(run -> run.request().purpose() != Run.Purpose.REPLAN && run.result() != null)
                .findFirst()
                .orElseThrow(() -> new Refusal("daily.refused.noPlan"));
    }
}
