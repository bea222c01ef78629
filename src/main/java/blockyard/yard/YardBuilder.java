package blockyard.yard;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A changed copy of a yard. Whatever is not set stays as it is, and the result is checked as a whole. */
public final class YardBuilder {
    private String name;
    private int rows;
    private int columns;
    private Set<Side> open;
    private Set<Cell> closed;
    private Map<Side, Integer> reach;
    private Map<Side, List<Gate>> gates;
    private @Nullable Size cellSize;
    private @Nullable Double maxWeight;
    private List<List<String>> lots;
    private boolean turns;

    YardBuilder(Yard yard) {
        name = yard.name();
        rows = yard.rows();
        columns = yard.columns();
        open = yard.open();
        closed = yard.closed();
        reach = yard.reach();
        gates = yard.gates();
        cellSize = yard.cellSize();
        maxWeight = yard.maxWeight();
        lots = yard.lots();
        turns = yard.turns();
    }

    public YardBuilder name(String value) {
        name = value;
        return this;
    }

    public YardBuilder rows(int value) {
        rows = value;
        return this;
    }

    public YardBuilder columns(int value) {
        columns = value;
        return this;
    }

    public YardBuilder open(Set<Side> value) {
        open = value;
        return this;
    }

    public YardBuilder closed(Collection<Cell> value) {
        closed = Set.copyOf(value);
        return this;
    }

    public YardBuilder reach(Map<Side, Integer> value) {
        reach = value;
        return this;
    }

    public YardBuilder gates(Map<Side, List<Gate>> value) {
        gates = value;
        return this;
    }

    public YardBuilder cellSize(@Nullable Size value) {
        cellSize = value;
        return this;
    }

    public YardBuilder maxWeight(@Nullable Double value) {
        maxWeight = value;
        return this;
    }

    public YardBuilder lots(List<List<String>> value) {
        lots = value;
        return this;
    }

    public YardBuilder turns(boolean value) {
        turns = value;
        return this;
    }

    public Yard build() {
        return new Yard(name, rows, columns, open, closed, reach, gates, cellSize, maxWeight, lots, turns);
    }
}
