package blockyard.scheduling.fleet;

import blockyard.yard.DayRoster;
import blockyard.yard.Fleet;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import blockyard.yard.Slot;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The transporter time of one day of a plan, in minutes.
 *
 * @param needed for the moves and the empty drives between them, but not for waiting
 * @param available the shifts of the transporters in service; none on a day off
 * @param standIns the transporters that have moves although they are out of service
 */
public record DayHours(
        int period, int moves, long needed, long available, long overtime, OvertimeBound bound, List<String> standIns) {
    public DayHours {
        standIns = List.copyOf(standIns);
    }

    /** From period 1 to the horizon. Empty for a plan of a scenario without a fleet. */
    public static List<DayHours> of(Scenario scenario, Plan plan) {
        if (scenario.site().fleet().isEmpty()) {
            return List.of();
        }
        PlannedDays days = new PlannedDays(scenario, plan);
        return IntStream.rangeClosed(1, scenario.horizon())
                .mapToObj(period -> of(scenario, period, days.on(period)))
                .toList();
    }

    private static DayHours of(Scenario scenario, int period, Optional<DayRoster> planned) {
        Fleet fleet = scenario.site().fleet();
        long available = scenario.dayOff(period)
                ? 0
                : (long) fleet.inService(scenario.date(period)).size()
                        * fleet.shift().minutes();
        if (planned.isEmpty()) {
            return new DayHours(period, 0, 0, available, 0, OvertimeBound.NONE, List.of());
        }
        DayRoster roster = planned.get();
        long needed = roster.rounds().values().stream()
                .flatMap(List::stream)
                .mapToLong(leg -> leg.end() - leg.start() + leg.emptyMinutes())
                .sum();
        long overtime = roster.cost().overtime();
        List<String> standIns = roster.slots().stream()
                .map(Slot::by)
                .distinct()
                .filter(name -> !fleet.transporter(name).inService(roster.date()))
                .toList();
        OvertimeBound bound =
                overtime == 0 ? OvertimeBound.NONE : OvertimeBound.of(roster.site(), roster.date(), roster.tasks());
        return new DayHours(period, roster.tasks().size(), needed, available, overtime, bound, standIns);
    }
}
