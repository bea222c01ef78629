package blockyard.scheduling.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.DayRoster;
import blockyard.yard.Fleet;
import blockyard.yard.Fleets;
import blockyard.yard.Move;
import blockyard.yard.Particulars;
import blockyard.yard.RandomSites;
import blockyard.yard.Scenario;
import blockyard.yard.Score.FleetCost;
import blockyard.yard.Side;
import blockyard.yard.Site;
import blockyard.yard.SiteRecipe;
import blockyard.yard.Slot;
import blockyard.yard.Task;
import blockyard.yard.Transporter;
import blockyard.yard.Yard;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DayRostersTest {
    private record Day(Site site, LocalDate date, List<Task> tasks) {}

    @Test
    void aRosterIsLegalAndLiesBetweenTheBoundAndTheBaseline() {

        for (Day day : randomDays(25)) {
            DayRoster baseline = DayRosters.firstFree(day.site, day.date, day.tasks);
            DayRoster roster = DayRosters.quick(new DayProblem(day.site, day.date, day.tasks));
            OvertimeBound bound = OvertimeBound.of(day.site, day.date, day.tasks);

            assertThat(baseline.fault()).isEmpty();
            assertThat(roster.fault()).isEmpty();
            assertThat(FleetCost.BEST_FIRST.compare(roster.cost(), baseline.cost()))
                    .isNotPositive();
            assertThat(bound.minutes()).isLessThanOrEqualTo(roster.cost().overtime());
        }
    }

    @Test
    void theBoundSaysWhyADayCannotFit() {
        // Each retrieve takes 31 minutes; those of one lane follow each other at 11.
        assertThat(bound(Fleets.of(1, 500, 500), 4, false)).isEqualTo(new OvertimeBound(4, OvertimeBound.Cause.WORK));
        assertThat(bound(Fleets.of(1, 500, 100, 100), 3, false))
                .isEqualTo(new OvertimeBound(2, OvertimeBound.Cause.HEAVY_BLOCKS));
        assertThat(bound(Fleets.of(1, 500, 500, 500), 4, true))
                .isEqualTo(new OvertimeBound(5, OvertimeBound.Cause.SEQUENCE));
        assertThat(bound(Fleets.of(1, 500, 500, 500), 3, true).minutes()).isZero();
    }

    /** Blocks that leave from the front row, or all from one lane. The first two are heavy. */
    private static OvertimeBound bound(Fleet fleet, int count, boolean oneLane) {
        Map<String, Block> blocks = new HashMap<>();
        List<Move> moves = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            Cell cell = oneLane ? new Cell(4 - index, 1) : new Cell(4, 1 + index);
            Block block = Block.standing("B" + index, cell, 1)
                    .with(new Particulars(null, index < 2 ? 400.0 : 50.0, null, null, List.of()));
            blocks.put(block.id(), block);
            moves.add(Move.retrieve(1, block.id(), cell, Side.S));
        }
        Site site = Site.of(Yard.of(4, 4, Side.S)).withFleet(fleet);
        return OvertimeBound.of(site, null, Task.of(site, blocks, moves));
    }

    @Test
    void nearlyAllSmallDaysGetTheBestRosterThereIs() {
        List<Day> small = randomDays(40).stream()
                .filter(day -> day.tasks.size() >= 3 && day.tasks.size() <= 5)
                .toList();

        assertThat(small).hasSizeGreaterThan(20);
        int best = 0;
        for (Day day : small) {
            FleetCost optimum = exhaustive(day, new HashMap<>(), new HashMap<>());
            assertThat(OvertimeBound.of(day.site, day.date, day.tasks).minutes())
                    .isLessThanOrEqualTo(optimum.overtime());
            best += DayRosters.draw(day.site, day.date, day.tasks).cost().equals(optimum) ? 1 : 0;
        }
        // The search also weighs an even share of the overtime, which the score does not.
        assertThat(best).isGreaterThanOrEqualTo(small.size() * 9 / 10);
    }

    @Test
    void aBusyDayNeedsFarFewerEmptyMetresThanTheBaselineAndSharesItsOvertimeOut() {
        Day day = busyDay(4);
        DayRoster roster = DayRosters.draw(day.site, day.date, day.tasks);
        List<Long> ends = roster.rounds().values().stream()
                .map(round -> round.get(round.size() - 1).end())
                .sorted()
                .toList();

        assertThat(roster.cost().emptyMetres())
                .isLessThan(DayRosters.firstFree(day.site, day.date, day.tasks)
                                .cost()
                                .emptyMetres()
                        * 3
                        / 4);
        assertThat(ends.get(ends.size() - 1)).isLessThan(ends.get(0) * 3 / 2);
    }

    @Test
    void redrawingAGoodRosterChangesNothing() {
        Day day = busyDay(10);
        DayRoster roster = DayRosters.draw(day.site, day.date, day.tasks);

        assertThat(DayRosters.redraw(day.site, day.date, day.tasks, commitments(roster, 0), 0))
                .isEqualTo(roster);
    }

    @Test
    void whenATransporterDropsOutItsMovesGoToOthersAndMostOfTheirsStay() {
        Day day = busyDay(10);
        DayRoster before = DayRosters.draw(day.site, day.date, day.tasks);
        Fleet fleet = day.site.fleet();
        Site without = day.site.withFleet(
                fleet.with(fleet.transporter("T3").outOfService(new Transporter.Outage(day.date, day.date))));
        int now = 120;

        DayRoster after = DayRosters.redraw(without, day.date, day.tasks, commitments(before, now), now);

        assertThat(new DayRoster(day.site, day.date, day.tasks, after.slots()).fault())
                .isEmpty();
        int ofOthers = 0;
        int reassigned = 0;
        for (int task = 0; task < day.tasks.size(); task++) {
            Slot old = before.slots().get(task);
            Slot slot = after.slots().get(task);
            if (old.start() < now) {
                assertThat(slot).isEqualTo(old);
            } else {
                assertThat(slot.by()).isNotEqualTo("T3");
                assertThat(slot.start()).isGreaterThanOrEqualTo(now);
                ofOthers += old.by().equals("T3") ? 0 : 1;
                reassigned += old.by().equals("T3") || old.by().equals(slot.by()) ? 0 : 1;
            }
        }
        assertThat(reassigned).isLessThan(ofOthers / 4);
    }

    /** What would have started by now has begun. */
    private static Map<Integer, Commitment> commitments(DayRoster roster, int now) {
        Map<Integer, Commitment> commitments = new HashMap<>();
        for (Slot slot : roster.slots()) {
            commitments.put(
                    commitments.size(),
                    new Commitment(slot, slot.start() < now ? Commitment.Kind.BEGUN : Commitment.Kind.PLANNED));
        }
        return commitments;
    }

    /** Gives the tasks to transporters in every possible order, each as early as the rules allow. */
    private static FleetCost exhaustive(Day day, Map<Integer, Slot> slots, Map<String, Integer> last) {
        if (slots.size() == day.tasks.size()) {
            return new DayRoster(
                            day.site,
                            day.date,
                            day.tasks,
                            IntStream.range(0, slots.size())
                                    .mapToObj(slots::get)
                                    .toList())
                    .cost();
        }
        List<FleetCost> costs = new ArrayList<>();
        for (int index = 0; index < day.tasks.size(); index++) {
            Task task = day.tasks.get(index);
            if (slots.containsKey(index)
                    || !task.waits().stream().allMatch(wait -> slots.containsKey(wait.earlier()))) {
                continue;
            }
            long ready = task.waits().stream()
                    .mapToLong(wait -> slots.get(wait.earlier()).start() + wait.lag())
                    .reduce(0, Math::max);
            for (Transporter by : day.site.fleet().eligible(task.tonnes(), day.date)) {
                Integer before = last.get(by.name());
                long there = before == null
                        ? 0
                        : slots.get(before).start()
                                + day.tasks.get(before).minutes()
                                + day.site
                                        .pace()
                                        .emptyMinutes(day.site
                                                .distances()
                                                .metres(day.tasks.get(before).ends(), task.begins()));
                Map<String, Integer> next = new HashMap<>(last);
                next.put(by.name(), index);
                slots.put(index, new Slot(by.name(), Math.max(ready, there)));
                costs.add(exhaustive(day, slots, next));
                slots.remove(index);
            }
        }
        return costs.stream().min(FleetCost.BEST_FIRST).orElseThrow();
    }

    private static Day busyDay(int transporters) {
        return days(Fleets.mixed(new SiteRecipe(8, 0.7, 30, false, 1).scenario(), transporters)).stream()
                .max(Comparator.comparingInt(day -> day.tasks.size()))
                .orElseThrow();
    }

    private static List<Day> randomDays(int sites) {
        Random random = new Random(15);
        return IntStream.range(0, sites)
                .mapToObj(site -> Fleets.random(RandomSites.draw(random, 5, 6), random, true))
                .flatMap(scenario -> days(scenario).stream())
                .toList();
    }

    private static List<Day> days(Scenario scenario) {
        List<Day> days = new ArrayList<>();
        Move.byPeriod(new PaperPlanner().plan(scenario, PlanRequest.usual()).moves())
                .forEach((period, moves) -> days.add(new Day(
                        scenario.site(),
                        scenario.date(period),
                        Task.of(scenario.site(), scenario.blocksById(), moves))));
        return days;
    }
}
