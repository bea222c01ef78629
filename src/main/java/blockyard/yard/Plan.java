package blockyard.yard;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Moves in the order of execution, until the last block has left. Get one from {@link Referee#pass}.
 *
 * @param bound a proven lower bound on lifts among the plans with the least possible waiting
 * @param minutesBound the same on minutes, where plans are compared by them
 * @param windows how a rolling horizon fared; empty for other planners
 * @param roster a slot for each move; empty without a fleet, and until the moves have been rostered
 */
public record Plan(
        String planner,
        List<Move> moves,
        Score score,
        @Nullable Integer bound,
        @Nullable Long minutesBound,
        List<Window> windows,
        List<Slot> roster) {
    public Plan {
        moves = List.copyOf(moves);
        windows = List.copyOf(windows);
        roster = List.copyOf(roster);
    }

    public Plan(String planner, List<Move> moves, Score score, @Nullable Integer bound, List<Window> windows) {
        this(planner, moves, score, bound, null, windows, List.of());
    }

    public Plan withMinutesBound(long newBound) {
        return new Plan(planner, moves, score, bound, newBound, windows, roster);
    }

    public Plan withBound(int newBound) {
        return new Plan(planner, moves, score, newBound, minutesBound, windows, roster);
    }

    public Plan withWindows(List<Window> newWindows) {
        return new Plan(planner, moves, score, bound, minutesBound, newWindows, roster);
    }
}
