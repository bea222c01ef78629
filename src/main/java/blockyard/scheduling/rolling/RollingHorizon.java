package blockyard.scheduling.rolling;

import blockyard.scheduling.DayRouter;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.paper.Arrivals;
import blockyard.scheduling.rolling.WindowSolver.Answer;
import blockyard.yard.Block;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Scenario;
import blockyard.yard.Window;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One roll through time: solve a window, fix its first period, advance by one. The last window is fixed whole. */
final class RollingHorizon {
    private final Scenario scenario;
    private final Map<Integer, List<Block>> arriving;
    private final Arrivals outside;
    private final DayRouter router;
    private final List<Move> moves = new ArrayList<>();
    private final List<Window> windows = new ArrayList<>();
    private List<Assignment> yards;
    private int admittedUntil;
    private int fixedUntil;
    private long objective;

    RollingHorizon(Scenario scenario) {
        this.scenario = scenario;
        this.arriving = scenario.blocks().stream().collect(Collectors.groupingBy(Block::arrive));
        this.outside = new Arrivals(scenario.site());
        this.router = new DayRouter(scenario, YardState.atStart(scenario));
        this.yards = scenario.site().yards().stream().map(this::atStart).toList();
    }

    /**
     * Rolls up to a period. It ends sooner if the budget is spent, it is told to stop, or no order of moves leads to the
     * places that the model has chosen.
     */
    FixedPeriods roll(int until, int length, WindowBudget budget, PlanRequest request) {
        int count = until == 0 ? 0 : Math.max(1, until - length + 1);
        BooleanSupplier over = () -> budget.spent() || request.progress().stopRequested();
        for (int first = 1; first <= count && !over.getAsBoolean(); first++) {
            int last = Math.min(until, first + length - 1);
            advance(first, last, over);
            if (over.getAsBoolean()) {
                break;
            }
            Answer answer = WindowSolver.solve(yards, budget.secondsFor(first, count), request);
            yards = answer.yards();
            windows.add(answer.window());
            if (!IntStream.rangeClosed(first, first == count ? last : first).allMatch(this::fix)) {
                break;
            }
            request.progress().advanced((double) first / count);
        }
        return new FixedPeriods(fixedUntil, moves, windows, objective);
    }

    private Assignment atStart(Yard yard) {
        Assignment standing = new Assignment(new YardPlaces(yard), 1, 0);
        for (Block block : arriving.getOrDefault(0, List.of())) {
            Place start = block.start();
            if (start != null && yard.contains(start)) {
                standing.place(
                        new Stay(block.id(), 0, block.depart(), List.of(start.span())),
                        standing.places().at(start));
            }
        }
        return standing;
    }

    /**
     * Adds the blocks that the last window did not see. The model has no overflow, so that is settled here: nobody waits
     * while there is an empty place for it. In a large yard even this can outlast the budget.
     */
    private void advance(int first, int last, BooleanSupplier over) {
        yards = yards.stream().map(yard -> yard.over(first, last)).toList();
        while (admittedUntil < last) {
            int period = ++admittedUntil;
            arriving.getOrDefault(period, List.of()).forEach(outside::add);
            if (!scenario.dayOff(period)) {
                outside.offer(
                        period, block -> !over.getAsBoolean() && WarmStart.add(scenario.site(), yards, block, period));
            }
        }
    }

    private boolean fix(int period) {
        Map<String, Place> arrivals = new HashMap<>();
        List<String> due = new ArrayList<>();
        for (Assignment yard : yards) {
            arrivals.putAll(yard.arrivalsIn(period));
            due.addAll(yard.departuresIn(period));
        }
        Optional<List<Move>> day = router.route(period, due, arrivals);
        if (day.isPresent()) {
            moves.addAll(day.get());
            objective += yards.stream().mapToInt(yard -> yard.costIn(period)).sum();
            fixedUntil = period;
        }
        return day.isPresent();
    }
}
