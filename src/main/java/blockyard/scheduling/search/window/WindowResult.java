package blockyard.scheduling.search.window;

import blockyard.yard.Move;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Moves for the first days. They may leave an arrival waiting.
 *
 * @param lastDay the last day that they cover
 * @param cost in lifts, to be compared with other results for one {@link WindowProblem}
 */
public record WindowResult(List<Move> moves, int lastDay, double cost) {
    /** One whose cost is not known. It compares as worse than any other. */
    public static WindowResult unrated(List<Move> moves, int lastDay) {
        return new WindowResult(moves, lastDay, Double.POSITIVE_INFINITY);
    }

    public boolean rated() {
        return Double.isFinite(cost);
    }

    /** Whether other moves do the same on their first day, in whatever order. */
    public boolean sameFirstDay(List<Move> others) {
        return firstDay(moves).equals(firstDay(others));
    }

    private static Set<Move.Outcome> firstDay(List<Move> moves) {
        return moves.stream()
                .takeWhile(move -> move.period() == moves.get(0).period())
                .map(Move::outcome)
                .collect(Collectors.toSet());
    }
}
