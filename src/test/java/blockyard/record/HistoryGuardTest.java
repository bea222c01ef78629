package blockyard.record;

import static blockyard.yard.Drawing.cell;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blockyard.service.Edit;
import blockyard.service.ScheduleEdits;
import blockyard.service.YardEdits;
import blockyard.service.daily.Changes;
import blockyard.service.daily.Revision;
import blockyard.yard.Block;
import blockyard.yard.Closure;
import blockyard.yard.Drawing;
import blockyard.yard.Message;
import blockyard.yard.Scenario;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** It is 3 March. Block a has left, b and c stand in the yard, and x and y are still to come. */
class HistoryGuardTest {
    private final Scenario scenario = Drawing.scenario(
                    "S", "a1 b6 c7 .", Block.arriving("x", 4, 8), Block.arriving("y", 5, 8))
            .withStart(LocalDate.of(2026, 3, 1))
            .withClosures(List.of(new Closure(cell("A4"), 2, 3)));
    private final HistoryGuard past =
            new HistoryGuard(LogbookTest.tick(LogbookTest.open(scenario), 1).closeUntil(3), Set.of("a"));

    @Test
    void noEditContradictsWhatHasHappened() {
        refuses(Changes.moveDates(scenario, "a", null, 5), "Block a has left the yard");
        refuses(ScheduleEdits.delete("a"), "Block a has left the yard");
        refuses(ScheduleEdits.delete("b"), "Block b is in the yard");
        refuses(Changes.moveDates(scenario, "b", null, 2), "departure before 3 Mar 2026");
        refuses(Changes.moveDates(scenario, "x", 2, null), "arrival before 3 Mar 2026");
        refuses(ScheduleEdits.add(new ScheduleEdits.Entry("z", 1, 5, "")), "arrival before 3 Mar 2026");
        refuses(new YardEdits(scenario.site(), "").stand(cell("A4"), "b", null), "its arrival cannot change");
        refuses(Changes.close(scenario, new Closure(cell("A1"), 2, 4)), "Closures before 3 Mar 2026");
        refuses(ScheduleEdits.startOn(LocalDate.of(2026, 4, 1)), "first day cannot change");
        refuses(new YardEdits(scenario.site(), "").reshape(1, 3, Map.of()), "cannot be made smaller");
    }

    @Test
    void theFutureIsOpen() {
        for (Edit edit : List.of(
                Changes.moveDates(scenario, "b", null, 3),
                Changes.moveDates(scenario, "x", 3, 20),
                ScheduleEdits.delete("y"),
                Changes.reopen(scenario.site(), cell("A4"), 2, 3),
                Changes.pin(scenario.site(), "b", cell("A1")))) {
            assertThatCode(() -> past.requireKept(edit.change().apply(scenario)))
                    .doesNotThrowAnyException();
        }
    }

    @Test
    void anUploadedScheduleIsComparedByDateAndTheRecordWins() {
        Scenario file = Scenario.of(
                        scenario.yard(),
                        List.of(Block.arriving("b", 1, 9), Block.arriving("x", 3, 7), Block.arriving("z", 1, 4)))
                .withStart(LocalDate.of(2026, 3, 2));
        Revision revision = Revision.uploaded(scenario, past, file);

        assertThat(revision.added()).containsExactly(Block.arriving("z", 3, 5));
        assertThat(revision.moved())
                .extracting(Revision.Moved::after)
                .containsExactly(Block.standing("b", cell("A2"), 10));
        assertThat(revision.dropped()).extracting(Block::id).containsExactly("y");
        assertThat(revision.exceptions().stream().map(Message::key))
                .containsExactly("daily.revision.standing", "daily.revision.late");
        assertThat(revision.result().blocks()).extracting(Block::id).containsExactly("a", "b", "c", "x", "z");
    }

    @Test
    void anUploadKeepsTheNotesAndPinsThatItDoesNotGive() {
        Block noted = new Block("x", 4, 8, null, cell("A1"), "wet paint", false);
        Scenario present = scenario.withBlocks(List.of(noted, Block.arriving("y", 5, 8)));
        Block pinned = Block.arriving("y", 5, 8).pinnedTo(cell("A2"));
        Scenario file = scenario.withBlocks(List.of(Block.arriving("x", 4, 8), pinned));

        assertThat(Revision.uploaded(present, null, file).result().blocks()).containsExactly(noted, pinned);
    }

    @Test
    void aBlockThatCameEarlyCanBeGivenItsTrueDates() {
        HistoryGuard early = new HistoryGuard(LogbookTest.open(scenario).correct("y", cell("A4")), Set.of());
        Scenario corrected = Changes.moveDates(scenario, "y", 1, 3).change().apply(scenario);

        assertThatCode(() -> early.requireKept(corrected)).doesNotThrowAnyException();
        assertThat(Revision.uploaded(scenario, early, corrected).result()).isEqualTo(corrected);
    }

    @Test
    void restoringAVersionKeepsThePast() {
        Scenario earlier = Changes.moveDates(scenario, "a", null, 9).change().apply(scenario.withClosures(List.of()));
        Scenario restored = Revision.restored(scenario, past, earlier).result();

        assertThat(restored.blocks()).isEqualTo(scenario.blocks());
        assertThat(restored.closures()).containsExactly(new Closure(cell("A4"), 2, 2));
    }

    private void refuses(Edit edit, String reason) {
        assertThatThrownBy(() -> past.requireKept(edit.change().apply(scenario)))
                .hasMessageContaining(reason);
    }
}
