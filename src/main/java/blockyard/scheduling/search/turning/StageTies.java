package blockyard.scheduling.search.turning;

import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.yard.Move;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What one stage adds to the figure that decides between layouts with equal lifts. An instance serves one thread. */
interface StageTies {
    int of(int stage);

    /** Set-downs in other cells than those that some moves give the block, if they give it any. */
    final class Changes implements StageTies {
        private final NightTable table;
        private final int[][] given;

        Changes(NightTable table, List<Move> moves) {
            ScheduleIndex schedule = table.schedule();
            BitGrid grid = table.grid();
            this.table = table;
            given = new int[schedule.blocks()][0];
            for (Move move : moves) {
                int block = schedule.number(move.block());
                if (block >= 0 && move.to() != null) {
                    given[block] = IntStream.concat(Arrays.stream(given[block]), IntStream.of(grid.number(move.to())))
                            .toArray();
                }
            }
        }

        @Override
        public int of(int stage) {
            int changes = 0;
            for (int cell = BitGrid.next(table.filled[stage], 0);
                    cell >= 0;
                    cell = BitGrid.next(table.filled[stage], cell + 1)) {
                changes += changed(given[table.at(stage, cell)], cell) ? 1 : 0;
            }
            return changes;
        }

        private static boolean changed(int[] cells, int cell) {
            for (int known : cells) {
                if (known == cell) {
                    return false;
                }
            }
            return cells.length > 0;
        }
    }

    /** The steps from the road to each cell that is vacated or filled, round the blocks that stay if there is a way. */
    final class Travel implements StageTies {
        private final NightTable table;
        private final BitGrid grid;
        private final long[] reached;
        private final long[] added;
        private final long[] noObstacles;

        Travel(NightTable table) {
            this.table = table;
            grid = table.grid();
            noObstacles = grid.none();
            reached = grid.none();
            added = grid.none();
        }

        @Override
        public int of(int stage) {
            Arrays.fill(reached, 0);
            int travel = 0;
            for (int left = unreached(stage); left > 0; left = unreached(stage)) {
                travel += left;
                if (!step(table.staying[stage]) && !step(noObstacles)) {
                    break;
                }
            }
            return travel;
        }

        private boolean step(long[] obstacles) {
            long any = 0;
            for (int word = 0; word < added.length; word++) {
                added[word] = grid.accessible(reached, word) & grid.usable()[word] & ~reached[word] & ~obstacles[word];
                any |= added[word];
            }
            for (int word = 0; word < added.length; word++) {
                reached[word] |= added[word];
            }
            return any != 0;
        }

        private int unreached(int stage) {
            int count = 0;
            for (int word = 0; word < reached.length; word++) {
                count += Long.bitCount(table.vacated[stage][word] & ~reached[word])
                        + Long.bitCount(table.filled[stage][word] & ~reached[word]);
            }
            return count;
        }
    }
}
