package blockyard.scheduling.repair;

import blockyard.yard.Cell;
import blockyard.yard.Place;
import blockyard.yard.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * The ring of cells round a place in a yard that allows turns. If those that are free on some day form one stretch, a
 * transporter can drive round a block in the place, so the block is in nobody's way. This needs no search of the yard.
 */
final class Surroundings {
    /** Clockwise from the north-west corner: the period from which each is free, and whether it is a corner. */
    private final int[] freeFrom;

    private final boolean[] corner;

    Surroundings(Place place, ToIntFunction<Cell> freeFromOf) {
        List<Cell> ring = new ArrayList<>();
        corner = new boolean[2 * (place.span().rows() + place.span().columns() + 2)];
        Cell cell = place.cell().plus(-1, -1);
        for (Side heading : List.of(Side.E, Side.S, Side.W, Side.N)) {
            corner[ring.size()] = true;
            for (int step = 0; step <= place.span().length(heading); step++) {
                ring.add(cell);
                cell = cell.towards(heading);
            }
        }
        freeFrom = ring.stream().mapToInt(freeFromOf).toArray();
    }

    /** How many ways a block that stays until a period may cut: the most on any one day before then. */
    int waysCut(int depart) {
        return IntStream.concat(IntStream.of(0), Arrays.stream(freeFrom).filter(period -> period < depart))
                .map(period -> Math.max(0, stretches(period) - 1))
                .max()
                .orElseThrow();
    }

    /** Whether a block that leaves in a period then has no free neighbour. */
    boolean enclosed(int depart) {
        return stretches(depart) == 0;
    }

    /** The stretches of free cells that touch the place. A corner alone does not. */
    private int stretches(int period) {
        int count = 0;
        boolean any = false;
        for (int index = 0; index < freeFrom.length; index++) {
            if (!corner[index] && free(index, period)) {
                any = true;
                int before = index - 1;
                boolean continues = free(before, period) && (!corner[before] || free(before - 1, period));
                count += continues ? 0 : 1;
            }
        }
        return any ? Math.max(1, count) : 0;
    }

    private boolean free(int index, int period) {
        return freeFrom[Math.floorMod(index, freeFrom.length)] <= period;
    }
}
