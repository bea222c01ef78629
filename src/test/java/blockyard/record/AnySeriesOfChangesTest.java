package blockyard.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Remainder;
import blockyard.scheduling.search.SearchPlanner;
import blockyard.service.Edit;
import blockyard.service.ScheduleEdits;
import blockyard.service.daily.Changes;
import blockyard.service.daily.Revision;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Closure;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.PlacementRule;
import blockyard.yard.RandomScenarios;
import blockyard.yard.RandomSites;
import blockyard.yard.Referee;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.YardState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** Staff do whatever the pages allow, in any order and at any time of day. */
class AnySeriesOfChangesTest {
    @Property(tries = 150, seed = "5")
    void theRecordAndTheNewPlanReplayLegally(@ForAll long seed) {
        Random random = new Random(seed);
        work(random, RandomScenarios.draw(random, 5, 8), 1);
    }

    /** Places and edits drawn at random are refused more often here. */
    @Property(tries = 120, seed = "6")
    void soTheyDoOnAWholeSite(@ForAll long seed) {
        Random random = new Random(seed);
        work(random, RandomSites.draw(random, 4, 8), 0.3);
    }

    @Property(tries = 60, seed = "7")
    void soTheyDoWhereTransportersTurn(@ForAll long seed) {
        Random random = new Random(seed);
        Scenario drawn = random.nextBoolean() ? RandomScenarios.draw(random, 5, 8) : RandomSites.draw(random, 4, 8);
        work(random, RandomSites.withTurns(drawn, random), 0.3);
    }

    private static void work(Random random, Scenario scenario, double leastPercent) {
        if (scenario.blocks().isEmpty() || scenario.site().capacity() == 0) {
            return;
        }
        Staff staff = new Staff(random, scenario);
        for (int step = 0; step < 60; step++) {
            Statistics.collect(staff.act());
            staff.replay();
        }
        Statistics.coverage(share -> List.of(
                        "tick", "elsewhere", "undo", "correct", "close", "change", "upload", "replan")
                .forEach(action -> share.check(action).percentage(percent -> percent > leastPercent)));
    }

    private static final class Staff {
        private final Random random;
        private final Scenario original;
        private final List<YardEvent> closedDays = new ArrayList<>();
        private final Map<Integer, WorkPlan> plans = new HashMap<>();
        private final Map<String, Place> firstMorning;
        private Logbook logbook;

        Staff(Random random, Scenario scenario) {
            this.random = random;
            this.original = scenario;
            this.logbook = Logbook.open(scenario, List.of(), scenario.workingDay(1));
            this.firstMorning = logbook.morning();
        }

        /** Does one thing and names it, unless it is refused or has no effect. */
        String act() {
            Logbook before = logbook;
            plans.put(before.plan().version(), before.plan());
            try {
                String action = attempt();
                return logbook.equals(before) && !action.equals("replan") ? "nothing" : action;
            } catch (Refusal refusal) {
                return "refused";
            }
        }

        private String attempt() {
            Ticks ticks = new Ticks(logbook);
            List<WorkOrder> orders = logbook.orders(logbook.today());
            List<WorkOrder> open =
                    orders.stream().filter(order -> !order.done()).toList();
            int dice = random.nextInt(20);
            if (dice < 7 && !open.isEmpty()) {
                logbook = ticks.tick((dice < 5 ? open.get(0) : any(open)).id(), null);
                return "tick";
            } else if (dice < 10 && !open.isEmpty()) {
                logbook = ticks.tick(any(open).id(), anyCell());
                return "elsewhere";
            } else if (dice < 12 && orders.size() > open.size()) {
                logbook = ticks.undo(
                        any(orders.stream().filter(WorkOrder::done).toList()).id(), plans::get);
                return "undo";
            } else if (dice < 14) {
                List<YardEvent> events = logbook.events();
                logbook = logbook.closeUntil(logbook.scenario().workingDay(logbook.today() + 1));
                closedDays.addAll(events);
                return "close";
            } else if (dice == 14) {
                logbook = logbook.correct(anyBlock().id(), random.nextInt(5) == 0 ? null : anyCell());
                return "correct";
            } else if (dice == 15) {
                Scenario file = Scenario.of(
                        original.site(),
                        RandomScenarios.draw(random, 3, 12).blocks().stream()
                                .filter(block -> block.at() == null)
                                .toList());
                Scenario merged = Revision.uploaded(logbook.scenario(), past(), random.nextBoolean() ? file : original)
                        .result();
                assertThatCode(() -> past().requireKept(merged)).doesNotThrowAnyException();
                logbook = logbook.changedTo(merged);
                return "upload";
            } else if (dice == 16) {
                replan();
                return "replan";
            }
            Scenario changed = anyEdit().change().apply(logbook.scenario());
            past().requireKept(changed);
            logbook = logbook.changedTo(changed);
            return "change";
        }

