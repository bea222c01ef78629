package blockyard.web.map;

import blockyard.yard.Cell;
import blockyard.yard.Place;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where things lie in the drawing: the cells, the road round them, and the labels outside it. */
public final class Geometry {
    static final int CELL_WIDTH = 80;
    static final int CELL_HEIGHT = 64;
    private static final int ROAD = 30;
    private static final int LABELS = 22;
    private static final int MARGIN = LABELS + ROAD;

    private final Yard yard;

    Geometry(Yard yard) {
        this.yard = yard;
    }

    public int width() {
        return MARGIN + yard.columns() * CELL_WIDTH + ROAD;
    }

    public int height() {
        return MARGIN + yard.rows() * CELL_HEIGHT + ROAD;
    }

    /** For scripts: the distance of the first cell from the top and left, a cell's width and height, the rows and columns. */
    public String grid() {
        return MARGIN + " " + CELL_WIDTH + " " + CELL_HEIGHT + " " + yard.rows() + " " + yard.columns();
    }

    /** The middle line of the road, as the points of a polygon. */
    public String ring() {
        return Arrow.points(List.of(corner(Side.N), corner(Side.E), corner(Side.S), corner(Side.W)));
    }

    Point topLeft(Cell cell) {
        return new Point(MARGIN + (cell.column() - 1) * CELL_WIDTH, MARGIN + (cell.row() - 1) * CELL_HEIGHT);
    }

    /** The same place if it lies in this yard, or else null. */
    @Nullable
    Place ifShown(@Nullable Place place) {
        return place != null && place.yard().equals(yard.name()) ? place : null;
    }

    /** A point just inside the corner of a place where its north or south edge meets its west or east edge. */
    Point corner(Place place, Side northOrSouth, Side westOrEast, int inset) {
        return topLeft(place.cell())
                .plus(
                        westOrEast == Side.W ? inset : place.span().columns() * CELL_WIDTH - inset,
                        northOrSouth == Side.N ? inset : place.span().rows() * CELL_HEIGHT - inset);
    }

    Point rowLabel(int row) {
        return new Point(LABELS / 2, topLeft(new Cell(row, 1)).y() + CELL_HEIGHT / 2);
    }

    Point columnLabel(int column) {
        return new Point(topLeft(new Cell(1, column)).x() + CELL_WIDTH / 2, LABELS / 2);
    }

    /** The middle of the road along a side, from end to end. */
    List<Point> road(Side side) {
        return List.of(corner(side), corner(clockwise(side)));
    }

    /** The middle of the road in front of some lanes of a side. */
    List<Point> road(Side side, int firstLane, int lastLane) {
        return fence(side, firstLane, lastLane).stream()
                .map(end -> onRoad(end, side))
                .toList();
    }

    /** The line between the road and some lanes of a side. */
    List<Point> fence(Side side, int firstLane, int lastLane) {
        Place first = Place.of(yard.cell(side, firstLane, 1));
        Place last = Place.of(yard.cell(side, lastLane, 1));
        return side.vertical()
                ? List.of(corner(first, side, Side.W, 0), corner(last, side, Side.E, 0))
                : List.of(corner(first, Side.N, side, 0), corner(last, Side.S, side, 0));
    }

    /** Where a straight drive from a point to a side meets the middle of the road. */
    Point onRoad(Point inside, Side side) {
        return side.vertical()
                ? new Point(inside.x(), corner(side).y())
                : new Point(corner(side).x(), inside.y());
    }

    /** The corners passed on the shorter way by road from one side's point to another's. */
    List<Point> cornersBetween(Point start, Side exit, Side entry, Point end) {
        List<Point> forwards = cornersClockwise(exit, entry);
        List<Point> backwards = cornersClockwise(entry, exit);
        Collections.reverse(backwards);
        return length(start, forwards, end) <= length(start, backwards, end) ? forwards : backwards;
    }

    private List<Point> cornersClockwise(Side from, Side to) {
        List<Point> corners = new ArrayList<>();
        for (Side side = from; side != to; side = clockwise(side)) {
            corners.add(corner(clockwise(side)));
        }
        return corners;
    }

    private static int length(Point start, List<Point> corners, Point end) {
        int length = 0;
        Point last = start;
        for (Point corner : corners) {
            length += distance(last, corner);
            last = corner;
        }
        return length + distance(last, end);
    }

    private static int distance(Point a, Point b) {
        return Math.abs(a.x() - b.x()) + Math.abs(a.y() - b.y());
    }

    /** The corner of the road at which a side begins, going clockwise. */
    private Point corner(Side side) {
        int near = LABELS + ROAD / 2;
        int right = width() - ROAD / 2;
        int bottom = height() - ROAD / 2;
        return switch (side) {
            case N -> new Point(near, near);
            case E -> new Point(right, near);
            case S -> new Point(right, bottom);
            case W -> new Point(near, bottom);
        };
    }

    private static Side clockwise(Side side) {
        return switch (side) {
            case N -> Side.E;
            case E -> Side.S;
            case S -> Side.W;
            case W -> Side.N;
        };
    }
}
