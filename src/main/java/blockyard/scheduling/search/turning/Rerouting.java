package blockyard.scheduling.search.turning;

import blockyard.scheduling.DayRouter;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Scenario;
import blockyard.yard.YardState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;

/** Finds the moves, with bent ways, that lead from each night's layout to the next. */
final class Rerouting {
    /** What {@link DayRouter} is asked for one period. */
    record Day(int period, List<String> due, Map<String, Place> wished) {}

    private Rerouting() {}

    /** The work of a legal plan, whatever ways it takes and whichever blocks it parks for them. */
    static List<Day> daysOf(List<Move> moves) {
        Map<Integer, Day> days = new TreeMap<>();
        for (Move move : moves) {
            Day day =
                    days.computeIfAbsent(move.period(), period -> new Day(period, new ArrayList<>(), new HashMap<>()));
            day.wished().compute(move.block(), (block, earlier) -> move.target());
            if (move.kind() == Move.Kind.RETRIEVE) {
                day.due().add(move.block());
            }
        }
        return List.copyOf(days.values());
    }

    /** Empty if the router finds no moves for some day, or is told to give up. */
    static Optional<List<Move>> moves(Scenario scenario, List<Day> days, BooleanSupplier giveUp) {
        YardState state = YardState.atStart(scenario);
        DayRouter router = new DayRouter(scenario, state);
        List<Move> moves = new ArrayList<>();
        for (Day day : days) {
            state.close(scenario.closedIn(day.period()));
            Optional<List<Move>> routed =
                    giveUp.getAsBoolean() ? Optional.empty() : router.route(day.period(), day.due(), day.wished());
            if (routed.isEmpty()) {
                return routed;
            }
            moves.addAll(routed.get());
        }
        return Optional.of(moves);
    }
}