        private void replan() {
            RemainingProblem problem = logbook.remainingProblem();
            PlanRequest request = PlanRequest.within(Budget.ofSteps(2_000))
                    .aimingAt(PlanRequest.Aim.FEW_CHANGES)
                    .startingFrom(problem.repair(logbook.referenceMoves()).moves());
            logbook = logbook.ordering(
                    problem.orders(problem.adopt(new SearchPlanner().plan(problem.scenario(), request))));
        }

        private Edit anyEdit() {
            Scenario scenario = logbook.scenario();
            int day = Math.max(1, logbook.today() - 1 + random.nextInt(4));
            int later = day + random.nextInt(5);
            return switch (random.nextInt(7)) {
                case 0 -> Changes.moveDates(scenario, anyBlock().id(), day, later);
                case 1 ->
                    Changes.add(
                            new ScheduleEdits.Entry("N" + random.nextInt(), day, later, ""),
                            anyBlock().particulars());
                case 2 -> ScheduleEdits.delete(anyBlock().id());
                case 3 -> Changes.close(scenario, new Closure(anyCell(), day, later));
                case 4 -> Changes.pin(scenario.site(), anyBlock().id(), random.nextInt(4) == 0 ? null : anyCell());
                default -> Changes.moveDates(scenario, anyBlock().id(), null, later);
            };
        }

        /** From the first day on: every move is possible when it is made, and the referee passes all from tomorrow. */
        void replay() {
            Scenario scenario = logbook.scenario().asWorked();
            YardState yard = new YardState(original.site(), firstMorning);
            for (YardEvent event : events()) {
                if (event instanceof YardEvent.Done done) {
                    // A closure may have been entered after a move of its first day was made.
                    yard.close(Set.copyOf(scenario.closures().stream()
                            .filter(closure -> closure.covers(done.made().period())
                                    && closure.first() < done.made().period())
                            .map(Closure::cell)
                            .toList()));
                    yard.apply(done.made());
                    assertThat(scenario.dayOff(done.made().period())).isFalse();
                } else {
                    event.enterIn(yard);
                }
            }
            assertThat(yard.places()).isEqualTo(logbook.yard().places());
            if (logbook.plan().trouble() != null) {
                assertThat(logbook.plan().trouble().key()).matches("(fitting|yard\\.misfit)\\..*");
                return;
            }
            assertThat(logbook.remainingProblem().score(logbook.remaining()).lifts())
                    .isEqualTo(logbook.remaining().stream()
                            .filter(move -> move.kind().extraLift())
                            .count());
            int today = logbook.today();
            Map<String, Block> blocks = scenario.blocksById();
            yard.close(scenario.closedIn(today));
            for (Move move : logbook.remaining().stream()
                    .filter(move -> move.period() == today)
                    .toList()) {
                yard.apply(move);
                Block block = blocks.get(move.block());
                assertThat(move.target() == null || PlacementRule.permit(block, scenario.site(), move.target()))
                        .isTrue();
                assertThat(move.kind() != Move.Kind.STORE || block.needsCellAfter(today))
                        .isTrue();
                assertThat(move.kind() != Move.Kind.RETRIEVE || block.depart() <= today)
                        .isTrue();
            }
            assertThat(yard.parked()).isEmpty();
            yard.places().forEach((id, place) -> {
                assertThat(blocks.get(id).depart() > today || everParkedToday(id))
                        .isTrue();
                assertThat(blocks.get(id).pin()).isIn(null, place.cell());
                assertThat(place.cells()).noneMatch(scenario.closedIn(today)::contains);
            });
            Remainder rest = Remainder.of(scenario, today + 1, yard.places());
            assertThat(LiftReasons.of(scenario, logbook.remaining())).hasSize((int) logbook.remaining().stream()
                    .filter(move -> move.kind().extraLift())
                    .count());
            Referee.score(rest.scenario(), rest.fromWhole(logbook.remaining()));
        }

        private boolean everParkedToday(String block) {
            return logbook.orders(logbook.today()).stream()
                    .anyMatch(order -> order.done()
                            && order.move().kind() == Move.Kind.PARK
                            && order.move().block().equals(block));
        }

        private HistoryGuard past() {
            Set<String> retrieved = new HashSet<>();
            for (YardEvent event : events()) {
                if (event instanceof YardEvent.Done done && done.made().kind() == Move.Kind.RETRIEVE) {
                    retrieved.add(event.block());
                }
            }
            return new HistoryGuard(logbook, retrieved);
        }

        private List<YardEvent> events() {
            List<YardEvent> events = new ArrayList<>(closedDays);
            events.addAll(logbook.events());
            return events;
        }

        private Block anyBlock() {
            List<Block> blocks = logbook.scenario().blocks();
            return any(blocks.isEmpty() ? original.blocks() : blocks);
        }

        private Cell anyCell() {
            return any(original.site().yards().stream()
                    .flatMap(yard -> yard.usableCells().stream())
                    .toList());
        }

        private <T> T any(List<T> choices) {
            return choices.get(random.nextInt(choices.size()));
        }
    }
}
