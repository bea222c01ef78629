package blockyard.scheduling.search.window;

import static blockyard.scheduling.YardIndex.NONE;
import static java.util.Objects.requireNonNull;

import blockyard.scheduling.DayRouter;
import blockyard.scheduling.search.model.FirstDays;
import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.yard.Move;
import blockyard.yard.Scenario;
import blockyard.yard.YardState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Converts between moves and a {@link WindowPlan}. */
final class WindowMoves {
    private final WindowProblem problem;
    private final WindowPlan plan;
    private final ScheduleIndex schedule;

    WindowMoves(WindowProblem problem, WindowPlan plan) {
        this.problem = problem;
        this.plan = plan;
        schedule = problem.whole.schedule();
    }

    /** Gives the spells the lanes of some moves, and lifts blocks early as those do. They need not be legal. */
    void read(List<Move> moves) {
        List<Integer> dugToday = new ArrayList<>();
        for (SetDown setDown : SetDown.in(problem, moves)) {
            int stage = schedule.stageFrom(setDown.move().period());
            Spell before = setDown.spell() % Spell.MOST == 0 ? null : plan.spell(setDown.spell() - 1);
            if (before != null && before.lane() != NONE && stage <= problem.lastStage) {
                if (stage == 1 && !dugToday.contains(before.lane())) {
                    giveRank(before.lane(), dugToday.size());
                    dugToday.add(before.lane());
                }
                liftBy(before, stage);
            }
            Spell spell = plan.spell(setDown.spell());
            if (spell != null) {
                int lane = problem.laneOf(setDown.cell());
                plan.put(spell.in(
                        lane, problem.lanes.get(lane).end(setDown.move().entry())));
                plan.settle();
            }
            plan.commit();
        }
    }

    /** The moves of the window. They end before the first stage in which a block has no place, and there are none if that is today. */
    Optional<FirstDays> write() {
        int[][] nights = nights();
        Scenario scenario = problem.whole.scenario();
        DayRouter router = new DayRouter(scenario, YardState.atStart(scenario));
        List<Move> moves = new ArrayList<>();
        for (int stage = 1; stage < nights.length; stage++) {
            moves.addAll(router.route(
                            schedule.period(stage),
                            nights[stage - 1],
                            nights[stage],
                            block -> problem.block(block).id())
                    .orElseThrow());
        }
        return Optional.of(new FirstDays(moves, schedule.period(nights.length - 1)))
                .filter(any -> nights.length > 1);
    }

    private void giveRank(int lane, int rank) {
        IntStream.range(0, problem.lanes.size())
                .filter(other -> plan.rank(other) == rank)
                .findFirst()
                .ifPresent(other -> plan.swapRanks(lane, other));
        plan.settle();
    }

    private void liftBy(Spell spell, int stage) {
        Spell next = plan.after(spell);
        if (next == null || next.stage() > stage) {
            plan.put(requireNonNull(plan.spell(spell.id())).liftedIn(stage));
            plan.settle();
        }
    }

    /** A block in its last possible spell has no place if it is lifted once more, which may be in the next stage. */
    private int firstIncompleteStage() {
        return plan.spells()
                .filter(spell -> !plan.placed(spell) || spell.number() + 1 == Spell.MOST)
                .mapToInt(spell -> plan.placed(spell) ? spell.stage() + 1 : spell.stage())
                .min()
                .orElse(problem.lastStage + 1);
    }

    /** The layouts, as the router takes them. */
    private int[][] nights() {
        int[][] nights = new int[firstIncompleteStage()][problem.whole.yard().cells()];
        Arrays.stream(nights).forEach(night -> Arrays.fill(night, NONE));

        for (int lane = 0; lane < problem.lanes.size(); lane++) {
            LaneOutcome outcome = plan.outcome(lane);
            for (int index = 0; index < outcome.spells.length; index++) {
                Spell spell = outcome.spells[index];

                int until = Math.min(nights.length, outcome.until[index]);
                for (int stage = spell.stage(); stage < until; stage++) {
                    nights[stage][problem.lanes.get(lane).cells().get(outcome.positions[index])] = spell.block();
                }
            }
        }
        return nights;
    }
}
