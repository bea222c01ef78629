package blockyard.scheduling.rolling;

import blockyard.yard.Cell;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which block stands in which cell during a window, and what the paper's model charges for that. */
final class Timetable {
    private final CellWays lines;
    private final int first;
    private final int last;
    private final Map<Stay, Integer> cells = new HashMap<>();

    // By period and cell, at the end of the period. Row 0 is the evening before the window.
    private final @Nullable Stay[][] held;

    Timetable(CellWays lines, int first, int last) {
        this.lines = lines;
        this.first = first;
        this.last = last;
        this.held = new Stay[last - first + 2][lines.count()];
    }

    CellWays lines() {
        return lines;
    }

    int first() {
        return first;
    }

    int last() {
        return last;
    }

    /** The same cells over other periods. Blocks that have left before those periods are dropped. */
    Timetable over(int newFirst, int newLast) {
        Timetable moved = new Timetable(lines, newFirst, newLast);
        cells.forEach((stay, cell) -> {
            if (stay.depart() >= newFirst) {
                moved.place(stay, cell);
            }
        });
        return moved;
    }

    /** Only the blocks that entered before the window, whose cells are fixed. */
    Timetable fixedPart() {
        Timetable fixed = over(first, last);
        entering().forEach(fixed::remove);
        return fixed;
    }

    /** The blocks that enter during the window, by period and then longest stay first. */
    List<Stay> entering() {
        return cells.keySet().stream()
                .filter(stay -> stay.enter() >= first)
                .sorted(Comparator.comparingInt(Stay::enter).thenComparing(Stay.LONGEST_FIRST))
                .toList();
    }

    int cellOf(Stay stay) {
        return Objects.requireNonNull(cells.get(stay));
    }

    void place(Stay stay, int cell) {
        cells.put(stay, cell);
        fill(stay, cell, stay);
    }

    void remove(Stay stay) {
        fill(stay, cellOf(stay), null);
        cells.remove(stay);
    }

    @Nullable
    Stay holder(int cell, int period) {
        return held[period - first + 1][cell];
    }

    Map<String, Cell> layoutAfter(int period) {
        Map<String, Cell> layout = new TreeMap<>();
        for (int cell = 0; cell < lines.count(); cell++) {
            Stay stay = holder(cell, period);
            if (stay != null) {
                layout.put(stay.block(), lines.cell(cell));
            }
        }
        return layout;
    }

    boolean entered(int cell, int period) {
        Stay stay = holder(cell, period);
        return stay != null && stay.enter() == period;
    }

    boolean left(int cell, int period) {
        Stay stay = holder(cell, period - 1);
        return stay != null && stay.depart() == period;
    }

    /** Whether the cell holds a block that neither arrives nor leaves in the period. */
    boolean obstructs(int cell, int period) {
        Stay stay = holder(cell, period);
        return stay != null && stay.enter() < period;
    }

    int obstructions(int[] line, int period) {
        int count = 0;
        for (int cell : line) {
            count += obstructs(cell, period) ? 1 : 0;
        }
        return count;
    }

    /** The model's objective. */
    int cost() {
        return IntStream.rangeClosed(first, last).map(this::costIn).sum();
    }

    int costIn(int period) {
        return IntStream.range(0, lines.count()).map(cell -> cost(cell, period)).sum();
    }

    /** Each arrival and each departure costs the obstructing cells on its best line. */
    int cost(int cell, int period) {
        int moves = (entered(cell, period) ? 1 : 0) + (left(cell, period) ? 1 : 0);
        if (moves == 0) {
            return 0;
        }
        int fewest = Integer.MAX_VALUE;
        for (int[] line : lines.from(cell)) {
            fewest = Math.min(fewest, obstructions(line, period));
        }
        return moves * fewest;
    }

    private void fill(Stay stay, int cell, @Nullable Stay holder) {
        for (int period = Math.max(stay.enter(), first - 1); period < stay.depart() && period <= last; period++) {
            held[period - first + 1][cell] = holder;
        }
    }
}
