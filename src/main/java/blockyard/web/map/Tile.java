package blockyard.web.map;

/**
 * A cell on the map, with up to three lines of text. Any of them may be empty.
 *
 * @param style its CSS classes
 * @param block the id of the block that stands in it
 * @param upper the first part of a long id, usually the ship
 * @param middle the rest of the id, or the lot name of an empty cell
 * @param lower the day on which the block leaves
 * @param title all of it in full, for a tooltip
 */
public record Tile(
        Point at,
        String lot,
        String style,
        String block,
        String upper,
        String middle,
        String lower,
        String title,
        boolean pinned) {
    public String transform() {
        return "translate(" + at + ")";
    }
}
