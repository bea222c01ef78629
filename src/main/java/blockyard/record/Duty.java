package blockyard.record;

import blockyard.yard.Move;
import blockyard.yard.Slot;
import java.util.List;

/**
 * A work order's transporter and times, in minutes after the shift begins. It knows its order by block and kind, which
 * stay the same when a repair chooses another lot.
 *
 * @param slot its transporter is empty for a move that was made before there was a fleet
 * @param emptyMinutes the drive to it
 * @param waitsFor the numbers of the open work orders that must clear its way or bring its block
 */
public record Duty(
        String block, Move.Kind kind, State state, Slot slot, long end, int emptyMinutes, List<Integer> waitsFor) {
    /** How far a move may overrun before it counts as late. */
    private static final int GRACE_MINUTES = 10;

    public enum State {
        PLANNED,
        /** The dispatcher has chosen its transporter. */
        HANDED_OVER,
        DONE
    }

    public Duty {
        waitsFor = List.copyOf(waitsFor);
    }

    public String by() {
        return slot.by();
    }

    public long start() {
        return slot.start();
    }

    public boolean done() {
        return state == State.DONE;
    }

    public boolean handedOver() {
        return state == State.HANDED_OVER;
    }

    public boolean lateAt(long now) {
        return !done() && now > end + GRACE_MINUTES;
    }

    Duty with(State newState, Slot newSlot, long newEnd) {
        return new Duty(block, kind, newState, newSlot, newEnd, emptyMinutes, waitsFor);
    }
}
