package blockyard.scheduling.search.beam;

import static blockyard.scheduling.YardIndex.NONE;

import blockyard.scheduling.YardIndex;
import blockyard.scheduling.search.model.Lane;
import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.yard.Cell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What pins and closures ask of the lanes, as one beam goes through the days. The rules here are a little stricter than
 * the yard's, which keeps them simple; the annealer takes up the slack.
 */
final class Reservations {
    /**
     * A cell that is not to be had from day {@code from} up to, but not including, day {@code until}.
     *
     * @param block the block that is pinned there, or {@link YardIndex#NONE} if the cell is closed
     */
    record Reservation(int lane, int position, int from, int until, int block) {
        boolean closure() {
            return block == NONE;
        }
    }

    private static final Reservation[] NO_RESERVATIONS = {};

    private final YardProblem problem;
    private final List<Reservation> toCome = new ArrayList<>();
    private final boolean[] reserved;
    private final boolean any;
    /** By lane: the reservations that a block set down today could run into. */
    private final Reservation[][] inSight;
    /** The pinned blocks that are still to be set down today, with the one that stays longest last. */
    private final List<Reservation> pinsInHand = new ArrayList<>();

    private int today;

    Reservations(YardProblem problem) {
        this.problem = problem;
        reserved = new boolean[problem.lanes().size()];
        inSight = new Reservation[reserved.length][];
        Arrays.fill(inSight, NO_RESERVATIONS);
        ScheduleIndex stays = problem.schedule();
        problem.scenario()
                .closures()
                .forEach(closure -> add(
                        closure.cell(), stays.stageFrom(closure.first()), stays.stageFrom(closure.last() + 1), NONE));
        for (int block = 0; block < stays.blocks(); block++) {
            Cell pin = stays.block(block).pin();
            if (pin != null) {
                int from = stays.arrive(block) > 0 ? stays.arrive(block) : firstLift(block);
                add(pin, from, stays.depart(block), block);
            }
        }
        toCome.sort(Comparator.comparingInt(Reservation::from).reversed());
        any = !toCome.isEmpty();
        begin(0);
    }

    private void add(Cell cell, int from, int until, int block) {
        int lane = problem.laneOf(problem.index(cell));
        if (lane != NONE) {
            int position = problem.lanes().get(lane).position(problem.index(cell));
            toCome.add(new Reservation(lane, position, from, until, block));
            reserved[lane] = true;
        }
    }

    /**
     * The day on which a standing block leaves its cell, if nothing else moves it. A pinned one is parked to get to its
     * pin, or to let out one behind it, and the beam sees that as a departure and an arrival.
     */
    int firstLift(int standing) {
        ScheduleIndex stays = problem.schedule();
        Cell pin = stays.block(standing).pin();
        if (pin == null || problem.laneOf(problem.index(pin)) == NONE) {
            return stays.depart(standing);
        }
        Lane lane = problem.lanes().get(problem.laneOf(problem.index(pin)));
        return !pin.equals(stays.block(standing).at())
                ? 1
                : IntStream.rangeClosed(0, lane.position(problem.index(pin)))
                        .map(position -> problem.standing(lane.fromBack(position)))
                        .filter(block -> block != NONE)
                        .map(stays::depart)
                        .min()
                        .orElseThrow();
    }

    /** Whether an arrival has its cell reserved, so that the beam has no choice to make. */
    boolean pinned(int block) {
        Cell pin = problem.schedule().block(block).pin();
        return pin != null && problem.laneOf(problem.index(pin)) != NONE;
    }

    void begin(int day) {
        today = day;
        while (!toCome.isEmpty()
                && toCome.get(toCome.size() - 1).from()
                        <= day + problem.schedule().length(1) + 1) {
            Reservation next = toCome.remove(toCome.size() - 1);
            Reservation[] seen = Arrays.copyOf(inSight[next.lane()], inSight[next.lane()].length + 1);
            seen[seen.length - 1] = next;
            inSight[next.lane()] = seen;
        }
        for (int lane = 0; lane < inSight.length; lane++) {
            if (inSight[lane].length > 0) {
                inSight[lane] = Arrays.stream(inSight[lane])
                        .filter(reservation -> reservation.until() > day)
                        .toArray(Reservation[]::new);
                Arrays.stream(inSight[lane])
                        .filter(reservation -> !reservation.closure() && reservation.from() == day)
                        .forEach(pinsInHand::add);
            }
        }
        pinsInHand.sort(Comparator.comparingInt(Reservation::until).thenComparingInt(pin -> -pin.position()));
    }

    /** The departure of the next pinned block to be set down today, or 0. */
    int nextPin() {
        return pinsInHand.isEmpty() ? 0 : pinsInHand.get(pinsInHand.size() - 1).until();
    }

    Reservation takePin() {
        return pinsInHand.remove(pinsInHand.size() - 1);
    }

    int pinsInHand() {
        return pinsInHand.size();
    }

    boolean any() {
        return any;
    }

    /** Whether a lane has a reservation on any day. */
    boolean reserved(int lane) {
        return reserved[lane];
    }

    private boolean inForce(Reservation reservation) {
        return reservation.from() < today || (reservation.from() == today && !pinsInHand.contains(reservation));
    }

    /** How many cells at the back of a lane are out of reach now. */
    int floor(int lane) {
        int floor = 0;
        for (Reservation reservation : inSight[lane]) {
            floor = inForce(reservation) ? Math.max(floor, reservation.position() + 1) : floor;
        }
        return floor;
    }

    /** The day by which a block in a certain position has to be out: its departure, unless a reservation is sooner. */
    int deadline(int lane, int position, int depart) {
        int deadline = depart;
        for (Reservation reservation : inSight[lane]) {
            boolean shutIn = position < reservation.position() && depart < reservation.until();
            if (!reservation.closure()) {
                boolean inTheWay = !inForce(reservation) && (shutIn || position >= reservation.position());
                deadline = inTheWay ? Math.min(deadline, reservation.from()) : deadline;
            } else if (shutIn && depart >= reservation.from()) {
                deadline = Math.min(deadline, reservation.from() - 1);
            } else if (position == reservation.position()) {
                deadline = Math.min(deadline, reservation.from());
            }
        }
        return deadline == depart ? depart : Math.max(today, deadline);
    }

    /** Where a block comes to stand in a lane of some height. The lane may not be that deep. */
    int landing(int lane, int height, int depart) {
        int position = Math.max(height, floor(lane));
        while (inSight[lane].length > 0
                && position < problem.lanes().get(lane).depth()
                && !fit(lane, position, depart)) {
            position++;
        }
        return position;
    }

    private boolean fit(int lane, int position, int depart) {
        for (Reservation reservation : inSight[lane]) {
            if (reservation.closure() && reservation.position() == position && reservation.from() < depart) {
                return false;
            }
        }
        return deadline(lane, position, depart) > today;
    }
}
