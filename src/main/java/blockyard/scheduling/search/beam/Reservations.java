package blockyard.scheduling.search.beam;

import static blockyard.scheduling.YardIndex.NONE;

import blockyard.scheduling.search.model.Lane;
import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.yard.Cell;
import blockyard.yard.Closure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What pins and closures ask of the lanes, as one beam goes through the stages. These rules are a simplification of the
 * yard's. The beam's plan is repaired where they fall short, and annealed where they are too strict.
 */
final class Reservations {
    /**
     * A cell that is taken from stage {@code from} up to, but not including, stage {@code until}.
     *
     * @param block the block that is pinned there, or {@code NONE} if the cell is closed
     */
    record Reservation(int lane, int position, int from, int until, int block) {
        boolean closure() {
            return block == NONE;
        }
    }

    private final YardProblem problem;
    private final List<Reservation> later = new ArrayList<>();
    private final boolean[] reserved;
    private final boolean any;
    /** By lane: the reservations that a block set down now could run into. */
    private final Reservation[][] upcoming;
    /** The pinned blocks that are still to be set down in this stage, with the one that stays longest last. */
    private final List<Reservation> pendingPins = new ArrayList<>();

    private int now;

    Reservations(YardProblem problem) {
        this.problem = problem;
        reserved = new boolean[problem.lanes().size()];
        upcoming = new Reservation[reserved.length][0];
        ScheduleIndex schedule = problem.schedule();
        for (Closure closure : problem.scenario().closures()) {
            add(closure.cell(), schedule.stageFrom(closure.first()), schedule.stageFrom(closure.last() + 1), NONE);
        }
        for (int block = 0; block < schedule.blocks(); block++) {
            Cell pin = schedule.block(block).pin();
            if (pin != null) {
                int from = schedule.arrive(block) > 0 ? schedule.arrive(block) : firstLift(block);
                add(pin, from, schedule.depart(block), block);
            }
        }
        later.sort(Comparator.comparingInt(Reservation::from).reversed());
        any = !later.isEmpty();
        begin(0);
    }

    private int laneOf(Cell cell) {
        return problem.lanes().laneOf(problem.index(cell));
    }

    private void add(Cell cell, int from, int until, int block) {
        int lane = laneOf(cell);
        if (lane != NONE) {
            int position = problem.lanes().get(lane).position(problem.index(cell));
            later.add(new Reservation(lane, position, from, until, block));
            reserved[lane] = true;
        }
    }

    /**
     * The stage in which a standing block leaves its cell, if nothing else moves it. A pinned one is parked to get to
     * its pin, or to let out one behind it, and the beam sees that as a departure and an arrival.
     */
    int firstLift(int standing) {
        ScheduleIndex schedule = problem.schedule();
        Cell pin = schedule.block(standing).pin();
        if (pin == null || laneOf(pin) == NONE) {
            return schedule.depart(standing);
        }
        Lane lane = problem.lanes().get(laneOf(pin));
        return !pin.equals(schedule.block(standing).at())
                ? 1
                : IntStream.rangeClosed(0, lane.position(problem.index(pin)))
                        .map(position -> problem.schedule().standing(lane.fromBack(position)))
                        .filter(block -> block != NONE)
                        .map(schedule::depart)
                        .min()
                        .orElseThrow();
    }

    /** Whether an arrival has its cell reserved, so that the beam has no choice to make. */
    boolean pinned(int block) {
        Cell pin = problem.schedule().block(block).pin();
        return pin != null && laneOf(pin) != NONE;
    }

    void begin(int stage) {
        now = stage;
        while (!later.isEmpty()
                && later.get(later.size() - 1).from()
                        <= now + problem.schedule().longestStay() + 1) {
            Reservation next = later.remove(later.size() - 1);
            Reservation[] seen = Arrays.copyOf(upcoming[next.lane()], upcoming[next.lane()].length + 1);
            seen[seen.length - 1] = next;
            upcoming[next.lane()] = seen;
        }
        for (int lane = 0; lane < upcoming.length; lane++) {
            if (upcoming[lane].length > 0) {
                upcoming[lane] = Arrays.stream(upcoming[lane])
                        .filter(reservation -> reservation.until() > now)
                        .toArray(Reservation[]::new);
                Arrays.stream(upcoming[lane])
                        .filter(reservation -> !reservation.closure() && reservation.from() == now)
                        .forEach(pendingPins::add);
            }
        }
        pendingPins.sort(Comparator.comparingInt(Reservation::until).thenComparingInt(pin -> -pin.position()));
    }

    /** The departure of the next pinned block to be set down in this stage, or 0. */
    int nextPinDeparture() {
        return pendingPins.isEmpty()
                ? 0
                : pendingPins.get(pendingPins.size() - 1).until();
    }

    Reservation takePin() {
        return pendingPins.remove(pendingPins.size() - 1);
    }

    int pendingPins() {
        return pendingPins.size();
    }

    boolean any() {
        return any;
    }

    /** Whether a lane has a reservation in any stage. */
    boolean reserved(int lane) {
        return reserved[lane];
    }

    private boolean inForce(Reservation reservation) {
        return reservation.from() < now || (reservation.from() == now && !pendingPins.contains(reservation));
    }

    /** How many cells at the back of a lane are out of reach now. */
    int lockedCells(int lane) {
        int lockedCells = 0;
        for (Reservation reservation : upcoming[lane]) {
            lockedCells = inForce(reservation) ? Math.max(lockedCells, reservation.position() + 1) : lockedCells;
        }
        return lockedCells;
    }

    /** The stage by which a block in a position has to be out: its departure, unless a reservation is sooner. */
    int deadline(int lane, int position, int depart) {
        int deadline = depart;
        for (Reservation reservation : upcoming[lane]) {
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
        return deadline == depart ? depart : Math.max(now, deadline);
    }

    /** Where a block comes to stand in a lane of some height. The lane may not be that deep. */
    int firstFreePosition(int lane, int height, int depart) {
        int position = Math.max(height, lockedCells(lane));
        while (upcoming[lane].length > 0
                && position < problem.lanes().get(lane).depth()
                && !mayStand(lane, position, depart)) {
            position++;
        }
        return position;
    }

    private boolean mayStand(int lane, int position, int depart) {
        for (Reservation reservation : upcoming[lane]) {
            if (reservation.closure() && reservation.position() == position && reservation.from() < depart) {
                return false;
            }
        }
        return deadline(lane, position, depart) > now;
    }
}
