package blockyard.scheduling.slips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import blockyard.study.SlipStories;
import blockyard.study.Slips;
import blockyard.yard.Block;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SlipLearningTest {
    private static final Scenario SCHEDULE = SlipStories.schedule(Yard.of(6, 25, Side.S), 0.8, 150, 3, 1);

    @Test
    void learnsHowOftenHowFarAndHowLateBlocksArePutOff() {
        SlipSummary delay = summary(learn(SlipStories.lateNews(SCHEDULE, 0.4, 5, 1)), SlipKind.DELAY);

        assertThat(delay.share()).isCloseTo(0.4, within(0.06));
        assertThat(delay.days()).isCloseTo(5, within(0.6));
        assertThat(delay.notice()).isCloseTo(2.5, within(0.5));
    }

    @Test
    void takesAShipsDelayForOneSlipAndNotForMany() {
        SlipModel model = learn(SlipStories.wholeShips(SCHEDULE, 0.03, 1));

        assertThat(SlipSummary.of(model))
                .extracting(SlipSummary::kind)
                .contains(SlipKind.SHIP_DELAY)
                .doesNotContain(SlipKind.DELAY);
        assertThat(summary(model, SlipKind.SHIP_DELAY).days()).isCloseTo(7, within(0.3));
        assertThat(summary(model, SlipKind.SHIP_DELAY).share()).isCloseTo(0.03, within(0.015));
    }

    @Test
    void learnsBackWhatItsOwnSamplerDraws() {
        SlipModel drawn =
                SlipModel.paper(0.1).with(SlipKind.LATE_ARRIVAL, SlipRate.of(0.05, 1, 4, SlipRate.uniform(2, 4)));

        SlipModel learnt = learn(new Slips(SCHEDULE, drawn, 1));

        assertThat(learnt.rate(SlipKind.DELAY).chance(10)).isCloseTo(0.05, within(0.01));
        assertThat(learnt.rate(SlipKind.EARLY_CALL).chance(10)).isCloseTo(0.05, within(0.01));
        assertThat(learnt.rate(SlipKind.LATE_ARRIVAL).chance(3)).isCloseTo(0.05, within(0.015));
        assertThat(learnt.rate(SlipKind.LATE_ARRIVAL).chance(10)).isZero();
        assertThat(learnt.rate(SlipKind.LATE_ARRIVAL).meanDays()).isCloseTo(3, within(0.3));
    }

    @Test
    void datesThatHoldWearThePriorDownAndAreNotPlannedAgainst() {
        SlipCounts counts = count(new Slips(SCHEDULE, Map.of()));

        assertThat(SlipSummary.of(counts.model(SlipPreset.USUAL))).isEmpty();
        assertThat(counts.toPlanFor(SlipPreset.USUAL).datesHold()).isTrue();
        assertThat(counts.toPlanFor(SlipPreset.LATE_NEWS).datesHold()).isFalse();
    }

    @Test
    void learnsHowSoonAnUnknownDepartureIsNamed() {
        Block open = Block.arriving("a", 1, 90).openEndedUntil(90);
        SlipCounts named = SlipCounter.between(List.of(open), List.of(open.staying(1, 12)), 5, 1);

        SlipRate rate = named.model(SlipPreset.USUAL).rate(SlipKind.DEPARTURE_NAMED);

        SlipRate prior = SlipPreset.USUAL.model().rate(SlipKind.DEPARTURE_NAMED);
        assertThat(rate.chance(0)).isGreaterThan(3 * prior.chance(0));
        assertThat(rate.share(7)).isGreaterThan(0.25);
    }

    @Test
    void aFileOfOutcomesGivesTheSameMeanDelay() {
        Slips slips = SlipStories.lateNews(SCHEDULE, 0.35, 5, 2);
        Map<String, Block> actual = slips.actual().blocksById();
        List<Integer> late = SCHEDULE.blocks().stream()
                .map(block -> actual.get(block.id()).depart() - block.depart())
                .toList();

        DepartureOdds odds =
                new DepartureOdds(SlipCounter.ofOutcomes(List.of(), late).model(SlipPreset.USUAL), false);

        assertThat((double) odds.expectedDays(20) - 20)
                .isCloseTo(late.stream().mapToInt(days -> days).average().orElseThrow(), within(0.7));
    }

    private static SlipSummary summary(SlipModel model, SlipKind kind) {
        return SlipSummary.of(model).stream()
                .filter(summary -> summary.kind() == kind)
                .findFirst()
                .orElseThrow();
    }

    private static SlipModel learn(Slips slips) {
        return count(slips).model(SlipPreset.USUAL);
    }

    private static SlipCounts count(Slips slips) {
        Map<String, Block> known = slips.planned().blocksById();
        SlipCounts counts = SlipCounts.NONE;
        for (int day = 1; day <= 150; day++) {
            List<Block> evening = List.copyOf(known.values());
            slips.announcedIn(day).forEach(block -> known.put(block.id(), block));
            counts = counts.plus(SlipCounter.between(evening, List.copyOf(known.values()), day, 1));
        }
        return counts;
    }
}
