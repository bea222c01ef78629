package blockyard.web.daily;

import blockyard.web.map.Tile;
import blockyard.web.map.YardMap;
import blockyard.yard.Side;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A yard map as rows of controls, for choosing a cell.
 *
 * @param gates a CSS class for each open side
 */
public record Grid(List<List<Tile>> rows, String gates) {
    static Grid of(YardMap map) {
        List<Tile> tiles = map.tiles();
        int columns = map.yard().columns();
        return new Grid(
                IntStream.range(0, map.yard().rows())
                        .mapToObj(row -> tiles.subList(row * columns, (row + 1) * columns))
                        .toList(),
                map.yard().open().stream().map(Side::name).map("open-"::concat).collect(Collectors.joining(" ")));
    }
}
