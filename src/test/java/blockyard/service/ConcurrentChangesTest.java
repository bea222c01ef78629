package blockyard.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import blockyard.record.Conflict;
import blockyard.record.Logbook;
import blockyard.record.WorkOrder;
import blockyard.record.saved.Role;
import blockyard.record.saved.Run;
import blockyard.record.saved.StoredScenario;
import blockyard.scheduling.catalog.Planners;
import blockyard.service.daily.Changes;
import blockyard.store.Contents;
import blockyard.store.Interleaving;
import blockyard.store.RecordStore;
import blockyard.store.StoredRecord;
import blockyard.study.Study;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Referee;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Two users at once. Most tests let the second act after each SQL statement of the first in turn. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ConcurrentChangesTest {
    private static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);
    private static final Cell LAST_CELL = new Cell(1, 4);
    private static final Scenario TWO_BLOCKS =
            Scenario.of(Yard.of(1, 4, Side.S), List.of(Block.arriving("a", 1, 4), Block.arriving("b", 1, 5)));

    private static Services site;

    @BeforeAll
    static void start(@TempDir Path folder) {
        site = new Services(folder);
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @Test
    void aPlanIsRepairedBeforeAnythingIsWrittenOrOtherScenariosAreHeldUp() {
        long id = underWay();
        long other = underWay();

        site.scenarios.change(id, change -> {
            site.scenarios.edit(change, "", Changes.moveDates(TWO_BLOCKS, "a", null, 7));
            assertThat(change.record().orElseThrow().plan().moves()).anyMatch(move -> move.period() == 7);

            return CompletableFuture.supplyAsync(() -> {
                        assertThat(site.workdays.logbook(id).orders(7)).isEmpty();
                        return site.workdays.tick(other, move(other, 0), null, "");
                    })
                    .join();
        });

        assertThat(site.workdays.logbook(id).orders(7)).hasSize(1);
        assertThat(site.workdays.logbook(other).events()).hasSize(1);
    }

    @Test
    void aChangeWhoseLastWriteFailsLeavesNothing() {
        long id = underWay();
        Contents rows = Contents.of(site.database);
        Logbook logbook = site.workdays.logbook(id);

        assertThatThrownBy(() -> site.scenarios.change(id, change -> {
                    site.scenarios.edit(change, "", Changes.moveDates(TWO_BLOCKS, "a", null, 7));
                    change.write(() -> Refusal.unless(false, "planning.noPlan"));
                    return true;
                }))
                .isInstanceOf(Refusal.class);

        assertThat(Contents.of(site.database).changedSince(rows)).isEmpty();
        assertThat(site.workdays.logbook(id)).isEqualTo(logbook);
        site.scenarios.edit(id, site.scenarios.get(id).version(), "", Changes.moveDates(TWO_BLOCKS, "a", null, 8));
        assertThat(site.workdays.logbook(id).orders(8)).hasSize(1);
    }

    @Test
    void aChangeCannotBeNestedInAnother() {
        long id = site.create(TWO_BLOCKS);

        assertThatThrownBy(() ->
                        site.scenarios.change(id, change -> site.scenarios.editNewest(id, "", Edit.rename("East"))))
                .isInstanceOf(IllegalStateException.class);
    }

    @Test
    void readsNeverWaitForAChange() {
        inEveryOrder(order -> {
            long id = underWay();
            Edit later = Changes.moveDates(TWO_BLOCKS, "a", null, 7);

            order.run(() -> site.scenarios.editNewest(id, "", later), () -> {
                assertThat(new RecordStore(site.database).find(id))
                        .as("with nothing cached")
                        .isPresent();
                assertThat(site.workdays.logbook(id).orders(1)).hasSize(2);
                assertThat(site.runs.timeline(working(id)).moves(1)).hasSize(2);
                assertThat(site.revisions.history(id, false, 0, 9)).isNotEmpty();
            });

            assertThat(order.secondWaited()).isFalse();
        });
    }

    @Test
    void aReadSeesTheRecordWhollyBeforeOrAfterAChange() {
        inEveryOrder(order -> {
            long id = underWay();
            site.workdays.tick(id, move(id, 0), null, "");
            StoredRecord before = new RecordStore(site.database).find(id).orElseThrow();
            List<StoredRecord> read = new ArrayList<>();

            order.run(
                    () -> read.add(new RecordStore(site.database).find(id).orElseThrow()),
                    () -> site.workdays.close(id, 1, List.of(), 2, ""));

            assertThat(read.get(0))
                    .isIn(before, new RecordStore(site.database).find(id).orElseThrow());
        });
    }

    @Test
    void aTickDuringAnEditIsNotLost() {
        inEveryOrder(order -> {
            long id = underWay();
            String move = move(id, 1);

            order.run(
                    () -> site.scenarios.editNewest(id, "", Changes.moveDates(TWO_BLOCKS, "a", null, 7)),
                    () -> site.workdays.tick(id, move, null, ""));

            Logbook logbook = site.workdays.logbook(id);
            assertThat(logbook.orders(1)).filteredOn(WorkOrder::done).hasSize(1);
            assertThat(logbook.orders(7)).hasSize(1);
        });
    }

    @Test
    void ofTwoEditsToOneVersionExactlyOneIsSaved() {
        inEveryOrder(order -> {
            long id = site.create(TWO_BLOCKS);
            List<Throwable> outcomes = new CopyOnWriteArrayList<>();

            order.run(
                    () -> outcomes.add(catchThrowable(() -> site.scenarios.edit(id, 1, "", Edit.rename("East")))),
                    () -> outcomes.add(catchThrowable(() -> site.scenarios.edit(id, 1, "", Edit.rename("West")))));

            assertThat(outcomes).containsOnlyOnce((Throwable) null).hasAtLeastOneElementOfType(Conflict.class);
            assertThat(site.scenarios.get(id).version()).isEqualTo(2);
        });
    }

    @Test
    void noPlanIsChosenOnceTheRecordHasBeenOpenedFromAnother() {
        inEveryOrder(order -> {
            long id = site.create(TWO_BLOCKS);
            Run other = site.outcome(site.start(
                    id,
                    Services.planner("last cell", (scenario, request) -> {
                        Scenario pinned = Changes.pin(TWO_BLOCKS.site(), "a", LAST_CELL)
                                .change()
                                .apply(scenario);
                        var moves = Planners.named(Planners.BASELINE)
                                .plan(pinned, request)
                                .moves();
                        return Referee.pass(scenario, "last cell", moves);
                    }),
                    Duration.ZERO));
            plan(id);
            assertThat(site.runs.timeline(other).moves(1))
                    .isNotEqualTo(site.runs.timeline(working(id)).moves(1));

            order.run(
                    () -> doneOrRefused(Refusal.class, () -> site.runs.choose(other)),
                    () -> site.workdays.open(id, 1, MONDAY, ""));

            assertThat(site.runs.timeline(working(id)).plan().moves())
                    .isEqualTo(site.workdays.logbook(id).remaining());
        });
    }

    @Test
    void aReplanDoesNotOfferAPinThatWasRemovedMeanwhile() {
        inEveryOrder(order -> {
            long id = underWay();
            site.scenarios.editNewest(id, "", Changes.pin(TWO_BLOCKS.site(), "a", LAST_CELL));
            List<Run> proposed = new ArrayList<>();

            order.run(
                    () -> proposed.add(site.replans.propose(id, null, Duration.ZERO)),
                    () -> site.scenarios.editNewest(id, "", Changes.pin(TWO_BLOCKS.site(), "a", null)));

            assertThat(site.replans.pin(site.outcome(proposed.get(0)))).isEmpty();
        });
    }

    @Test
    void aWriteToAScenarioThatWasJustDeletedIsNotFound() {
        StoredScenario stored = site.scenarios.get(site.create(TWO_BLOCKS));
        long id = stored.id();
        site.scenarios.delete(id);

        assertThat(List.<Runnable>of(
                        () -> site.runs.startFirst(stored),
                        () -> site.links.reissue(id, Role.CREW),
                        () -> site.revisions.offer(id, TWO_BLOCKS),
                        () -> site.studies.ask(new Study.Design(Study.Kind.YARDS, "paper", 1, 1, 1), stored, "")))
                .allSatisfy(write -> assertThatThrownBy(write::run).isInstanceOf(NotFound.class));
    }

    private static void inEveryOrder(Consumer<Interleaving> test) {
        int statement = 0;
        Interleaving order;
        do {
            order = new Interleaving(site.database, ++statement);
            test.accept(order);
        } while (order.paused());
        assertThat(statement).as("orders tried").isGreaterThan(2);
    }

    private static void doneOrRefused(Class<? extends Refusal> refusal, Runnable action) {
        Throwable thrown = catchThrowable(action::run);
        if (thrown != null) {
            assertThat(thrown).isInstanceOf(refusal);
        }
    }

    private static void plan(long id) {
        site.outcome(site.start(id, Planners.named(Planners.BASELINE), Duration.ZERO));
    }

    private static long underWay() {
        long id = site.create(TWO_BLOCKS);
        plan(id);
        site.workdays.open(id, 1, MONDAY, "");
        return id;
    }

    private static Run working(long id) {
        return site.runs.working(site.scenarios.get(id)).orElseThrow();
    }

    private static String move(long id, int index) {
        return site.workdays.logbook(id).orders(1).get(index).id();
    }
}
