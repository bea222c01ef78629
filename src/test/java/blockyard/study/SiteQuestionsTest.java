package blockyard.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blockyard.scheduling.Progress;
import blockyard.study.Setting.Topic;
import blockyard.study.Study.Design;
import blockyard.study.Study.Kind;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Distances;
import blockyard.yard.Distances.Road;
import blockyard.yard.Particulars;
import blockyard.yard.RandomSites;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Site;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The what-if questions on a site of several yards. */
class SiteQuestionsTest {
    private static final Site SITE = Site.of(
                    Yard.of(1, 3, Side.S).edit().name("Near").build(),
                    Yard.of(1, 2, Side.S).edit().name("Far").maxWeight(300.0).build())
            .withDistances(new Distances(List.of(
                    new Road("Paint", "Near", 160), new Road("Paint", "Far", 1_960), new Road("Near", "Far", 960))));

    @Test
    void withoutTheNearYardABlockDrivesFurther() {
        List<Finding> findings = run(Kind.WITHOUT, Scenario.of(SITE, List.of(fromPaint("a", 100))), "Near");

        assertThat(means(findings, Measure.MINUTES)).containsExactly(3.0, 30.0);
        assertThat(means(findings, Measure.CAPACITY)).containsExactly(5.0, 2.0);
    }

    @Test
    void blocksWaitIfTheOtherYardsAreTooSmall() {
        Scenario three = Scenario.of(SITE, List.of(fromPaint("a", 100), fromPaint("b", 100), fromPaint("c", 100)));

        assertThat(means(run(Kind.WITHOUT, three, "Near"), Measure.WAITING)).containsExactly(0.0, 2.0);
    }

    @Test
    void aBlockThatStandsThereCostsALiftAndTheRoadToAnotherYard() {
        Cell cell = new Cell(1, 1, "Near");
        Scenario standing =
                Scenario.of(SITE, List.of(Block.standing("a", cell, 3).pinnedTo(cell)));

        List<Finding> findings = run(Kind.WITHOUT, standing, "Near");

        assertThat(means(findings, Measure.LIFTS)).containsExactly(0.0, 1.0);
        assertThat(means(findings, Measure.MINUTES)).containsExactly(1.0, 30.0 + 15);
        assertThat(findings.get(1).figure(Measure.UNPINNED).mean()).isOne();
    }

    @Test
    void blocksThatNoOtherYardCanOrMayTakeAreNamedAndLeftOutOfBothPlans() {
        Block listed = Block.arriving("listed", 1, 3).with(new Particulars(null, null, null, null, List.of("Near")));
        Scenario scenario = Scenario.of(SITE, List.of(fromPaint("light", 100), fromPaint("heavy", 400), listed));

        List<Finding> findings = run(Kind.WITHOUT, scenario, "Near");

        assertThat(findings.get(1).setting().site()).isEqualTo(new Setting.OnSite("Near", List.of("listed", "heavy")));
        assertThat(means(findings, Measure.PEAK)).containsExactly(1.0, 1.0);
    }

    @Test
    void aQuestionAboutOneYardMustSayWhich() {
        Scenario scenario = Scenario.of(SITE, List.of(fromPaint("a", 100)));

        assertThatThrownBy(() -> run(Kind.YARDS, scenario, "")).hasMessageContaining("Near, Far");
        assertThatThrownBy(() -> run(Kind.WITHOUT, scenario, "West")).hasMessageContaining("West");
        assertThatThrownBy(() -> run(Kind.WITHOUT, scenario.withSite(Site.of(SITE.yard("Near"))), "Near"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("only one yard");
    }

    @Property(seed = "6", tries = 40)
    void anySiteGetsItsAnswers(@ForAll long seed) {
        Scenario scenario = RandomSites.draw(new Random(seed), 4, 5);
        Assume.that(
                scenario.site().severalYards() && Arrays.stream(scenario.load()).sum() > 0);

        assertThat(run(Kind.YARDS, scenario, "Y1").get(0).setting().topic()).isEqualTo(Topic.TODAY);
        assertThat(run(Kind.WITHOUT, scenario, "Y1")).hasSize(2);
        assertThat(run(Kind.SLIPS, scenario, "")).hasSize(4);
    }

    private static Block fromPaint(String id, double tonnes) {
        return Block.arriving(id, 1, 3).with(new Particulars(null, tonnes, "Paint", null, List.of()));
    }

    private static List<Double> means(List<Finding> findings, Measure measure) {
        return findings.stream().map(finding -> finding.figure(measure).mean()).toList();
    }

    private static List<Finding> run(Kind kind, Scenario scenario, String yard) {
        List<Finding> findings = new ArrayList<>();
        new Study(new Design(kind, "paper", 1, 1, 1), scenario, yard).run(1, Progress.UNWATCHED, findings::add);
        return findings;
    }
}
