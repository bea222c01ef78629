package blockyard.scheduling.search.beam;

import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.scheduling.search.model.YardProblem;
import java.util.stream.IntStream;

/** Sets the width of the beam each day so that it reaches the last day as its effort runs out. */
final class BeamWidth {
    /** How much the earlier days still count after each day. */
    private static final double MEMORY = 0.85;

    private final StepBudget effort;
    private final int widest;
    /** By day, a measure of its work, and of all the work from then on. */
    private final int[] work;

    private final long[] workLeft;

    /** The steps spent lately, on prices and on states, and the work that they were spent on. */
    private double pricing;

    private double searching;
    private double days;
    private double carried;

    private long mark;
    private long states;
    private int rounds;
    private int today;
    private int width = 1;

    BeamWidth(YardProblem problem, int[][] admissions, StepBudget effort, int widest) {
        this.effort = effort;
        this.widest = widest;
        ScheduleIndex stays = problem.schedule();
        work = IntStream.range(0, admissions.length)
                .map(day -> 1 + admissions[day].length)
                .toArray();
        for (int block : admissions[0]) {
            work[stays.depart(block)] += 2;
        }
        workLeft = new long[work.length + 1];
        for (int day = work.length - 1; day > 0; day--) {
            workLeft[day] = workLeft[day + 1] + work[day];
        }
        carried = work[1] / 2.0 + 1;
        searching = carried * (6 + problem.lanes().size() / 4.0);
    }

    /** Call this when a day's prices are made and its search begins. */
    void begin(int day) {
        pricing = MEMORY * pricing + (day == 1 ? 0 : effort.spent() - mark);
        days = MEMORY * days + (day == 1 ? 0 : 1);
        searching *= MEMORY;
        carried = MEMORY * carried + (rounds == 0 ? 0 : (double) work[today] * states / rounds);
        double forStates = effort.left() - (day == 1 ? effort.left() / 2.0 : pricing / days * (work.length - day));
        width = (int) Math.max(1, Math.min(widest, forStates / workLeft[day] * carried / searching));
        today = day;
        states = 0;
        rounds = 0;
        mark = effort.spent();
    }

    int width() {
        return width;
    }

    /** Call this after each round, with the number of states that came out of it. */
    void carried(int count) {
        long now = effort.spent();
        searching += now - mark;
        mark = now;
        states += count;
        rounds++;
        if (effort.left() == 0) {
            width = 1;
        }
    }
}
