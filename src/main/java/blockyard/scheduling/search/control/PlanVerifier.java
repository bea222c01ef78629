package blockyard.scheduling.search.control;

import blockyard.scheduling.repair.PlanRepair;
import blockyard.yard.IllegalPlan;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Referee;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes plans of the moves that methods find. Nothing counts until the referee has passed it. */
public final class PlanVerifier {
    private final Scenario scenario;
    private final String planner;
    private final FaultLog faults;
    private final int leastWaiting;
    private final AtomicInteger repairs = new AtomicInteger();

    public PlanVerifier(Scenario scenario, String planner, FaultLog faults) {
        this.scenario = scenario;
        this.planner = planner;
        this.faults = faults;
        leastWaiting = scenario.leastWaiting();
    }

    /**
     * The plan of a method's moves. If the method claims to support the problem, illegal moves are a fault and give no
     * plan. Otherwise they are repaired, as are legal ones that leave a block waiting needlessly.
     */
    public Optional<Plan> verify(String method, boolean supported, List<Move> moves) {
        Optional<Plan> given = supported ? expectLegal(method, () -> moves) : ifLegal(moves);
        if (hasLeastWaiting(given) || (supported && given.isEmpty())) {
            return given;
        }
        repairs.incrementAndGet();
        return betterOrRepaired(given, moves);
    }

    /** The same for moves from outside the search, such as an outdated plan, which is neither a fault nor counted. */
    public Optional<Plan> fit(List<Move> moves) {
        Optional<Plan> given = ifLegal(moves);
        return hasLeastWaiting(given) ? given : betterOrRepaired(given, moves);
    }

    /** How often the moves of a method were sent to repair. */
    public int repairs() {
        return repairs.get();
    }

    private boolean hasLeastWaiting(Optional<Plan> plan) {
        return plan.isPresent() && plan.get().score().waiting() == leastWaiting;
    }

    private Optional<Plan> betterOrRepaired(Optional<Plan> given, List<Move> moves) {
        return Stream.concat(given.stream(), repaired(moves).stream())
                .min(Comparator.comparing(Plan::score, scenario.site().ranking()));
    }

    /** What repair makes of some moves, unless it cannot meet the pins and closures. */
    public Optional<Plan> repaired(List<Move> moves) {
        try {
            return expectLegal("repair", () -> PlanRepair.fit(scenario, moves));
        } catch (Refusal restrictionsNotMet) {
            return Optional.empty();
        }
    }

    private Optional<Plan> expectLegal(String method, Supplier<List<Move>> moves) {
        try {
            return Optional.of(Referee.pass(scenario, planner, moves.get()));
        } catch (IllegalPlan fault) {
            faults.add("The " + method + " made an illegal plan, which is dropped", fault);
            return Optional.empty();
        }
    }

    public Optional<Plan> ifLegal(List<Move> moves) {
        try {
            return Optional.of(Referee.pass(scenario, planner, moves));
        } catch (IllegalPlan expected) {
            return Optional.empty();
        }
    }
}
