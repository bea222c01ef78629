package blockyard.scheduling.rolling;

import static java.util.Objects.requireNonNull;

import blockyard.scheduling.rolling.YardPlaces.Position;
import blockyard.yard.Place;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which block stands where in one yard during a window, and what the paper's model charges for that. */
final class Assignment {
    private final YardPlaces places;
    private final int first;
    private final int last;
    private final Map<Stay, Position> positions = new LinkedHashMap<>();

    // By period and cell, at the end of the period. Row 0 is the evening before the window.
    private final @Nullable Stay[][] held;

    Assignment(YardPlaces places, int first, int last) {
        this.places = places;
        this.first = first;
        this.last = last;
        this.held = new Stay[last - first + 2][places.yard().cellCount()];
    }

    YardPlaces places() {
        return places;
    }

    int first() {
        return first;
    }

    int last() {
        return last;
    }

    /** The same places over other periods. Blocks that have left before those periods are dropped. */
    Assignment over(int newFirst, int newLast) {
        Assignment moved = new Assignment(places, newFirst, newLast);
        positions.forEach((stay, position) -> {
            if (stay.depart() >= newFirst) {
                moved.place(stay, position);
            }
        });
        return moved;
    }

    /** Only the blocks that entered before the window, whose places are fixed. */
    Assignment fixedPart() {
        Assignment fixed = over(first, last);
        entering().forEach(fixed::remove);
        return fixed;
    }

    Collection<Stay> stays() {
        return positions.keySet();
    }

    /** The blocks that enter during the window, by period and then longest stay first. */
    List<Stay> entering() {
        return stays().stream()
                .filter(stay -> stay.enter() >= first)
                .sorted(Comparator.comparingInt(Stay::enter).thenComparing(Stay.LONGEST_FIRST))
                .toList();
    }

    Position positionOf(Stay stay) {
        return requireNonNull(positions.get(stay));
    }

    void place(Stay stay, Position position) {
        positions.put(stay, position);
        fill(stay, position, stay);
    }

    void remove(Stay stay) {
        fill(stay, requireNonNull(positions.remove(stay)), null);
    }

    @Nullable
    Stay holder(int cell, int period) {
        return held[period - first + 1][cell];
    }

    boolean empty(Position position, int period) {
        for (int cell : position.cells) {
            if (holder(cell, period) != null) {
                return false;
            }
        }
        return true;
    }

    Map<String, Place> arrivalsIn(int period) {
        Map<String, Place> arrivals = new HashMap<>();
        positions.forEach((stay, position) -> {
            if (stay.enter() == period) {
                arrivals.put(stay.block(), position.place);
            }
        });
        return arrivals;
    }

    List<String> departuresIn(int period) {
        return stays().stream()
                .filter(stay -> stay.depart() == period)
                .map(Stay::block)
                .toList();
    }

    boolean entered(Position position, int period) {
        Stay stay = holder(position.cells[0], period);
        return stay != null && stay.enter() == period && positionOf(stay).equals(position);
    }

    boolean left(Position position, int period) {
        Stay stay = holder(position.cells[0], period - 1);
        return stay != null && stay.depart() == period && positionOf(stay).equals(position);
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
        return stays().stream()
                .filter(stay -> stay.movesIn(period))
                .mapToInt(stay -> moveCost(positionOf(stay), period))
                .sum();
    }

    /** An arrival or a departure costs the obstructing cells on its best line. */
    int moveCost(Position position, int period) {
        int fewest = Integer.MAX_VALUE;
        for (int[] line : position.lines) {
            fewest = Math.min(fewest, obstructions(line, period));
        }
        return fewest;
    }

    private void fill(Stay stay, Position position, @Nullable Stay holder) {
        for (int period = Math.max(stay.enter(), first - 1); period < stay.depart() && period <= last; period++) {
            for (int cell : position.cells) {
                held[period - first + 1][cell] = holder;
            }
        }
    }
}
