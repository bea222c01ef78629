package blockyard.scheduling.search.turning;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.scheduling.Progress;
import blockyard.scheduling.StraightRuns;
import blockyard.scheduling.search.control.StepBudget;
import blockyard.yard.Place;
import blockyard.yard.Plan;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import blockyard.yard.Yard;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Plans a scenario with its turns off, in parts of one budget. Each part goes on from the plan of the last. */
final class StraightSearch {
    private final Scenario straight;
    private final PlanRequest request;
    private final Planner planner;
    private final StepBudget budget;
    private final boolean servesEveryPlace;
    private @Nullable Plan last;

    StraightSearch(Scenario scenario, PlanRequest request, Planner planner, StepBudget budget) {
        this.request = request;
        this.planner = planner;
        this.budget = budget;
        straight = StraightRuns.of(scenario);
        servesEveryPlace = straight.blocks().equals(scenario.blocks())
                && scenario.site().yards().stream().allMatch(yard -> !yard.turns() || served(yard, scenario));
    }

    /** Takes a share of what is left of the budget. It is empty if only bent ways can meet the pins and closures. */
    Optional<Plan> search(double share) {
        double ofWhole = share * (1 - budget.shareSpent());
        Budget whole = request.budget();
        long steps = (long) (share * budget.left());
        PlanRequest part = request.withBudget(new Budget(
                        Duration.ofNanos((long) (ofWhole * whole.time().toNanos())),
                        whole.steps().isPresent() ? OptionalLong.of(steps) : OptionalLong.empty(),
                        whole.threads()))
                .startingFrom(last == null ? request.earlier() : last.moves())
                .reportingTo(new PartProgress(
                        request.progress(), budget.shareSpent(), ofWhole, last == null && servesEveryPlace));
        try {
            last = planner.plan(straight, part);
        } catch (Refusal restrictionsNotMet) {
            return Optional.empty();
        }
        budget.spend(steps);
        return Optional.of(last);
    }

    /** Whether turns only add ways, and no place that a block could stand in. */
    boolean servesEveryPlace() {
        return servesEveryPlace;
    }

    /** The bound on minutes counts room and roads but no obstacles, so it holds with turns unless they add room. */
    @Nullable
    Long minutesBound() {
        return last != null && servesEveryPlace ? last.minutesBound() : null;
    }

    private static boolean served(Yard yard, Scenario scenario) {
        return yard.usableCells().stream().map(Place::of).allMatch(yard::served)
                && scenario.blocks().stream()
                        .flatMap(block -> yard.spans(block).stream())
                        .distinct()
                        .flatMap(yard::usablePlaces)
                        .allMatch(yard::served);
    }

    /** @param scores whether the part's best plan is the best so far of the whole search */
    private record PartProgress(Progress whole, double from, double length, boolean scores) implements Progress {
        @Override
        public void advanced(double share) {
            whole.advanced(from + share * length);
        }

        @Override
        public void improved(Score best) {
            if (scores) {
                whole.improved(best);
            }
        }

        @Override
        public boolean stopRequested() {
            return whole.stopRequested();
        }
    }
}
