package blockyard.web.map;

import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A move on the map. Arrows run along the edges of cells, clear of the labels, and carry their number in a corner of
 * the block's place: a block leaves from the top and arrives at the bottom, and extra lifts take the other two corners.
 * A move from or to another yard begins or ends on the road.
 *
 * @param style "store", "retrieve" or "extra"
 * @param points of a polyline
 * @param head the points of a triangle
 * @param badges where the number stands
 */
public record Arrow(int number, String style, String points, String head, List<Point> badges) {
    private static final int INSET = 7;
    private static final int HEAD = 5;

    /** The head stops short of the badge, or it would be hidden. */
    private static final int BADGE_CLEARANCE = 12;

    static Arrow of(int number, Move move, Geometry geometry) {
        boolean extra = move.kind().extraLift();
        List<Point> path = new ArrayList<>();
        List<Point> badges = new ArrayList<>();
        Place from = geometry.ifShown(move.source());
        Place to = geometry.ifShown(move.target());
        Side exit = move.exit();
        Side entry = move.entry();
        if (from != null) {
            Point start = geometry.corner(from, Side.N, extra ? Side.E : Side.W, INSET);
            badges.add(start);
            path.add(start);
            move.turnsOut().forEach(turn -> path.add(geometry.corner(turn, Side.N, extra ? Side.E : Side.W, INSET)));
            if (exit != null) {
                path.add(geometry.onRoad(path.get(path.size() - 1), exit));
            }
        }
        if (to != null && entry != null) {
            Point end = geometry.corner(to, Side.S, extra ? Side.W : Side.E, INSET);
            List<Point> turns = move.turnsIn().stream()
                    .map(place -> geometry.corner(place, Side.S, extra ? Side.W : Side.E, INSET))
                    .toList();
            Point turn = geometry.onRoad(turns.isEmpty() ? end : turns.get(0), entry);
            if (from != null && exit != null) {
                path.addAll(geometry.cornersBetween(path.get(path.size() - 1), exit, entry, turn));
            }
            path.add(turn);
            path.addAll(turns);
            path.add(end.towards(move.steps().fromTarget().stream().findFirst().orElse(entry), BADGE_CLEARANCE));
            badges.add(end);
        } else if (to != null) {
            path.add(geometry.corner(to, Side.N, Side.E, INSET));
        }
        return new Arrow(number, new MoveLine(number, move).style(), points(path), points(head(path)), badges);
    }

    /** Half the badge's width: it is round up to two digits. */
    public double badgeRadius() {
        return 9.5 + 4.5 * Math.max(0, Integer.toString(number).length() - 2);
    }

    private static List<Point> head(List<Point> path) {
        Point tip = path.get(path.size() - 1);
        Point before = path.get(path.size() - 2);
        int right = Integer.signum(tip.x() - before.x()) * HEAD;
        int down = Integer.signum(tip.y() - before.y()) * HEAD;
        return List.of(
                tip.plus(right / 2, down / 2),
                tip.plus(-right - down, -down - right),
                tip.plus(-right + down, -down + right));
    }

    static String points(List<Point> path) {
        return path.stream().map(Point::toString).collect(Collectors.joining(" "));
    }
}
