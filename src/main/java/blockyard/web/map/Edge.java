package blockyard.web.map;

import blockyard.yard.Message;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.List;

/**
 * A stretch of a yard's side: road where a transporter can drive in, or else fence.
 *
 * @param style its CSS classes
 * @param points of a polyline
 */
public record Edge(boolean open, String style, String points, Message title) {
    static List<Edge> along(Side side, Yard yard, Geometry geometry) {
        int lanes = yard.lanes(side);
        if (!yard.open().contains(side)) {
            return List.of(fence(geometry.fence(side, 1, lanes), Message.of("map.shut", side)));
        }
        if (!yard.gates().containsKey(side)) {
            return List.of(new Edge(true, "gate", Arrow.points(geometry.road(side)), Message.of("map.open", side)));
        }
        List<Edge> edges = new ArrayList<>();
        int first = 1;
        for (int last = 1; last <= lanes; last++) {
            boolean road = yard.hasRoad(side, last);
            if (last == lanes || yard.hasRoad(side, last + 1) != road) {
                edges.add(
                        road
                                ? gate(geometry.road(side, first, last), Message.of("map.gate", side))
                                : fence(geometry.fence(side, first, last), Message.of("map.noRoad", side)));
                first = last + 1;
            }
        }
        return edges;
    }

    private static Edge gate(List<Point> line, Message title) {
        return new Edge(true, "gate partial", Arrow.points(line), title);
    }

    private static Edge fence(List<Point> line, Message title) {
        return new Edge(false, "fence", Arrow.points(line), title);
    }
}
