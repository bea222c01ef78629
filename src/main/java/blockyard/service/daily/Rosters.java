package blockyard.service.daily;

import blockyard.record.Dispatch;
import blockyard.record.Dispatcher;
import blockyard.record.Logbook;
import blockyard.scheduling.fleet.PlanRosters;
import blockyard.scheduling.fleet.PlannedDays;
import blockyard.service.ScenarioChange;
import blockyard.store.RunStore;
import blockyard.store.StoredRecord;
import blockyard.store.ZoneStore;
import blockyard.yard.DayRoster;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Keeps the open day's dispatch and the working plan's roster in step with the record. Without a fleet it does nothing. */
final class Rosters {
    static final long DAY_MINUTES = Duration.ofDays(1).toMinutes();

    private final RunStore runs;
    private final ZoneStore zones;

    Rosters(RunStore runs, ZoneStore zones) {
        this.runs = runs;
        this.zones = zones;
    }

    /** The dispatch for a logbook that is about to replace the record of a change. */
    @Nullable
    Dispatch dispatch(ScenarioChange change, Logbook next) {
        if (next.scenario().site().fleet().isEmpty()) {
            return null;
        }
        Dispatcher dispatcher = new Dispatcher(next, next.today());
        OptionalLong now = now(change.id(), next);
        StoredRecord before =
                change.record().filter(record -> record.today() == next.today()).orElse(null);
        if (before == null || before.dispatch() == null) {
            return dispatcher.begin(working(change).flatMap(days -> days.on(next.scenario(), next.today())), now);
        }
        boolean sameWork = before.plan().version() == next.plan().version()
                && change.stored().scenario().equals(next.scenario());
        return sameWork ? dispatcher.follow(before.dispatch(), now) : dispatcher.redraw(before.dispatch(), now);
    }

    /**
     * Rosters the plan that is to become the working one.
     *
     * @param logbook if the plan is its orders from today on; the change then holds its dispatch
     */
    Plan roster(ScenarioChange change, Scenario scenario, Plan plan, @Nullable Logbook logbook) {
        if (scenario.site().fleet().isEmpty()) {
            return plan;
        }
        Optional<PlannedDays> working = working(change);
        Optional<DayRoster> today = logbook == null
                ? Optional.empty()
                : change.record()
                        .map(StoredRecord::dispatch)
                        .map(dispatch ->
                                new Dispatcher(logbook, logbook.today()).rest(dispatch, scenario.blocksById()));
        return PlanRosters.following(
                scenario,
                plan,
                period ->
                        period == 1 && today.isPresent() ? today : working.flatMap(days -> days.on(scenario, period)));
    }

    /** The minutes since the open day's shift began, on the yard's clock. Empty before that, and after a whole day. */
    OptionalLong now(long id, Logbook logbook) {
        LocalDate date = logbook.scenario().date(logbook.today());
        if (date == null) {
            return OptionalLong.empty();
        }
        LocalDateTime began =
                date.atTime(logbook.scenario().site().fleet().shift().start());
        Duration since =
                Duration.between(began, LocalDateTime.now(zones.find(id).orElseGet(ZoneId::systemDefault)));
        return since.isNegative() || since.toMinutes() >= DAY_MINUTES
                ? OptionalLong.empty()
                : OptionalLong.of(since.toMinutes());
    }

    private Optional<PlannedDays> working(ScenarioChange change) {
        return Optional.ofNullable(change.stored().workingRun())
                .flatMap(run -> runs.content(change.id(), run))
                .map(planned -> new PlannedDays(planned.scenario(), planned.plan()));
    }
}
