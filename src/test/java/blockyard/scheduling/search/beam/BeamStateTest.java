package blockyard.scheduling.search.beam;

import static blockyard.scheduling.search.Problems.problem;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.search.model.YardProblem;
import blockyard.yard.Drawing;
import org.junit.jupiter.api.Test;

class BeamStateTest {
    @Test
    void hasTheSameHashWhenEquallyDeepLanesTradePlaces() {
        assertThat(state("a2 c4\nb3 .").hash())
                .isEqualTo(state("c4 a2\n. b3").hash())
                .isNotEqualTo(state("b3 c4\na2 .").hash());
    }

    @Test
    void knowsTheHashOfASuccessorBeforeMakingIt() {
        BeamState state = state("a2 c4\nb3 .");
        long expected = state.hash() + state.hashChangeOfLift(0, 1) + state.hashChangeOfSetDown(1, 1, state.front(0));

        state.apply(Decision.of(1, 0, 1, 1));

        assertThat(state.hash())
                .isEqualTo(expected)
                .isEqualTo(state("a2 c4\n. b3").hash());
        assertThat(state.lifts).isEqualTo(1);
    }

    @Test
    void digsOutABuriedGapOnlyForAnArrivalThatHasNoOtherCell() {
        BeamState undisturbed = state(".\na5");
        BeamState needed = state(".\na5");

        undisturbed.begin(1, new int[0]);
        needed.begin(1, new int[] {2});

        assertThat(undisturbed.deadline(0)).isEqualTo(2);
        assertThat(needed.deadline(0)).isEqualTo(1);
    }

    private static BeamState state(String drawing) {
        YardProblem problem = problem(Drawing.scenario("S", drawing));
        return new BeamState(problem, new Reservations(problem));
    }
}
