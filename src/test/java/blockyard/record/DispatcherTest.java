package blockyard.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Fleet;
import blockyard.yard.Fleets;
import blockyard.yard.Move;
import blockyard.yard.Particulars;
import blockyard.yard.RandomSites;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Transporter;
import blockyard.yard.Yard;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Six blocks leave from six lanes. Each takes 31 minutes, and two transporters have 100 each. B0 is too heavy for T2. */
class DispatcherTest {
    private static final LocalDate DAY = LocalDate.of(2027, 3, 1);
    private static final Scenario SCENARIO = Scenario.of(
                    Yard.of(1, 6, Side.S),
                    IntStream.range(0, 6)
                            .mapToObj(lane -> Block.standing("B" + lane, new Cell(1, lane + 1), 1)
                                    .with(new Particulars(null, lane == 0 ? 400.0 : 100.0, null, null, List.of())))
                            .toList())
            .withStart(DAY)
            .withFleet(Fleets.of(100 / 60.0, 500, 200));

    private Logbook logbook = open(SCENARIO);
    private Dispatch dispatch = dispatcher().begin(Optional.empty(), OptionalLong.empty());

    @Test
    void aTickOnTimeChangesNoOtherMove() {
        List<Duty> others = round("T2");

        tick(round("T1").get(0), 35);

        assertThat(round("T1")).extracting(Duty::start).containsExactly(31L, 62L);
        assertThat(round("T2")).isEqualTo(others);
    }

    @Test
    void aLateTickPutsTheTransportersOtherMovesBack() {
        List<String> blocks = blocks("T1");
        tick(round("T2").get(0), 31);

        tick(round("T1").get(0), 45);

        assertThat(blocks("T1")).isEqualTo(blocks.subList(1, 3));
        assertThat(round("T1")).extracting(Duty::start).containsExactly(45L, 76L);
        assertThat(round("T2"))
                .as("the first is under way")
                .extracting(Duty::start)
                .containsExactly(31L, 62L);
    }

    @Test
    void aTransporterThatIsStuckKeepsItsMoveAndLosesOneWhereThatSavesOvertime() {
        List<Duty> stuck = round("T2");
        tick(round("T1").get(0), 20);
        tick(round("T1").get(0), 30);
        tick(round("T1").get(0), 40);

        dispatch = dispatcher().redraw(dispatch, OptionalLong.of(70));

        assertThat(round("T2"))
                .hasSize(2)
                .first()
                .extracting(Duty::block, Duty::end)
                .containsExactly(stuck.get(0).block(), 70L);
        assertThat(round("T1")).extracting(Duty::start).containsExactly(70L);
    }

    @Test
    void aRetrieveThatIsTickedAtTheGateKeepsItsTransporterBusy() {
        tick(round("T1").get(0), 11);

        dispatch = dispatcher().redraw(dispatch, OptionalLong.of(12));

        assertThat(round("T1").get(0).start()).isEqualTo(31);
    }

    @Test
    void aMoveThatIsHandedOverStaysThereAndOneThatCannotBeIsRefused() {
        Duty given = round("T2").get(0);

        dispatch = dispatcher().handOver(dispatch, order(given.block()), "T1", OptionalLong.empty());
        dispatch = dispatcher().redraw(dispatch, OptionalLong.empty());

        assertThat(round("T1"))
                .filteredOn(Duty::handedOver)
                .extracting(Duty::block)
                .containsExactly(given.block());
        assertThatThrownBy(() -> dispatcher().handOver(dispatch, order("B0"), "T2", OptionalLong.empty()))
                .hasMessage("B0 weighs 400 t, and T2 carries no more than 200 t.");
    }

    @Test
    void aTransporterThatDropsOutKeepsOnlyWhatNoOtherCanCarry() {
        Fleet fleet = SCENARIO.site().fleet();
        logbook = logbook.changedTo(
                SCENARIO.withFleet(fleet.with(fleet.transporter("T1").outOfService(new Transporter.Outage(DAY, DAY)))));

        dispatch = dispatcher().redraw(dispatch, OptionalLong.of(5));

        assertThat(blocks("T1")).containsExactly("B0");
        assertThat(round("T2")).hasSize(5);
    }

    @Test
    void driversWhoKeepToTheirRoundsAndWaitWhenToldAreNeverRefusedATick() {
        Random random = new Random(4);
        int waited = 0;
        for (int trial = 0; trial < 30; trial++) {
            logbook = open(Fleets.random(RandomSites.draw(random, 4, 4), random, true));
            dispatch = dispatcher().begin(Optional.empty(), OptionalLong.empty());
            for (long now = 0; dispatch.duties().stream().anyMatch(duty -> !duty.done()); now += random.nextInt(60)) {
                List<Duty> next = logbook.scenario().site().fleet().transporters().stream()
                        .flatMap(each -> round(each.name()).stream().limit(1))
                        .toList();
                List<Duty> free =
                        next.stream().filter(duty -> duty.waitsFor().isEmpty()).toList();
                waited += next.size() - free.size();

                assertThat(free).as("somebody can go on").isNotEmpty();
                tick(free.get(random.nextInt(free.size())), now);
            }
            assertThat(logbook.orders(logbook.today())).allMatch(WorkOrder::done);
        }
        assertThat(waited).isPositive();
    }

    private static Logbook open(Scenario scenario) {
        List<Move> moves =
                new PaperPlanner().plan(scenario, PlanRequest.usual()).moves();
        return Logbook.open(scenario, moves, scenario.workingDay(Math.max(1, Math.min(3, scenario.horizon()))));
    }

    private Dispatcher dispatcher() {
        return new Dispatcher(logbook, logbook.today());
    }

    private void tick(Duty duty, long now) {
        int version = logbook.plan().version();
        logbook = new Ticks(logbook)
                .tick(
                        logbook.orders(logbook.today())
                                .get(dispatch.duties().indexOf(duty))
                                .id(),
                        null);
        dispatch = logbook.plan().version() == version
                ? dispatcher().follow(dispatch, OptionalLong.of(now))
                : dispatcher().redraw(dispatch, OptionalLong.of(now));
    }

    private WorkOrder order(String block) {
        return logbook.orders(1).stream()
                .filter(order -> order.move().block().equals(block))
                .findFirst()
                .orElseThrow();
    }

    /** A transporter's open duties. */
    private List<Duty> round(String name) {
        return dispatch.duties().stream()
                .filter(duty -> duty.by().equals(name) && !duty.done())
                .sorted(Comparator.comparingLong(Duty::start))
                .toList();
    }

    private List<String> blocks(String name) {
        return round(name).stream().map(Duty::block).toList();
    }
}
