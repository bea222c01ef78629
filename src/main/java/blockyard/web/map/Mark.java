package blockyard.web.map;

import blockyard.yard.Place;

/**
 * A frame round a place on the map.
 *
 * @param style its CSS class
 * @param label may be empty
 */
public record Mark(Place place, Point at, String style, String label) {

    public int width() {
        return place.span().columns() * Geometry.CELL_WIDTH;
    }

    public int height() {
        return place.span().rows() * Geometry.CELL_HEIGHT;
    }

    public int centre() {
        return width() / 2;
    }
}
