package blockyard.scheduling.search;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.repair.PlanRepair;
import blockyard.scheduling.slips.SlipPreset;
import blockyard.study.SlipStories;
import blockyard.yard.Drawing;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AdjustmentTest {
    private static final Scenario SCHEDULE = SlipStories.schedule(Yard.of(6, 10, Side.N, Side.S), 0.75, 120, 0, 1);
    private static final List<Move> EARLIER = new SearchPlanner()
            .plan(SCHEDULE, PlanRequest.within(Budget.ofSteps(1_000_000)))
            .moves();

    @Test
    void takesBackLiftsThatRepairHasAddedAndLeavesFarDaysAsTheyWere() {
        Scenario slipped = SCHEDULE.withBlocks(SCHEDULE.blocks().stream()
                .map(block -> block.depart() >= 20 && block.depart() < 24
                        ? block.staying(block.arrive(), block.depart() + 6)
                        : block)
                .toList());
        Plan repaired = repaired(slipped);

        Plan adjusted = adjust(slipped, repaired).orElseThrow();

        assertThat(adjusted.score().lifts()).isLessThan(repaired.score().lifts());
        assertThat(after(110, adjusted.moves())).isNotEmpty().isEqualTo(after(110, EARLIER));
    }

    @Test
    void givesALiftedBlockThePlaceWithDaysToSpare() {
        Scenario before = Drawing.scenario("S", "a5 b12 c40\nx4 . .");
        Scenario slipped = Drawing.scenario("S", "a5 b12 c40\nx12 . .");
        List<Move> earlier = PlanRepair.fit(before, List.of());
        Plan repaired = Referee.pass(slipped, "repair", PlanRepair.fit(slipped, earlier));

        Plan adjusted = new Adjustment(slipped, earlier, repaired, SlipPreset.LATE_NEWS.model())
                .run()
                .orElseThrow();

        assertThat(adjusted.moves())
                .filteredOn(move -> move.kind().extraLift())
                .extracting(Move::to)
                .containsExactly(Drawing.cell("B3"));
    }

    @Test
    void doesNothingIfNoLiftWasAdded() {
        assertThat(adjust(SCHEDULE, repaired(SCHEDULE))).isEmpty();
    }

    private static Plan repaired(Scenario scenario) {
        return Referee.pass(scenario, "repair", PlanRepair.fit(scenario, EARLIER));
    }

    private static Optional<Plan> adjust(Scenario scenario, Plan repaired) {
        return new Adjustment(scenario, EARLIER, repaired, SlipPreset.LATE_NEWS.model()).run();
    }

    private static List<Move> after(int period, List<Move> moves) {
        return moves.stream().filter(move -> move.period() > period).toList();
    }
}
