package blockyard.scheduling;

import blockyard.yard.Move;
import java.util.List;

/**
 * What is asked of a planner, besides the scenario. A planner ignores what it has no use for.
 *
 * @param earlier the moves of an earlier plan to start from, in this scenario's periods; they need not be legal any more
 */
public record Brief(Budget budget, long seed, Aim aim, List<Move> earlier, Progress progress) {
    /** What decides between plans with equal waiting and lifts. */
    public enum Aim {
        /** The least travel. */
        SHORT_TRAVEL,
        /** Days to spare between a block and those behind it, so that a slipped date costs no lift. */
        SLACK,
        /** The cells of the earlier plan, then slack. This is what replanning asks for. */
        FEW_CHANGES
    }

    public Brief {
        earlier = List.copyOf(earlier);
    }

    public static Brief within(Budget budget) {
        return new Brief(budget, 1, Aim.SHORT_TRAVEL, List.of(), Progress.UNWATCHED);
    }

    public static Brief usual() {
        return within(Budget.of(Budget.USUAL_TIME));
    }

    public Brief seeded(long newSeed) {
        return new Brief(budget, newSeed, aim, earlier, progress);
    }

    public Brief aimingAt(Aim newAim) {
        return new Brief(budget, seed, newAim, earlier, progress);
    }

    public Brief startingFrom(List<Move> moves) {
        return new Brief(budget, seed, aim, moves, progress);
    }

    public Brief reportingTo(Progress watcher) {
        return new Brief(budget, seed, aim, earlier, watcher);
    }
}
