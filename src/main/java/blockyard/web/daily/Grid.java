package blockyard.web.daily;

import blockyard.web.map.Tile;
import blockyard.web.map.YardMap;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A yard map as rows of controls, for choosing a cell.
 *
 * @param openSides a CSS class for each
 */
public record Grid(List<List<Tile>> rows, String openSides) {
    static Grid of(YardMap map) {
        Yard yard = map.yard();
        List<Tile> tiles = map.tiles();
        return new Grid(
                IntStream.range(0, yard.rows())
                        .mapToObj(row -> tiles.subList(row * yard.columns(), (row + 1) * yard.columns()))
                        .toList(),
                yard.open().stream().map(Side::name).map("open-"::concat).collect(Collectors.joining(" ")));
    }
}
