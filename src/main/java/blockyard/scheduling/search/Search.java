package blockyard.scheduling.search;

import blockyard.scheduling.Brief;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** One run of the method: start from the known plans, remove lifts in ever longer rounds, and then break ties. */
final class Search {
    /** Lengths of time, in steps for each block of the schedule. */
    private static final long FIRST_ROUND = 1_000;

    private static final long PATIENCE = 500_000;
    private static final int GROWTH = 4;

    /** Shares of the budget. */
    private static final double FOR_THE_BOUND = 0.04;

    private static final double FOR_TIES = 0.1;
    /** A round of breaking ties that gains less than this share is the last. */
    private static final double WORTHWHILE = 0.001;

    private final Brief brief;
    private final Effort effort;
    private final Problem problem;
    private final Crew crew;
    private final Incumbent best;
    private int bound;

    Search(Scenario scenario, Brief brief) {
        this.brief = brief;
        effort = new Effort(brief.budget(), brief.progress());
        problem = new Problem(scenario, brief);
        crew = new Crew(problem, brief, effort);
        best = new Incumbent(problem, new PaperPlanner().plan(scenario, brief), brief.progress());
        // Whatever is found last has still to pass the referee, which takes about as long as all this has.
        effort.reserve(Math.min(effort.spent(), effort.left() / 4));
    }

    Plan run() {
        // If all blocks leave on the first day, or none can enter, there is no cell to choose.
        if (problem.timeline.lastDay() > 1 && !problem.lanes.isEmpty()) {
            startFromKnownPlans();
            bound = Bound.ofStandingBlocks(problem);
            removeLifts();
            breakTies();
        }
        brief.progress().advanced(1);
        return best.plan().withBound(bound);
    }

    private void startFromKnownPlans() {
        if (best.waiting() > problem.leastWaiting) {
            problem.legal(best.plan().moves()).ifPresent(best::offer);
        }
        if (!brief.earlier().isEmpty()) {
            problem.legal(brief.earlier()).ifPresent(best::offer);
        }
    }

    private void removeLifts() {
        long forTies = (long) (FOR_TIES * effort.left());
        long patience = Math.min(effort.left() / 2, PATIENCE * problem.timeline.blocks());
        long round = Math.min(effort.left() / 8, FIRST_ROUND * problem.timeline.blocks());
        long lastGain = effort.spent();
        for (int count = 0; !settled() && effort.left() > forTies && effort.spent() - lastGain < patience; count++) {
            if (count == 1) {
                raiseBound();
            }
            long left = effort.left() - forTies;
            if (!settled() && playRound(round * (1 + GROWTH / 2) > left ? left : round)) {
                lastGain = effort.spent();
            }
            if (round * (1 + GROWTH / 2) > left) {
                break;
            }
            round = GROWTH * round + 1;
        }
    }

    private boolean settled() {
        return effort.over() || (best.lifts() <= bound && best.waiting() == problem.leastWaiting);
    }

    /** Revises the best plan, then makes new ones on every core. Tells whether that saved waiting or lifts. */
    private boolean playRound(long steps) {
        Plan before = best.plan();
        long revising = (long) (steps * problem.shareOfRevising() / 2);
        if (!brief.earlier().isEmpty() || problem.shareOfRevising() > 0.2) {
            crew.each(revising, (own, random) -> revise(before.moves(), own, random))
                    .forEach(best::offer);
        }
        if (!settled()) {
            crew.each(steps - revising, (own, random) -> build(own, revising, random))
                    .forEach(best::offer);
        }
        return best.waiting() < before.score().waiting()
                || best.lifts() < before.score().lifts();
    }

    private Optional<Plan> build(Effort own, long revising, SplittableRandom random) {
        Effort forBeam = own.part(own.left() - revising);
        Optional<Plan> built =
                new Beam(problem, random, crew.memoryEach(), forBeam).run().flatMap(problem::legal);
        own.spend(forBeam.spent());
        return built.map(plan -> revise(plan.moves(), own, random)
                .filter(revised -> revised.score().lifts() < plan.score().lifts())
                .orElse(plan));
    }

    private Optional<Plan> revise(List<Move> moves, Effort own, SplittableRandom random) {
        if (!crew.canRevise() || own.over()) {
            return Optional.empty();
        }
        Draft draft = new Draft(problem, moves);
        new Annealer(problem, draft, random).removeLifts(bound, own);
        return draft.moves().flatMap(problem::legal);
    }

    private void raiseBound() {
        if (best.waiting() == problem.leastWaiting) {
            Effort own = effort.part((long) (FOR_THE_BOUND * effort.left()));
            bound = Math.max(bound, Bound.ofSchedule(problem, own));
            effort.spend(own.spent());
        }
    }

    private void breakTies() {
        long round = 2 * FIRST_ROUND * problem.timeline.blocks();
        for (double gain = 1; gain > WORTHWHILE && crew.canRevise() && !effort.over(); round *= 2) {
            List<Move> moves = best.plan().moves();
            double before = best.tieCost();
            crew.each(2 * round > effort.left() ? effort.left() : round, (own, random) -> {
                        Draft draft = new Draft(problem, moves);
                        new Annealer(problem, draft, random).breakTies(own);
                        return draft.moves().flatMap(problem::legal);
                    })
                    .forEach(best::offer);
            gain = (before - best.tieCost()) / (1 + before);
        }
    }
}
