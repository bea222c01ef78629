package blockyard.scheduling.rolling;

import blockyard.scheduling.rolling.YardPlaces.Position;
import blockyard.yard.Block;
import blockyard.yard.PlacementRule;
import blockyard.yard.Site;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Completes the last window's answer with the blocks that are new in this one. That settles each block's yard, and the
 * solver starts from the result.
 */
final class WarmStart {
    /**
     * A place for one block.
     *
     * @param cost what it adds to the objective
     * @param earlier the cells behind it whose blocks leave earlier
     * @param wasted the empty cells behind it
     */
    private record Option(Assignment yard, Stay stay, Position position, int cost, int earlier, int wasted) {
        boolean obstructsNothing() {
            return cost == 0 && earlier == 0;
        }
    }

    private static final Comparator<Option> BEST_FIRST = Comparator.comparingInt(Option::cost)
            .thenComparingInt(option -> option.earlier() + option.wasted())
            .thenComparingInt(option -> option.position().cells.length)
            .thenComparingInt(option -> -option.position().depth());

    private WarmStart() {}

    /**
     * Adds a block to the nearest yard where it obstructs nothing, or else to the nearest where it fits. Blocks must come in
     * order of entry, so that a place that is empty on a block's first day stays empty.
     *
     * @return false if it fits nowhere
     */
    static boolean add(Site site, List<Assignment> yards, Block block, int period) {
        List<Assignment> nearestFirst = yards.stream()
                .sorted(Comparator.comparingInt(
                        yard -> site.metresVia(block, yard.places().yard())))
                .toList();
        Optional<Option> chosen = Optional.empty();
        for (Assignment yard : nearestFirst) {
            List<Option> options = options(yard, block, period);
            Optional<Option> harmless =
                    options.stream().filter(Option::obstructsNothing).min(BEST_FIRST);
            if (harmless.isPresent() && site.severalYards()) {
                chosen = harmless;
                break;
            }
            chosen = chosen.or(() -> options.stream().min(BEST_FIRST));
        }
        chosen.ifPresent(option -> option.yard().place(option.stay(), option.position()));
        return chosen.isPresent();
    }

    private static List<Option> options(Assignment yard, Block block, int period) {
        Stay stay = new Stay(
                block.id(),
                period,
                block.depart(),
                PlacementRule.spans(block, yard.places().yard()));
        return yard.places()
                .withSpans(stay.spans())
                .filter(position -> yard.empty(position, period))
                .map(position -> option(yard, stay, position))
                .toList();
    }

    private static Option option(Assignment yard, Stay stay, Position position) {
        int earlier = 0;
        int wasted = 0;
        Set<Position> counted = new HashSet<>();
        for (int cell : position.cells) {
            for (Position behind : yard.places().behind(cell)) {
                if (IntStream.of(behind.lines[0]).anyMatch(step -> step == cell)
                        && !position.place.covers(behind.place.cell())
                        && counted.add(behind)) {
                    Stay other = yard.holder(behind.cells[0], stay.enter());
                    wasted += other == null ? 1 : 0;
                    earlier += other != null && other.depart() < stay.depart() ? 1 : 0;
                }
            }
        }
        return new Option(yard, stay, position, addedCost(yard, stay, position), earlier, wasted);
    }

    /** Blocks that enter later are not there yet, so only departures can get dearer. */
    private static int addedCost(Assignment yard, Stay stay, Position position) {
        Set<Stay> leaving = new HashSet<>();
        for (int cell : position.cells) {
            for (Position behind : yard.places().behind(cell)) {
                Stay other = yard.holder(behind.cells[0], stay.enter());
                if (other != null && other.depart() < stay.depart() && other.depart() <= yard.last()) {
                    leaving.add(other);
                }
            }
        }
        int own = yard.moveCost(position, stay.enter())
                + (stay.depart() <= yard.last() ? yard.moveCost(position, stay.depart()) : 0);
        if (leaving.isEmpty()) {
            return own;
        }
        int before = departureCost(yard, leaving);
        yard.place(stay, position);
        int after = departureCost(yard, leaving);
        yard.remove(stay);
        return own + after - before;
    }

    private static int departureCost(Assignment yard, Set<Stay> leaving) {
        return leaving.stream()
                .mapToInt(stay -> yard.moveCost(yard.positionOf(stay), stay.depart()))
                .sum();
    }
}
