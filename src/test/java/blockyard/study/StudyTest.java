package blockyard.study;

import static blockyard.yard.Block.arriving;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Progress;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.study.Setting.Topic;
import blockyard.study.Study.Design;
import blockyard.study.Study.Kind;
import blockyard.yard.Drawing;
import blockyard.yard.RandomScenarios;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class StudyTest {
    private static final PaperPlanner PAPER = new PaperPlanner();
    private static final List<Case> LAYOUT = PaperCases.layout(PAPER);
    private static final Scenario OWN = new Recipe(Yard.of(4, 9, Side.S), 0.6, 20, 7, 0.05, 1).scenario();

    @Test
    void theLayoutStudyHasThePapersCasesAndTheUnrestrictedYardsBesides() {
        assertThat(LAYOUT).extracting(Case::setting).doesNotHaveDuplicates().hasSize(54 + 18);
    }

    @Test
    void aDeepYardWithOneSideComesWithinAFifthOfThePublishedFigures() {
        assertThat(obstructive("10×10", 1, false, 80)).isCloseTo(301.8, withinPercentage(20));
        assertThat(obstructive("10×10", 1, false, 90)).isCloseTo(602.2, withinPercentage(20));
    }

    @Test
    void obstructionsFallAsAYardWidensAndAsSidesOpen() {
        assertThat(obstructive("5×25", 1, false, 90)).isLessThan(obstructive("5×10", 1, false, 90));
        assertThat(obstructive("5×25", 4, true, 90)).isLessThan(obstructive("5×10", 4, true, 90));
        assertThat(List.of(
                        obstructive("10×10", 4, true, 90),
                        obstructive("10×10", 2, false, 90),
                        obstructive("10×10", 1, false, 90)))
                .isSorted();
    }

    @Test
    void slippingDatesRaiseTheLoadTheOverflowAndTheObstructions() {
        Map<Measure, Double> stable = tryOnce(PaperCases.instability(PAPER), at -> at.load() == 90 && at.moved() == 0);
        Map<Measure, Double> moved = tryOnce(PaperCases.instability(PAPER), at -> at.load() == 90 && at.moved() == 30);

        assertThat(stable.get(Measure.LARGEST_OVERFLOW)).isZero();
        assertThat(List.of(Measure.LOAD, Measure.MEAN_OVERFLOW, Measure.OBSTRUCTIVE))
                .allMatch(measure -> moved.get(measure) > stable.get(measure));
    }

    @Test
    void theComparatorRollsSixWindowsOverTenPeriodsAndSolvesOneOverFive() {
        List<Case> cases = PaperCases.comparator(PAPER);

        assertThat(tryOnce(cases, at -> at.topic() == Topic.ROLLING && at.load() == 70))
                .containsEntry(Measure.WINDOWS, 6.0)
                .containsEntry(Measure.PROVEN, 6.0);
        assertThat(tryOnce(cases, at -> at.topic() == Topic.EXACT))
                .containsEntry(Measure.WINDOWS, 1.0)
                .containsEntry(Measure.PROVEN, 1.0);
    }

    @Test
    void aFindingIsPrintedWithItsSpreadAndThePublishedFigure() {
        Finding finding = new Finding(
                Setting.of(Topic.LAYOUT, Yard.of(5, 20, Side.N, Side.S), 90, 0),
                "paper",
                Map.of(Measure.OBSTRUCTIVE, new Spread(List.of(1.0, 2.0, 6.0))));

        assertThat(String.join(",", FindingRows.of(finding).get(0)))
                .isEqualTo("layout,5,20,NS,false,90,0,paper,obstructive,3,3,2.65,1,6,1.6");
    }

    @Test
    void aYardIsTriedWithEachFurtherSideInOtherShapesAndDownToTheSmallestThatFits() {
        List<Finding> findings = run(Kind.YARDS, OWN);

        assertThat(settings(findings, Topic.SIDE))
                .extracting(at -> at.open().size())
                .containsExactly(2, 2, 2);
        assertThat(settings(findings, Topic.SHAPE)).extracting(Setting::size).contains("2×18", "3×12", "6×6");
        assertThat(settings(findings, Topic.SIZE)).extracting(Setting::size).containsExactly("4×8", "4×7", "4×6");
        assertThat(findings.get(0).figure(Measure.PEAK).mean()).isBetween(21.0, 24.0);
    }

    @Test
    void aShorterYardKeepsItsReach() {
        Yard shallow = new Yard(4, 6, Set.of(Side.S), Set.of(), Map.of(Side.S, 1));
        Scenario four = Scenario.of(
                shallow,
                Stream.of("a", "b", "c", "d").map(id -> arriving(id, 1, 2)).toList());

        assertThat(settings(run(Kind.YARDS, four), Topic.SIZE))
                .extracting(Setting::size)
                .containsExactly("4×5", "4×4");
    }

    @Test
    void aYardThatOverflowsIsTriedLarger() {
        Scenario tight = Drawing.scenario("S", "a5\nb5", arriving("c", 1, 5));

        assertThat(settings(run(Kind.YARDS, tight), Topic.SIZE))
                .extracting(Setting::size)
                .endsWith("2×2");
    }

    @Test
    void turningIsTriedOffAndOnWhicheverTheYardHasToday() {
        for (Scenario buried : List.of(Drawing.scenario("S", "a1 .\nb2 ."), Drawing.turning("S", "a1 .\nb2 ."))) {
            List<Finding> findings = new ArrayList<>();
            new Study(new Design(Kind.TURNING, "search", 1, 1, 0.2), buried).run(1, Progress.UNWATCHED, findings::add);

            assertThat(findings)
                    .extracting(finding -> finding.figure(Measure.LIFTS).mean())
                    .containsExactly(1.0, 0.0);
        }
        assertThatThrownBy(() -> run(Kind.TURNING, OWN)).hasMessageContaining("straight runs only");
    }

    @Test
    void anEmptyScheduleIsRefused() {
        assertThatThrownBy(() -> run(Kind.SLIPS, OWN.withBlocks(List.of()))).isInstanceOf(Refusal.class);
    }

    @Test
    void aStoppedStudyKeepsTheCasesThatItFinished() {
        List<Finding> findings = new ArrayList<>();
        Progress afterTwo = new Progress() {
            @Override
            public boolean stopRequested() {
                return findings.size() == 2;
            }
        };

        assertThatThrownBy(() -> new Study(Kind.LAYOUT.usual(), null).run(1, afterTwo, findings::add))
                .isInstanceOf(CancellationException.class);
        assertThat(findings).hasSize(2);
    }

    @Property(seed = "6", tries = 40)
    void anyScheduleWithABlockToStoreGetsItsAnswers(@ForAll("scenarios") Scenario scenario) {
        assertThat(settings(run(Kind.YARDS, scenario), Topic.TODAY)).hasSize(1);
        assertThat(settings(run(Kind.SLIPS, scenario), Topic.INSTABILITY))
                .extracting(Setting::moved)
                .containsExactly(0, 10, 20, 30);
    }

    @Provide
    Arbitrary<Scenario> scenarios() {
        return RandomScenarios.upTo(4, 6)
                .filter(scenario -> IntStream.of(scenario.load()).sum() > 0);
    }

    private static List<Finding> run(Kind kind, Scenario scenario) {
        List<Finding> findings = new ArrayList<>();
        new Study(new Design(kind, "paper", 1, 1, 1), scenario).run(1, Progress.UNWATCHED, findings::add);
        return findings;
    }

    private static List<Setting> settings(List<Finding> findings, Topic topic) {
        return findings.stream()
                .map(Finding::setting)
                .filter(setting -> setting.topic() == topic)
                .toList();
    }

    private static double obstructive(String size, int sides, boolean limitedReach, int load) {
        Case chosen = find(
                LAYOUT,
                at -> at.size().equals(size)
                        && at.open().size() == sides
                        && at.limitedReach() == limitedReach
                        && at.load() == load);
        return IntStream.rangeClosed(1, 5)
                .mapToDouble(seed ->
                        chosen.trial().apply(PlanRequest.usual().seeded(seed)).get(Measure.OBSTRUCTIVE))
                .average()
                .orElseThrow();
    }

    private static Map<Measure, Double> tryOnce(List<Case> cases, Predicate<Setting> wanted) {
        return find(cases, wanted).trial().apply(PlanRequest.within(Budget.ofSteps(1_000_000_000)));
    }

    private static Case find(List<Case> cases, Predicate<Setting> wanted) {
        return cases.stream()
                .filter(each -> wanted.test(each.setting()))
                .findFirst()
                .orElseThrow();
    }
}
