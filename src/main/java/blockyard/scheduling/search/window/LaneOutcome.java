package blockyard.scheduling.search.window;

import org.jspecify.annotations.Nullable;

/** What becomes of the spells of one lane. The arrays follow the order of the spells. */
final class LaneOutcome {
    /** The position of a block that finds no room. */
    static final int NO_ROOM = Integer.MIN_VALUE;

    final Spell[] spells;
    final int[] positions;

    /** The stages in which a block is set down, and leaves or is lifted. The second is 0 if it finds no room. */
    final int[] from;

    final int[] until;

    /** The end of the lane by which a block goes. */
    final int[] exits;

    /** When it is set down again, if it is lifted. */
    final @Nullable Moment[] lifts;

    int liftCount;
    float cost;

    LaneOutcome(Spell[] spells) {
        this.spells = spells;
        positions = new int[spells.length];
        from = new int[spells.length];
        until = new int[spells.length];
        exits = new int[spells.length];
        lifts = new Moment[spells.length];
    }

    boolean placed(int index) {
        return positions[index] != NO_ROOM;
    }
}
