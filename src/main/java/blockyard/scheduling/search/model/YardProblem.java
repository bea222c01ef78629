package blockyard.scheduling.search.model;

import blockyard.scheduling.ChangeCost;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.PlanRequest.Aim;
import blockyard.scheduling.YardIndex;
import blockyard.scheduling.slips.DepartureOdds;
import blockyard.yard.Cell;
import blockyard.yard.Move;
import blockyard.yard.Scenario;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A scenario of one yard, compiled into the form that all methods share. Nothing in it changes, so threads share it too.
 *
 * @param odds absent if dates are expected to hold
 * @param leastWaiting the waiting that no plan can avoid
 */
public record YardProblem(
        Scenario scenario,
        Aim aim,
        @Nullable DepartureOdds odds,
        YardIndex yard,
        ScheduleIndex schedule,
        LanePartition lanes,
        PreviousPlan previousPlan,
        ChangeCost changeCost,
        int leastWaiting) {
    /** Compiles a request. The moves are those of its earlier plan, repaired to fit the scenario as it is now. */
    public static YardProblem of(Scenario scenario, PlanRequest request, List<Move> repaired) {
        YardIndex yard = new YardIndex(scenario);
        ScheduleIndex schedule = new ScheduleIndex(scenario);
        PreviousPlan previous = request.aim() == Aim.FEW_CHANGES
                ? new PreviousPlan(schedule, yard, request.earlier(), repaired)
                : new PreviousPlan(schedule, yard, List.of(), List.of());
        return new YardProblem(
                scenario,
                request.aim(),
                request.slips().datesHold() ? null : DepartureOdds.of(request.slips(), scenario.blocks()),
                yard,
                schedule,
                new LanePartition(yard, schedule),
                previous,
                ChangeCost.of(scenario, request.slips()),
                scenario.leastWaiting());
    }

    public boolean datesHold() {
        return odds == null;
    }

    public boolean has(Feature feature) {
        return switch (feature) {
            case SEVERAL_SIDES -> yard.sides() > 1;
            case CELLS_OUTSIDE_LANES -> lanes.capacity() < scenario.yard().capacity();
            case OVERFLOW -> leastWaiting > 0;
            case PINS -> scenario.blocks().stream().anyMatch(block -> block.pin() != null);
            case CLOSURES -> !scenario.closures().isEmpty();
        };
    }

    /** Whether a method that supports these features supports this problem. */
    public boolean hasOnly(Set<Feature> supported) {
        return Arrays.stream(Feature.values()).allMatch(feature -> supported.contains(feature) || !has(feature));
    }

    /** If all blocks leave in the first stage, or none can enter, there is no cell to choose. */
    public boolean leavesAChoice() {
        return schedule.lastStage() > 1 && lanes.size() > 0;
    }

    public int index(Cell cell) {
        return scenario.yard().index(cell);
    }
}
