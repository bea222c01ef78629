package blockyard.record;

import blockyard.scheduling.Remainder;
import blockyard.scheduling.repair.PlanRepair;
import blockyard.scheduling.search.Adjustment;
import blockyard.scheduling.slips.SlipModel;
import blockyard.yard.Block;
import blockyard.yard.IllegalPlan;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import blockyard.yard.Site;
import blockyard.yard.YardState;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The yard from this moment on, in a planner's terms: today is period 1, and a block that is parked on the road is an
 * arrival that cannot be kept waiting.
 */
public final class RemainingProblem {
    /** Stands for the planner in a plan that was only made legal again. */
    public static final String REPAIR = "repair";

    private final Remainder remainder;
    private final Set<String> parked;
    private final YardState now;

    public RemainingProblem(Scenario scenario, int today, YardState yard) {
        List<Block> blocks = scenario.blocks().stream()
                .map(block -> asOf(today, block, yard.parked().contains(block.id())))
                .toList();
        this.remainder = Remainder.of(scenario.withBlocks(blocks), today, yard.places());
        this.parked = Set.copyOf(yard.parked());
        this.now = yard;
    }

    public Scenario scenario() {
        return remainder.scenario();
    }

    /**
     * A legal plan that departs from the given orders only where it must. Those of earlier days are taken as today's.
     *
     * @throws blockyard.yard.Refusal if pins or closures leave none
     */
    public Plan repair(List<Move> orders) {
        List<Move> reference = reference(orders);
        return asItIs(reference).orElseGet(() -> {
            // The reason for one of today's extra lifts may have gone with the change.
            Plan faithful = fit(REPAIR, reference);
            List<Move> leaner = reference.stream()
                    .filter(move -> move.period() > 1 || !move.kind().extraLift())
                    .toList();
            Plan lean = leaner.size() == reference.size() ? faithful : fit(REPAIR, leaner);
            return lean.score().waiting() <= faithful.score().waiting()
                            && lean.score().lifts() < faithful.score().lifts()
                    ? lean
                    : faithful;
        });
    }

    /** As {@link #repair}, followed by an {@link Adjustment} if dates move. */
    public Plan adjust(List<Move> orders, SlipModel model) {
        Plan repaired = repair(orders);
        return model.datesHold()
                ? repaired
                : new Adjustment(scenario(), reference(orders), repaired, model)
                        .run()
                        .flatMap(plan -> asItIs(plan.moves()))
                        .orElse(repaired);
    }

    /** A planner's answer, made to bring in any parked block that it has left waiting. */
    public Plan adopt(Plan plan) {
        return bringsParkedIn(plan.moves()) ? plan : fit(plan.planner(), plan.moves());
    }

    /** Legal orders as a plan that the referee has passed. */
    public Plan asPlan(String planner, List<Move> orders) {
        List<Move> moves = reference(orders);
        try {
            return Referee.pass(scenario(), planner, moves);
        } catch (IllegalPlan returnBeforeRetrieve) {
            return fit(planner, moves);
        }
    }

    /** A plan's moves as the crew gets them. */
    public List<Move> orders(Plan plan) {
        return remainder.toWhole(swapParked(plan.moves(), Move.Kind.STORE));
    }

    /** What legal orders cost. */
    public Score score(List<Move> orders) {
        return Referee.scoreFrom(scenario(), now, remainder.fromWhole(orders));
    }

    private List<Move> reference(List<Move> orders) {
        int today = remainder.first();
        List<Move> carriedOver = orders.stream()
                .filter(move -> withinSite(scenario().site(), move))
                .map(move -> move.period() < today ? move.inPeriod(today) : move)
                .toList();
        return swapParked(remainder.fromWhole(carriedOver), Move.Kind.RETURN);
    }

    /** A yard may have been removed or renamed since the move was planned. */
    public static boolean withinSite(Site site, Move move) {
        return Stream.of(move.source(), move.target())
                .allMatch(place -> place == null || site.find(place.yard()).isPresent());
    }

    private Optional<Plan> asItIs(List<Move> moves) {
        try {
            return Optional.of(Referee.pass(scenario(), REPAIR, moves))
                    .filter(plan -> plan.score().waiting() == scenario().leastWaiting() && bringsParkedIn(moves));
        } catch (IllegalPlan outdated) {
            return Optional.empty();
        }
    }

    private Plan fit(String planner, List<Move> reference) {
        return Referee.pass(scenario(), planner, PlanRepair.fit(scenario(), reference, parked));
    }

    private boolean bringsParkedIn(List<Move> moves) {
        Set<String> onTheRoad = new HashSet<>(parked);
        moves.stream().takeWhile(move -> move.period() == 1).map(Move::block).forEach(onTheRoad::remove);
        return onTheRoad.isEmpty();
    }

    /** Turns each parked block's first move from a return into a store, or back. */
    private List<Move> swapParked(List<Move> moves, Move.Kind present) {
        Move.Kind other = present == Move.Kind.RETURN ? Move.Kind.STORE : Move.Kind.RETURN;
        Set<String> onTheRoad = new HashSet<>(parked);
        List<Move> swapped = new ArrayList<>();
        for (Move move : moves) {
            boolean swap = onTheRoad.remove(move.block()) && move.kind() == present;
            swapped.add(
                    swap
                            ? new Move(
                                    move.period(),
                                    other,
                                    move.block(),
                                    null,
                                    null,
                                    move.entry(),
                                    move.target(),
                                    move.steps())
                            : move);
        }
        return swapped;
    }

    /** Neither a block with no departure yet nor one that must first come back from the road can be due today. */
    private static Block asOf(int today, Block block, boolean parked) {
        if (!parked && !block.openEnded()) {
            return block;
        }
        int arrive = parked ? Math.min(block.arrive(), today) : block.arrive();
        int depart = Math.max(block.depart(), today + 1);
        return new Block(
                block.id(),
                arrive,
                depart,
                block.start(),
                block.pin(),
                block.note(),
                block.openEnded(),
                block.particulars());
    }
}
