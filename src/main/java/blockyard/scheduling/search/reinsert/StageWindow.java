package blockyard.scheduling.search.reinsert;

import static blockyard.scheduling.YardIndex.NONE;
import static blockyard.scheduling.search.reinsert.Event.NIGHT;
import static blockyard.scheduling.search.reinsert.Event.OUTSIDE;

import blockyard.scheduling.search.model.ScheduleIndex;
import java.util.Arrays;

/**
 * The stages of a {@link LanePlan} that one run works on. The blocks that leave in them are <em>movable</em>. The others
 * keep their events, so that the stages after the window still fit.
 */
final class StageWindow {
    private final LanePlan plan;
    private final ScheduleIndex schedule;

    /** By block: the stage of its store, or {@code NONE} if it stands in the yard when the window begins. */
    private final int[] stored;

    /** By standing block: the cells behind it that are taken, and whether one of their blocks leaves before it. */
    private final int[] levels;

    private final boolean[] obstructs;

    /** By block, where its first event takes it from. */
    private final int[] homes;

    private final boolean[] seen;
    private final int[] movable;
    private int movableCount;
    private int first;
    private int last;

    StageWindow(LanePlan plan, ScheduleIndex schedule) {
        this.plan = plan;
        this.schedule = schedule;
        stored = new int[schedule.blocks()];
        levels = new int[stored.length];
        obstructs = new boolean[stored.length];
        homes = new int[stored.length];
        seen = new boolean[stored.length];
        movable = new int[stored.length];
    }

    /** Moves on to the given stages, and copies their events into a list. */
    void open(int firstStage, int lastStage, EventList events) {
        first = firstStage;
        last = lastStage;
        events.clear();
        movableCount = 0;
        Arrays.fill(seen, false);
        int[] heights = heights().clone();

        for (int stage = first; stage <= last; stage++) {
            for (long event : plan.events(stage)) {
                events.add(event);
                int block = Event.block(event);
                if (block >= 0 && !seen[block] && isMovable(block)) {
                    seen[block] = true;
                    movable[movableCount++] = block;
                    homes[block] = Event.from(event);
                    stored[block] = homes[block] == OUTSIDE ? stage : NONE;
                    levels[block] = stands(block) ? heights[homes[block]] - Event.freed(event) : 0;
                }
                Event.apply(event, heights);
            }
        }
        findObstructions();
    }

    /** The standing blocks of a lane are first lifted from the front to the back. */
    private void findObstructions() {
        int[] deadlines = new int[heights().length];
        Arrays.fill(deadlines, Integer.MAX_VALUE);
        for (int index = movableCount - 1; index >= 0; index--) {
            int block = movable[index];
            obstructs[block] = stands(block) && deadlines[homes[block]] < schedule.depart(block);
            if (stands(block)) {
                deadlines[homes[block]] = Math.min(deadlines[homes[block]], schedule.depart(block));
            }
        }
    }

    /** Puts a list's events in place of the window's. */
    void close(EventList events) {
        int stage = first;
        int begin = 0;
        for (int index = 0; index < events.size(); index++) {
            if (events.get(index) == NIGHT) {
                plan.set(stage++, events.toArray(begin, index + 1));
                begin = index + 1;
            }
        }
    }

    int firstStage() {
        return first;
    }

    /** By lane, the cells that are taken or shut off when the window begins. */
    int[] heights() {
        return plan.heights(first);
    }

    boolean isMovable(int block) {
        return schedule.depart(block) <= last;
    }

    int movableBlocks() {
        return movableCount;
    }

    boolean stands(int block) {
        return stored[block] == NONE;
    }

    int storeStage(int block) {
        return stored[block];
    }

    int level(int standing) {
        return levels[standing];
    }

    /** The lifts that a movable block needs whatever the others do. */
    int leastLifts(int block) {
        return obstructs[block] ? 1 : 0;
    }
}
