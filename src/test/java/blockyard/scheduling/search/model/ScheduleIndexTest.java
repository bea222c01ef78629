package blockyard.scheduling.search.model;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.YardIndex;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Closure;
import blockyard.yard.Drawing;
import blockyard.yard.Scenario;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScheduleIndexTest {
    @Test
    void hasAStageOnlyForPeriodsInWhichSomethingHappens() {
        Scenario scenario = Drawing.scenario("S", "a30 .", Block.arriving("x", 5, 12), Block.arriving("through", 8, 8))
                .withClosures(List.of(new Closure(new Cell(1, 2), 20, 21)));

        ScheduleIndex schedule = new ScheduleIndex(scenario);

        assertThat(IntStream.rangeClosed(0, schedule.lastStage()).map(schedule::period))
                .containsExactly(0, 1, 5, 12, 20, 22, 30);
        assertThat(schedule.stageFrom(6)).isEqualTo(schedule.depart(schedule.number("x")));
        assertThat(schedule.number("through")).isEqualTo(YardIndex.NONE);
    }

    @Test
    void admitsTheFirstToLeaveAndTheOthersWhenThereIsRoom() {
        ScheduleIndex schedule = new ScheduleIndex(
                Drawing.scenario("S", ".", Block.arriving("late", 1, 3), Block.arriving("soon", 1, 2)));

        assertThat(schedule.admissions(1))
                .isDeepEqualTo(new int[][] {{}, {schedule.number("soon")}, {schedule.number("late")}, {}});
    }
}
