package blockyard.service;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.exchange.ScenarioJson;
import blockyard.service.ScheduleEdits.Entry;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Closure;
import blockyard.yard.DaysOff;
import blockyard.yard.Distances.Road;
import blockyard.yard.Pace;
import blockyard.yard.RandomSites;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Size;
import blockyard.yard.Yard;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The property: an edit keeps all of a site that it does not touch. Most tests undo an edit and expect the original. */
class SiteEditsTest {
    private static final List<Scenario> SITES =
            IntStream.range(0, 80).mapToObj(seed -> draw(new Random(seed))).toList();

    @Test
    void growingAYardAndShrinkingItAgain() {
        undone((edits, yard) -> List.of(
                edits.reshape(yard.rows() + 1, yard.columns() + 2, Map.of()),
                edits.reshape(yard.rows(), yard.columns(), yard.reach())));
    }

    @Test
    void openingASideAndClosingACell() {
        undone((edits, yard) -> List.of(
                edits.setOpen(Side.E, true), edits.setOpen(Side.E, yard.open().contains(Side.E))));
        undone((edits, yard) -> List.of(
                edits.setClosed(yard.cell(0), true),
                edits.setClosed(yard.cell(0), yard.closed().contains(yard.cell(0)))));
    }

    @Test
    void settingTheGroundAndTheLotNames() {
        undone((edits, yard) -> List.of(
                edits.setGround(new Size(7, 9), 12.0, Map.of()),
                edits.setLots(List.of()),
                edits.setLots(yard.lots()),
                edits.setGround(yard.cellSize(), yard.maxWeight(), yard.gates())));
    }

    @Test
    void addingACopyOfAYardAndRemovingIt() {
        undone((edits, yard) ->
                List.of(SiteEdits.addYard(SiteEdits.copyOf(yard, "New"), ""), SiteEdits.removeYard("New")));
    }

    @Test
    void settingDistancesPaceAndDaysOff() {
        eachUndone(scenario -> List.of(
                SiteEdits.addDistances(List.of(new Road("Y1", "Paint", 1))),
                SiteEdits.setPace(new Pace(1, 2, 3, 4)),
                SiteEdits.setDaysOff(new DaysOff(Set.of(DayOfWeek.MONDAY), Set.of())),
                SiteEdits.replaceDistances(scenario.site().distances().roads()),
                SiteEdits.setPace(scenario.site().pace()),
                SiteEdits.setDaysOff(scenario.daysOff())));
    }

    @Test
    void editingTheSchedule() {
        eachUndone(scenario -> List.of(
                ScheduleEdits.add(new Entry("new", 1, 3, "")),
                ScheduleEdits.startOn(LocalDate.of(2030, 1, 1)),
                ScheduleEdits.delete("new"),
                ScheduleEdits.startOn(scenario.start())));
        eachUndone(scenario -> scenario.blocks().stream()
                .map(block -> ScheduleEdits.change(
                        block.id(),
                        new Entry(block.id(), block.at() == null ? block.arrive() : null, block.depart(), "")))
                .toList());
    }

    @Test
    void anEarlierFirstDayKeepsTheSiteAndWhatIsKnownOfEachBlock() {
        each((scenario, yard) -> {
            Scenario after =
                    apply(scenario, ScheduleEdits.add(new Entry("early", -1, 3, "")), ScheduleEdits.delete("early"));
            assertThat(after.site()).isEqualTo(scenario.site());
            assertThat(after.daysOff()).isEqualTo(scenario.daysOff());
            assertThat(after.blocks())
                    .isEqualTo(scenario.blocks().stream()
                            .map(block -> block.staying(block.arrive() + 2, block.depart() + 2))
                            .toList());
        });
    }

    @Test
    void savingAStandingBlockAgainKeepsItsSpan() {
        for (Scenario scenario : SITES) {
            for (Block block : scenario.blocks()) {
                Cell at = block.at();
                if (at != null) {
                    Scenario after =
                            apply(scenario, new YardEdits(scenario.site(), at.yard()).stand(at, block.id(), null));
                    assertThat(after.block(block.id())).isEqualTo(block);
                    assertThat(after.withBlocks(scenario.blocks())).isEqualTo(scenario);
                }
            }
        }
    }

    @Test
    void aRenameChangesTheNameWhereverItStandsAndNothingElse() {
        each((scenario, yard) -> assertThat(ScenarioJson.write(apply(scenario, SiteEdits.renameYard(yard.name(), "Z"))))
                .isEqualToIgnoringWhitespace(ScenarioJson.write(scenario).replace('"' + yard.name() + '"', "\"Z\"")));
    }

    @Test
    void aRemovalLosesNoBlockAndLeavesTheOtherYardsAlone() {
        each((scenario, yard) -> {
            Scenario after = apply(scenario, SiteEdits.removeYard(yard.name()));
            List<Yard> yards = scenario.site().yards();
            assertThat(ScenarioJson.write(after)).doesNotContain('"' + yard.name() + '"');
            assertThat(after.site().yards()).isEqualTo(yards.subList(1, yards.size()));
            assertThat(after.blocksById().keySet())
                    .isEqualTo(scenario.blocksById().keySet());
            assertThat(after.blocks())
                    .containsAll(scenario.blocks().stream()
                            .filter(block -> !block.toString().contains(yard.name()))
                            .toList());
        });
    }

    private interface YardSteps {
        List<Edit> of(YardEdits edits, Yard yard);
    }

    private static void undone(YardSteps steps) {
        eachUndone(scenario -> {
            Yard yard = scenario.site().yards().get(0);
            return steps.of(new YardEdits(scenario.site(), yard.name()), yard);
        });
    }

    private static void eachUndone(Function<Scenario, List<Edit>> steps) {
        each((scenario, yard) -> assertThat(
                        apply(scenario, steps.apply(scenario).toArray(Edit[]::new)))
                .isEqualTo(scenario));
    }

    /** An edit may be refused, as when it would strand a block, but enough must go through. */
    private static void each(BiConsumer<Scenario, Yard> check) {
        int accepted = 0;
        for (Scenario scenario : SITES) {
            try {
                check.accept(scenario, scenario.site().yards().get(0));
                accepted++;
            } catch (Refusal refusal) {
                assertThat(refusal.getMessage()).isNotBlank();
            }
        }
        assertThat(accepted).isGreaterThan(SITES.size() / 3);
    }

    private static Scenario apply(Scenario scenario, Edit... edits) {
        Scenario changed = scenario;
        for (Edit edit : edits) {
            changed = edit.change().apply(changed);
        }
        return changed;
    }

    /** With lot names, closures and a pin besides. */
    private static Scenario draw(Random random) {
        Scenario scenario = RandomSites.draw(random, 4, 8);
        Yard first = scenario.site().yards().get(0);
        List<List<String>> lots = IntStream.range(0, first.rows())
                .mapToObj(row -> IntStream.range(0, first.columns())
                        .mapToObj(column -> "L" + row + "-" + column)
                        .toList())
                .toList();
        Cell pin = first.usableCells().stream().reduce((one, last) -> last).orElse(null);
        return scenario.withYard(first.edit().lots(lots).build())
                .withClosures(scenario.site().yards().stream()
                        .map(yard -> new Closure(yard.cell(yard.cellCount() - 1), 2, 3))
                        .toList())
                .withBlocks(scenario.blocks().stream()
                        .map(block -> block.id().equals("B2") ? block.pinnedTo(pin) : block)
                        .toList());
    }
}
