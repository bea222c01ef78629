package blockyard.record;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Closure;
import blockyard.yard.Move;
import blockyard.yard.Particulars;
import blockyard.yard.Place;
import blockyard.yard.Site;
import java.util.HashMap;
import java.util.Map;

/**
 * The yards that have another name in a second version of a site. A yard has no id but its name, so one counts as renamed
 * when its name has gone and a new one stands at its position in the list.
 */
public record YardRenames(Map<String, String> names) {
    public static YardRenames between(Site before, Site after) {
        Map<String, String> names = new HashMap<>();
        for (int index = 0;
                index < Math.min(before.yards().size(), after.yards().size());
                index++) {
            String old = before.yards().get(index).name();
            String name = after.yards().get(index).name();
            if (after.find(old).isEmpty() && before.find(name).isEmpty()) {
                names.put(old, name);
            }
        }
        return new YardRenames(Map.copyOf(names));
    }

    public String apply(String yard) {
        return names.getOrDefault(yard, yard);
    }

    public Cell apply(Cell cell) {
        return cell.inYard(apply(cell.yard()));
    }

    public Place apply(Place place) {
        return place.inYard(apply(place.yard()));
    }

    public Move apply(Move move) {
        return move.mapPlaces(this::apply);
    }

    public Closure apply(Closure closure) {
        return new Closure(apply(closure.cell()), closure.first(), closure.last());
    }

    public Block apply(Block block) {
        Particulars old = block.particulars();
        Block renamed = block.pinnedTo(block.pin() == null ? null : apply(block.pin()))
                .with(new Particulars(
                        old.size(),
                        old.weight(),
                        old.origin(),
                        old.destination(),
                        old.yards().stream()
                                .map(this::apply)
                                .filter(name -> !name.isEmpty())
                                .toList()));
        return block.start() == null ? renamed : renamed.standingAt(apply(block.start()));
    }
}
