package blockyard.record;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.catalog.Planners;
import blockyard.yard.Block;
import blockyard.yard.Move;
import blockyard.yard.RandomScenarios;
import blockyard.yard.Scenario;
import blockyard.yard.YardState;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TimelineTest {
    @Provide
    Arbitrary<Timeline> timelines() {
        return RandomScenarios.upTo(4, 20)
                .map(scenario -> new Timeline(scenario, Planners.named("paper").plan(scenario, PlanRequest.usual())));
    }

    @Property(seed = "5", tries = 60)
    void everyMomentIsWhatAReplayFromTheStartGives(@ForAll("timelines") Timeline timeline) {
        YardState replay = YardState.atStart(timeline.scenario());
        int made = 0;
        for (int period = 1; period <= timeline.periods(); period++) {
            for (Move move : timeline.moves(period)) {
                assertThat(move.period()).isEqualTo(period);
                replay.apply(move);
                assertThat(timeline.placesAfterMoves(++made)).isEqualTo(replay.places());
            }
            assertThat(timeline.placesAfter(period)).isEqualTo(replay.places());
        }
        assertThat(made).isEqualTo(timeline.plan().moves().size());
    }

    @Property(seed = "6", tries = 60)
    void staysAndWaitsAddUpToThePlan(@ForAll("timelines") Timeline timeline) {
        Scenario scenario = timeline.scenario();
        int moves = 0;
        for (Block block : scenario.blocks()) {
            moves += timeline.movesOf(block).size();
        }
        assertThat(moves).isEqualTo(timeline.plan().moves().size());
        assertThat(timeline.waits().stream()
                        .mapToInt(wait -> wait.last() - wait.first() + 1)
                        .sum())
                .isEqualTo(timeline.plan().score().waiting());
    }
}
