package blockyard.exchange.schedule;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Limits;
import blockyard.yard.Side;
import blockyard.yard.Size;
import blockyard.yard.Span;
import blockyard.yard.Yard;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A shallow yard, open to the south, with room to spare on the fullest day and every cell that the blocks name. */
final class YardSuggestion {
    /** In a deeper yard, or a fuller one, blocks begin to stand in each other's way. */
    private static final int COMFORTABLE_DEPTH = 5;

    private static final double COMFORTABLE_LOAD = 0.85;

    private YardSuggestion() {}

    /** @param cellSize null if every block takes one cell */
    static Yard holding(List<Block> blocks, @Nullable Size cellSize) {
        Yard largest = Yard.of(Limits.SIDE, Limits.SIDE, Side.S)
                .edit()
                .cellSize(cellSize)
                .build();
        int[] change = new int[Limits.PERIODS + 1];
        int leastRows = 1;
        int leastColumns = 1;
        for (Block block : blocks) {
            Span span = largest.spans(block).stream().findFirst().orElse(Span.ONE);
            change[Math.max(1, block.arrive())] += span.area();
            change[block.depart()] -= span.area();
            for (Cell cell : Stream.of(largest.cell(0), block.at(), block.pin())
                    .filter(Objects::nonNull)
                    .toList()) {
                leastRows = Math.max(leastRows, cell.row() + span.rows() - 1);
                leastColumns = Math.max(leastColumns, cell.column() + span.columns() - 1);
            }
        }
        Arrays.parallelPrefix(change, Integer::sum);
        double cells = Math.max(1, Arrays.stream(change).max().orElse(0)) / COMFORTABLE_LOAD;
        int depth = (int) Math.max(Math.min(COMFORTABLE_DEPTH, Math.sqrt(cells)), Math.ceil(cells / Limits.SIDE));
        int rows = Math.max(depth, leastRows);
        int columns = Math.max((int) Math.ceil(cells / rows), leastColumns);
        return largest.edit()
                .rows(Math.min(rows, Limits.SIDE))
                .columns(Math.min(columns, Limits.SIDE))
                .build();
    }
}
