package blockyard.web.map;

import blockyard.yard.Cell;
import blockyard.yard.Place;

/**
 * A cell on the map, with up to three lines of text. Any of them may be empty.
 *
 * @param place all the cells of the block that stands or stood in it; otherwise the cell alone
 * @param lot the name that staff know the cell by
 * @param style its CSS classes
 * @param block the id of the block that stands in it
 * @param upper the first part of a long name, usually the ship
 * @param middle the rest of the name, or the lot name of an empty cell
 * @param lower the day on which the block leaves
 * @param title all of it in full, for a tooltip
 */
public record Tile(
        Cell cell,
        Place place,
        Point at,
        String lot,
        String style,
        String block,
        String upper,
        String middle,
        String lower,
        String title,
        boolean pinned) {
    private static final int GAP = 4;
    private static final int PADDING = 2;

    /** Whether it is a cell of a large block, other than the north-west one. */
    public boolean covered() {
        return !cell.equals(place.cell());
    }

    public boolean held() {
        return !lower.isEmpty();
    }

    public String transform() {
        return "translate(" + at + ")";
    }

    /** Of the rectangle that is drawn across the whole place. */
    public int width() {
        return place.span().columns() * Geometry.CELL_WIDTH - 2 * GAP;
    }

    public int height() {
        return place.span().rows() * Geometry.CELL_HEIGHT - 2 * GAP;
    }

    public int centre() {
        return GAP + width() / 2;
    }

    public FittedText upperText() {
        return FittedText.of(upper, 11, width() - 2 * PADDING);
    }

    public FittedText middleText() {
        return FittedText.of(middle, held() ? 14 : 12, width() - 2 * PADDING);
    }

    public int upperLine() {
        return middleLine() - 16;
    }

    public int middleLine() {
        return GAP + height() / 2 + 3;
    }

    public int lowerLine() {
        return middleLine() + 16;
    }

    /** The path of the mark in the top right corner of a pinned block. */
    public String pin() {
        return "M" + (width() - 12) + " 4h12a4 4 0 0 1 4 4v12z";
    }
}
