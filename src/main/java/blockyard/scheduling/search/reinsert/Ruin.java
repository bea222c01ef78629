package blockyard.scheduling.search.reinsert;

import static blockyard.scheduling.search.reinsert.Event.OUTSIDE;
import static blockyard.scheduling.search.reinsert.ReinsertParameters.TUNING;

import blockyard.scheduling.search.model.YardProblem;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Takes out of a plan some blocks that compete for room: those that come and go in a few lanes at about one time. */
final class Ruin {
    private final StageWindow window;
    private final SplittableRandom random;
    private final boolean[] chosenLanes;
    private final int[] blocks = new int[TUNING.mostBlocks()];

    /** By block: it is among the chosen ones, and it still needs the event that takes it from its first place. */
    private final boolean[] chosen;

    private final boolean[] standing;
    private int size;

    Ruin(YardProblem problem, StageWindow window, SplittableRandom random) {
        this.window = window;
        this.random = random;
        chosenLanes = new boolean[problem.lanes().size()];
        chosen = new boolean[problem.schedule().blocks()];
        standing = new boolean[chosen.length];
    }

    int size() {
        return size;
    }

    /** The blocks that were taken out, in random order. */
    int block(int index) {
        return blocks[index];
    }

    /** Copies a list without the events of some blocks, and returns how many lifts those had. */
    int apply(EventList events, EventList rest) {
        int centre = centre(events);
        choose(events, centre);
        int clearFrom = random.nextDouble() >= TUNING.clearChance()
                ? events.size()
                : random.nextBoolean() ? 0 : random.nextInt(centre + 1);
        int lifts = 0;
        rest.clear();
        for (int index = 0; index < events.size(); index++) {
            long event = events.get(index);
            if (Event.isMark(event) || !chosen[Event.block(event)]) {
                rest.add(event);
            } else {
                lifts += Event.isLift(event) ? 1 : 0;
                keepFirstPlace(event, rest, clearFrom);
            }
        }
        for (int index = 0; index < size; index++) {
            chosen[blocks[index]] = false;
        }
        return lifts;
    }

    /** Any move; half the time a lift, if one follows. */
    private int centre(EventList events) {
        int centre = random.nextInt(events.size());
        while (Event.isMark(events.get(centre))) {
            centre = random.nextInt(events.size());
        }
        for (int index = random.nextBoolean() ? centre : events.size(); index < events.size(); index++) {
            if (Event.isLift(events.get(index))) {
                return index;
            }
        }
        return centre;
    }

    private void choose(EventList events, int centre) {
        int from = Event.from(events.get(centre));
        int to = Event.to(events.get(centre));
        Arrays.fill(chosenLanes, false);
        chosenLanes[Event.isLane(to) && (!Event.isLane(from) || random.nextBoolean()) ? to : from] = true;
        for (int more = random.nextInt(TUNING.mostLanes()); more > 0; more--) {
            chosenLanes[random.nextInt(chosenLanes.length)] = true;
        }
        size = 0;
        int wanted = 1 + random.nextInt(blocks.length);
        for (int distance = 0; distance < 2 * events.size() && size < wanted; distance++) {
            int index = distance % 2 == 0 ? centre + distance / 2 : centre - 1 - distance / 2;
            if (index >= 0 && index < events.size()) {
                consider(events.get(index));
            }
        }
    }

    private void consider(long event) {
        int block = Event.block(event);
        if ((isChosenLane(Event.from(event)) || isChosenLane(Event.to(event)))
                && !chosen[block]
                && window.isMovable(block)
                && random.nextDouble() < TUNING.takeChance()) {
            chosen[block] = true;
            standing[block] = window.stands(block);
            int place = random.nextInt(size + 1);
            blocks[size++] = blocks[place];
            blocks[place] = block;
        }
    }

    private boolean isChosenLane(int place) {
        return Event.isLane(place) && chosenLanes[place];
    }

    /**
     * A standing block keeps its first place, so that no other is put where it would shut that block in. It leaves
     * that place as soon as it can from an index on. Without that, no block would ever be lifted for the sake of others.
     */
    private void keepFirstPlace(long event, EventList rest, int clearFrom) {
        int block = Event.block(event);
        if (standing[block]) {
            standing[block] = false;
            int lane = Event.from(event);
            int soonest = rest.size();
            for (int index = soonest - 1, inFront = 0; index >= clearFrom; index--) {
                inFront += (Event.from(rest.get(index)) == lane ? 1 : 0) - (Event.to(rest.get(index)) == lane ? 1 : 0);
                soonest = inFront == 0 ? index : soonest;
            }
            rest.insert(soonest, Event.of(block, lane, Event.freed(event), OUTSIDE));
        }
    }
}
