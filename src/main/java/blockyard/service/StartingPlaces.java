package blockyard.service;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Particulars;
import blockyard.yard.Place;
import blockyard.yard.Refusal;
import blockyard.yard.Span;
import blockyard.yard.Yard;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Works out the cells that a standing block covers from its north-west cell and its size. */
final class StartingPlaces {
    private static final Comparator<Span> WEST_EAST_FIRST =
            Comparator.comparingInt(span -> span.rows() - span.columns());

    private StartingPlaces() {}

    /**
     * Where there is no room, the place that was asked for is returned, and the scenario refuses it with the reason.
     *
     * @param before the block as the schedule has it
     * @param particulars those that it is to have
     */
    static Place choose(
            Yard yard, List<Block> blocks, Block before, Particulars particulars, Cell cell, Orientation orientation) {
        Place old = before.start();
        boolean measured = particulars.size() != null && yard.cellSize() != null;
        boolean sameSize =
                Objects.equals(particulars.size(), before.particulars().size());
        if (old != null && old.cell().equals(cell) && (!measured || (sameSize && orientation == Orientation.ANY))) {
            return old;
        }
        boolean northSouth = orientation == Orientation.NORTH_SOUTH
                || (orientation == Orientation.ANY
                        && old != null
                        && old.span().rows() > old.span().columns());
        List<Place> places = yard.spans(before.with(particulars)).stream()
                .sorted(northSouth ? WEST_EAST_FIRST.reversed() : WEST_EAST_FIRST)
                .map(span -> new Place(cell, span))
                .toList();
        Refusal.unless(!places.isEmpty(), "planning.largerThanYard", before.id());
        Set<Cell> taken = blocks.stream()
                .filter(block -> !block.id().equals(before.id()))
                .map(Block::start)
                .filter(Objects::nonNull)
                .flatMap(place -> place.cells().stream())
                .collect(Collectors.toSet());
        return places.stream()
                .filter(place -> orientation == Orientation.ANY
                        && yard.usable(place)
                        && place.cells().stream().noneMatch(taken::contains))
                .findFirst()
                .orElse(places.get(0));
    }
}
