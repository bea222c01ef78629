package blockyard.web.map;

import blockyard.yard.Side;

/** A place in the drawing, in pixels from its top left corner. */
public record Point(int x, int y) {
    Point plus(int right, int down) {
        return new Point(x + right, y + down);
    }

    Point towards(Side side, int distance) {
        return switch (side) {
            case N -> plus(0, -distance);
            case E -> plus(distance, 0);
            case S -> plus(0, distance);
            case W -> plus(-distance, 0);
        };
    }

    @Override
    public String toString() {
        return x + "," + y;
    }
}
