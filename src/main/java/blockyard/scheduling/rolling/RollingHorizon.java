package blockyard.scheduling.rolling;

import blockyard.scheduling.DayRouter;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.rolling.WindowSolver.Answer;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Scenario;
import blockyard.yard.Window;
import blockyard.yard.YardState;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One roll through time: solve a window, fix its first period, advance by one. The last window is fixed whole. */
final class RollingHorizon {

    private final Map<Integer, List<Stay>> entering;
    private final DayRouter router;
    private final List<Move> moves = new ArrayList<>();
    private final List<Window> windows = new ArrayList<>();
    private Timetable timetable;
    private int fixedUntil;
    private long objective;

    RollingHorizon(Scenario scenario) {

        this.entering = Stay.admitted(scenario).stream().collect(Collectors.groupingBy(Stay::enter));
        this.router = new DayRouter(scenario, YardState.atStart(scenario));
        CellWays lines = new CellWays(scenario.yard());
        this.timetable = new Timetable(lines, 1, 0);
        for (Block block : scenario.blocks()) {
            if (block.at() != null) {
                timetable.place(new Stay(block.id(), 0, block.depart()), lines.number(block.at()));
            }
        }
    }

    /** Rolls up to a period. It ends sooner if the budget is spent or it is told to stop. */
    FixedPeriods roll(int until, int length, WindowBudget allowance, PlanRequest request) {
        int count = until == 0 ? 0 : Math.max(1, until - length + 1);
        BooleanSupplier over = () -> allowance.spent() || request.progress().stopRequested();
        for (int first = 1; first <= count && !over.getAsBoolean(); first++) {
            int last = Math.min(until, first + length - 1);
            Timetable start = timetable.over(first, last);
            if (!warmUp(start, over)) {
                break;
            }
            Answer answer = WindowSolver.solve(start, allowance.secondsFor(first, count), request);
            timetable = answer.timetable();
            windows.add(answer.window());
            IntStream.rangeClosed(first, first == count ? last : first).forEach(this::fix);
            request.progress().advanced((double) first / count);
        }
        return new FixedPeriods(fixedUntil, moves, windows, objective);
    }

    /** Adds the blocks that the last window did not see. In a large yard even this can outlast the budget. */
    private boolean warmUp(Timetable start, BooleanSupplier over) {
        for (int period = timetable.last() + 1; period <= start.last(); period++) {
            for (Stay stay : entering.getOrDefault(period, List.of())) {
                if (over.getAsBoolean()) {
                    return false;
                }
                WarmStart.add(start, stay);
            }
        }
        return true;
    }

    private void fix(int period) {
        Map<String, Cell> layout = timetable.layoutAfter(period);
        List<String> due = timetable.layoutAfter(period - 1).keySet().stream()
                .filter(block -> !layout.containsKey(block))
                .toList();
        moves.addAll(router.route(
                        period,
                        due,
                        layout.entrySet().stream()
                                .collect(Collectors.toMap(Map.Entry::getKey, entry -> Place.of(entry.getValue()))))
                .orElseThrow());
        objective += timetable.costIn(period);
        fixedUntil = period;
    }
}
