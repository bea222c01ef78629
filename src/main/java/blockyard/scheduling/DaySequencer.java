package blockyard.scheduling;

import static blockyard.scheduling.YardIndex.NONE;

import blockyard.yard.Move;
import blockyard.yard.Place;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Puts one day's moves in order, given the layouts of the nights before and after it. A layout holds, for each cell, the
 * number of its block, {@link YardIndex#NONE} or {@link #CLOSED}. It takes microseconds and allocates nothing, because
 * the annealer asks it what each promising swap really costs.
 *
 * <p>Each of the {@link DayJobs} books the cells of its way. No block is set down on a booked cell, so the day never gets
 * stuck. What cannot go straight to its place is parked.
 */
public final class DaySequencer {
    /** A cell that is closed on the day and in the night after it. */
    public static final int CLOSED = -2;

    /** The lifts of a day on which closed cells cut off some of the work. */
    static final int IMPOSSIBLE = 100_000;

    /** What a retrieve adds to a booking besides 1. It is more than all the jobs that can pass one cell. */
    private static final int RETRIEVE = 1 << 12;

    /** Receives the moves in order. A block that leaves the yard has no target. */
    interface Listener {
        void moved(Move.Kind kind, int block, @Nullable Place target);
    }

    private final YardIndex yard;
    private final DayJobs jobs;

    /** By cell: whether a block is there now, and the bookings of the jobs that remain. */
    private final boolean[] held;

    private final int[] booked;
    private final boolean[] done;

    /** The jobs, nearest the road first: the depth, the cell and the job's number, in 20 bits each. */
    private final long[] queue;

    private int[] after = new int[0];
    private int due;
    private int left;
    private int lifts;
    private @Nullable Listener listener;

    public DaySequencer(YardIndex yard) {
        this.yard = yard;
        jobs = new DayJobs(yard);
        held = new boolean[yard.cells()];
        booked = new int[yard.cells()];
        done = new boolean[jobs.block.length];
        queue = new long[done.length];
    }

    /** Reports the moves, unless the day is {@link #IMPOSSIBLE}, and tells whether it is possible. */
    boolean sequence(int[] nightBefore, int[] nightAfter, Listener receiver) {
        listener = receiver;
        boolean possible = lifts(nightBefore, nightAfter) < IMPOSSIBLE;
        listener = null;
        return possible;
    }

    public int lifts(int[] nightBefore, int[] nightAfter) {
        if (!jobs.find(nightBefore, nightAfter)) {
            return IMPOSSIBLE;
        }
        after = nightAfter;
        for (int cell = 0; cell < held.length; cell++) {
            held[cell] = nightBefore[cell] >= 0;
        }
        queueJobs();
        while (left > 0) {
            int leftBefore = left;
            takeOut();
            bringIn();
            if (left == leftBefore) {
                park(mostInTheWay());
            }
        }
        return lifts;
    }

    private void queueJobs() {
        lifts = 0;
        due = 0;
        left = 0;
        for (int job = 0; job < jobs.size; job++) {
            queue[job] = (long) yard.depth(jobs.way[job], jobs.cell[job]) << 40 | (long) jobs.cell[job] << 20 | job;
            due += retrieves(job) ? 1 : 0;
            book(job, 1);
        }
        Arrays.sort(queue, 0, jobs.size);
    }

    private int queued(int index) {
        return (int) queue[index] & 0xFFFFF;
    }

    private boolean retrieves(int job) {
        return !jobs.inward[job] && jobs.partner(job) == NONE;
    }

    private void takeOut() {
        for (int index = 0; index < jobs.size; index++) {
            int job = queued(index);
            if (canTakeOut(job)) {
                int back = jobs.partner(job);
                if (back == NONE) {
                    due--;
                    finish(job);
                    report(Move.Kind.RETRIEVE, job);
                } else if (jobs.cell[back] == jobs.cell[job]
                        && jobs.rows[back] == jobs.rows[job]
                        && jobs.columns[back] == jobs.columns[job]) {
                    park(job);
                } else {
                    relocateIfReady(job, back);
                }
            }
        }
    }

    private boolean canTakeOut(int job) {
        return !done[job] && !jobs.inward[job] && clear(job);
    }

    private void relocateIfReady(int out, int in) {
        finish(out);
        if (ready(in)) {
            finish(in);
            report(Move.Kind.RELOCATE, in);
        } else {
            hold(out, true);
            book(out, 1);
        }
    }

    private void bringIn() {
        for (int index = jobs.size - 1; index >= 0; index--) {
            int job = queued(index);
            if (!done[job] && jobs.inward[job]) {
                int out = jobs.partner(job);
                if ((out == NONE ? due == 0 : done[out]) && ready(job)) {
                    finish(job);
                    report(out == NONE ? Move.Kind.STORE : Move.Kind.RETURN, job);
                }
            }
        }
    }

    /** The block that holds up the most: first of all one in front of a due block. */
    private int mostInTheWay() {
        int worst = NONE;
        int most = -1;
        for (int index = 0; index < jobs.size; index++) {
            int job = queued(index);
            for (int part = canTakeOut(job) ? jobs.area(job) - 1 : -1; part >= 0; part--) {
                int cell = jobs.cell(job, part);
                int holdsUp = booked[cell] % RETRIEVE
                        + (booked[cell] >= RETRIEVE ? RETRIEVE : 0)
                        + (after[cell] >= 0 ? 1 : 0);
                worst = holdsUp > most ? job : worst;
                most = Math.max(most, holdsUp);
            }
        }
        return worst;
    }

    private void park(int job) {
        finish(job);
        report(Move.Kind.PARK, job);
    }

    private boolean ready(int job) {
        for (int part = 0; part < jobs.area(job); part++) {
            if (held[jobs.cell(job, part)] || booked[jobs.cell(job, part)] > 0) {
                return false;
            }
        }
        return clear(job);
    }

    private boolean clear(int job) {
        int side = jobs.way[job];
        for (int lane = 0; lane < jobs.lanes(job, side); lane++) {
            for (int cell = jobs.ahead(job, side, lane); cell != NONE; cell = yard.ahead(side, cell)) {
                if (held[cell]) {
                    return false;
                }
            }
        }
        return true;
    }

    private void finish(int job) {
        hold(job, jobs.inward[job]);
        book(job, -1);
    }

    private void hold(int job, boolean occupied) {
        for (int part = 0; part < jobs.area(job); part++) {
            held[jobs.cell(job, part)] = occupied;
        }
    }

    private void book(int job, int sign) {
        left += sign;
        done[job] = sign < 0;
        int side = jobs.way[job];
        int booking = retrieves(job) ? sign * (RETRIEVE + 1) : sign;
        for (int lane = 0; lane < jobs.lanes(job, side); lane++) {
            for (int cell = jobs.ahead(job, side, lane); cell != NONE; cell = yard.ahead(side, cell)) {
                booked[cell] += booking;
            }
        }
    }

    private void report(Move.Kind kind, int job) {
        lifts += kind.extraLift() ? 1 : 0;
        if (listener != null) {
            listener.moved(kind, jobs.block[job], jobs.inward[job] ? jobs.place(job) : null);
        }
    }
}
