package blockyard.store;

import blockyard.yard.Cell;
import blockyard.yard.Place;
import blockyard.yard.Span;

/** A place in one column: "C7" for a single cell of an unnamed yard, and otherwise such as "C7 2 1 East yard". */
final class PlaceText {
    private PlaceText() {}

    static String write(Place place) {
        String lot = place.cell().name();
        return place.yard().isEmpty() && place.span().equals(Span.ONE)
                ? lot
                : lot + " " + place.span().rows() + " " + place.span().columns() + " " + place.yard();
    }

    static Place read(String text) {
        String[] parts = text.split(" ", 4);
        Cell cell = Cell.named(parts[0]).orElseThrow();
        return parts.length == 1
                ? Place.of(cell)
                : new Place(cell.inYard(parts[3]), new Span(Integer.parseInt(parts[1]), Integer.parseInt(parts[2])));
    }
}
