package blockyard.scheduling.rolling;

import blockyard.yard.Span;
import java.util.Comparator;
import java.util.List;

/**
 * The time that a block spends in a yard.
 *
 * @param enter 0 for a block that is there from the start; later than its arrival if it has to wait for room
 * @param spans the rectangles that it may stand on there
 */
record Stay(String block, int enter, int depart, List<Span> spans) {
    static final Comparator<Stay> LONGEST_FIRST =
            Comparator.comparingInt(Stay::depart).reversed().thenComparing(Stay::block);

    boolean movesIn(int period) {
        return enter == period || depart == period;
    }
}
