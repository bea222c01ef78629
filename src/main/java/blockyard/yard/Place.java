package blockyard.yard;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The rectangle of cells that a block stands on.
 *
 * @param cell its north-west cell, by which it is known
 */
public record Place(Cell cell, Span span) {
    public static Place of(Cell cell) {
        return new Place(cell, Span.ONE);
    }

    /** The north-west cell of each place. */
    public static Map<String, Cell> cellsOf(Map<String, Place> places) {
        return places.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().cell()));
    }

    public String yard() {
        return cell.yard();
    }

    /** In reading order. */
    public List<Cell> cells() {
        if (span.area() == 1) {
            return List.of(cell);
        }
        List<Cell> cells = new ArrayList<>();
        for (int index = 0; index < span.area(); index++) {
            cells.add(cell.plus(index / span.columns(), index % span.columns()));
        }
        return cells;
    }

    public boolean covers(Cell other) {
        int down = other.row() - cell.row();
        int across = other.column() - cell.column();
        return down >= 0
                && down < span.rows()
                && across >= 0
                && across < span.columns()
                && other.yard().equals(yard());
    }

    /** The first of the lanes along which it is reached from a side. */
    public int firstLane(Side side) {
        return cell.lane(side);
    }

    public int lastLane(Side side) {
        return cell.lane(side) + span.breadth(side) - 1;
    }

    /** One cell nearer a side. */
    public Place towards(Side side) {
        return new Place(cell.towards(side), span);
    }

    /** Where some steps lead. */
    public Place after(List<Side> steps) {
        Place place = this;
        for (Side step : steps) {
            place = place.towards(step);
        }
        return place;
    }

    /** The cells that a block covers after each of some steps. */
    List<Cell> swept(List<Side> steps) {
        List<Cell> cells = new ArrayList<>();
        Place place = this;
        for (Side step : steps) {
            place = place.towards(step);
            cells.addAll(place.cells());
        }
        return cells;
    }

    /** Where the heading changes along some steps and the run that follows them, if one does. */
    List<Place> turnsAlong(List<Side> steps, @Nullable Side run) {
        List<Place> turns = new ArrayList<>();
        Place place = this;
        for (int index = 0; index < steps.size(); index++) {
            place = place.towards(steps.get(index));
            Side next = index + 1 < steps.size() ? steps.get(index + 1) : run;
            if (next != null && next != steps.get(index)) {
                turns.add(place);
            }
        }
        return turns;
    }

    public Place inYard(String name) {
        return new Place(cell.inYard(name), span);
    }

    @Override
    public String toString() {
        return span.area() == 1 ? cell.toString() : cell + " " + span;
    }
}
