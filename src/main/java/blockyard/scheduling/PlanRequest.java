package blockyard.scheduling;

import blockyard.scheduling.slips.SlipModel;
import blockyard.yard.Move;
import java.util.List;

/**
 * What is asked of a planner, besides the scenario. A planner ignores what it has no use for.
 *
 * @param earlier the moves of an earlier plan to start from, in this scenario's periods; they need not be legal any more
 * @param slips how the dates are expected to move
 */
public record PlanRequest(Budget budget, long seed, Aim aim, List<Move> earlier, SlipModel slips, Progress progress) {
    /** What decides between plans with equal waiting and lifts. */
    public enum Aim {
        /** The least travel. */
        SHORT_TRAVEL,
        /** Days to spare between a block and those behind it, so that a slipped date costs no lift. */
        SLACK,
        /** The same, in a first plan that was asked to expect slips. */
        MOVING_DATES,
        /** The cells of the earlier plan, then slack. This is what replanning asks for. */
        FEW_CHANGES
    }

    public PlanRequest {
        earlier = List.copyOf(earlier);
    }

    public static PlanRequest within(Budget budget) {
        return new PlanRequest(budget, 1, Aim.SHORT_TRAVEL, List.of(), SlipModel.NONE, Progress.UNWATCHED);
    }

    public static PlanRequest usual() {
        return within(Budget.of(Budget.USUAL_TIME));
    }

    public PlanRequest withBudget(Budget newBudget) {
        return new PlanRequest(newBudget, seed, aim, earlier, slips, progress);
    }

    public PlanRequest seeded(long newSeed) {
        return new PlanRequest(budget, newSeed, aim, earlier, slips, progress);
    }

    public PlanRequest aimingAt(Aim newAim) {
        return new PlanRequest(budget, seed, newAim, earlier, slips, progress);
    }

    public PlanRequest startingFrom(List<Move> moves) {
        return new PlanRequest(budget, seed, aim, moves, slips, progress);
    }

    public PlanRequest expecting(SlipModel model) {
        return new PlanRequest(budget, seed, aim, earlier, model, progress);
    }

    /** For a first plan that is to expect slips. */
    public PlanRequest forMovingDates(SlipModel model) {
        return expecting(model).aimingAt(Aim.MOVING_DATES);
    }

    public PlanRequest reportingTo(Progress watcher) {
        return new PlanRequest(budget, seed, aim, earlier, slips, watcher);
    }
}
