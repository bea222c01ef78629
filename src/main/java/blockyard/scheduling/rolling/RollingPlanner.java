package blockyard.scheduling.rolling;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.scheduling.PlanningScenario;
import blockyard.scheduling.Remainder;
import blockyard.scheduling.StraightRuns;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.scheduling.repair.PlanRepair;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Referee;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Window;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * The paper's comparator: its exact model, solved over a window of a few periods that rolls through the schedule.
 *
 * <p>The heuristic plans whatever the windows do not reach, because time ran out, the run was stopped, a yard is
 * too large for the model, or no order of moves leads to the model's places. One last window marked as a fallback says so.
 */
public final class RollingPlanner implements Planner {
    public static final int USUAL_WINDOW = 5;
    public static final int LONGEST_WINDOW = 20;
    public static final Duration USUAL_TIME_PER_WINDOW = Duration.ofSeconds(10);

    /** What the paper allowed. */
    public static final Duration LONGEST_TIME_PER_WINDOW = Duration.ofHours(2);

    /**
     * A plan whose first periods come from the model.
     *
     * @param objective what the model charges for those periods
     */
    public record Modelled(Plan plan, long objective) {}

    private final int window;
    private final Duration timePerWindow;

    public RollingPlanner() {
        this(USUAL_WINDOW, USUAL_TIME_PER_WINDOW);
    }

    /** A window gets less than its time if the budget of the whole plan would not last otherwise. */
    public RollingPlanner(int window, Duration timePerWindow) {
        Refusal.unless(window >= 1 && window <= LONGEST_WINDOW, "rolling.refused.window", LONGEST_WINDOW);
        Refusal.unless(
                timePerWindow.compareTo(Duration.ZERO) > 0 && timePerWindow.compareTo(LONGEST_TIME_PER_WINDOW) <= 0,
                "rolling.refused.time",
                LONGEST_TIME_PER_WINDOW.toSeconds());
        this.window = window;
        this.timePerWindow = timePerWindow;
    }

    @Override
    public String name() {
        return "rolling";
    }

    @Override
    public Plan plan(Scenario scenario, PlanRequest request) {
        return planUntil(scenario.horizon(), scenario, request).plan();
    }

    /** Rolls through the first periods only, as the paper's experiments do, and leaves the rest to the heuristic. */
    public Modelled planUntil(int period, Scenario scenario, PlanRequest request) {
        // Loading the library is start-up, not search: on the clock, it would use up a short budget by itself.
        NativeLibrary.require();
        WindowBudget budget = new WindowBudget(request.budget(), timePerWindow);
        // The model knows nothing of turns, pins and closures; the moves are fitted to them afterwards.
        Scenario plain = StraightRuns.of(PlanningScenario.of(scenario)).withoutPinsOrClosures();
        int until = Math.min(period, scenario.horizon());
        FixedPeriods opening = plain.site().yards().stream().anyMatch(this::tooLarge)
                ? FixedPeriods.NONE
                : new RollingHorizon(plain).roll(until, window, budget, request);
        List<Move> moves = new ArrayList<>(opening.moves());
        List<Move> rest = finish(plain, opening);
        moves.addAll(rest);
        List<Window> windows = new ArrayList<>(opening.windows());
        long objective = opening.objective();
        if (opening.periods() < until) {
            long displaced = rest.stream()
                    .filter(move -> move.period() <= until && move.kind().displaces())
                    .count();
            windows.add(new Window(opening.periods() + 1, until, displaced, 0, Window.Outcome.FALLBACK));
            objective += displaced;
        }
        boolean restricted =
                plain.blocks().size() < scenario.blocks().size() || !scenario.equals(scenario.withoutPinsOrClosures());
        Plan plan = Referee.pass(scenario, name(), restricted ? PlanRepair.fit(scenario, moves) : moves);
        return new Modelled(plan.withWindows(windows), objective);
    }

    /** With blocks of one cell: for each period, two moves for each pair of cells in line, and a group for each departure. */
    private boolean tooLarge(Yard yard) {
        return window * (2 * YardPlaces.pairs(yard) + (window + 1L) * yard.capacity() / 2) > WindowModel.MOST_VARIABLES;
    }

    private static List<Move> finish(Scenario scenario, FixedPeriods opening) {
        YardState state = YardState.atStart(scenario);
        opening.moves().forEach(state::apply);
        Remainder rest = Remainder.of(scenario, opening.periods() + 1, state.places());
        return rest.toWhole(
                new PaperPlanner().plan(rest.scenario(), PlanRequest.usual()).moves());
    }
}
