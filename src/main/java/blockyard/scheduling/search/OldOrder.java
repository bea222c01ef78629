package blockyard.scheduling.search;

import blockyard.yard.Move;
import java.util.List;
import java.util.Map;

/** A search sequences every day anew, which would renumber work orders whose places have not changed. */
final class OldOrder {
    private OldOrder() {}

    /** Gives each day that does the same as in the earlier moves their order and sides. The result need not be legal. */
    static List<Move> restore(List<Move> earlier, List<Move> moves) {
        Map<Integer, List<Move>> old = Move.byPeriod(earlier);
        Map<Integer, List<Move>> days = Move.byPeriod(moves);
        days.replaceAll((period, fresh) -> {
            List<Move> before = old.getOrDefault(period, List.of());
            return Move.outcomes(before).equals(Move.outcomes(fresh)) ? before : fresh;
        });
        return days.values().stream().flatMap(List::stream).toList();
    }
}
