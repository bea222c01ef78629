package blockyard.record.report;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.record.Logbook;
import blockyard.record.Ticks;
import blockyard.record.Timeline;
import blockyard.record.WorkOrder;
import blockyard.record.YardEvent;
import blockyard.scheduling.repair.PlanRepair;
import blockyard.yard.Move;
import blockyard.yard.RandomSites;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ReportFiguresTest {
    /** The record has to work out its first morning, which the timeline knows. */
    @Property(seed = "16", tries = 40)
    void aSiteThatFollowsItsPlanIsReportedAsTheRefereeScoresIt(@ForAll Random random) {
        Scenario scenario = RandomSites.draw(random, 4, 8);
        Assume.that(scenario.horizon() > 6);
        Logbook logbook = Logbook.open(scenario, PlanRepair.fit(scenario, List.of()), 1);
        List<Move> planned = logbook.remaining();
        Timeline timeline = new Timeline(scenario, Referee.pass(scenario, "greedy", planned));
        SortedMap<Integer, List<YardEvent>> events = new TreeMap<>();
        while (logbook.today() < 5) {
            for (WorkOrder order : logbook.orders(logbook.today())) {
                logbook = new Ticks(logbook).tick(order.id(), null, null);
            }
            events.put(logbook.today(), logbook.events());
            logbook = logbook.closeUntil(scenario.workingDay(logbook.today() + 1));
        }
        Assume.that(logbook.plan().version() == 1);
        YardHistory history = new YardHistory(logbook, 1, true, events);

        Report whole = Report.of(history, planned, history.whole());
        Report.Done done = Report.of(history, planned, new DaySpan(2, 4)).done();

        assertThat(whole.planned().lifts()).isEqualTo(timeline.plan().score().lifts());
        assertThat(whole.planned().metres()).isEqualTo(timeline.plan().score().metres());
        assertThat(whole.yards())
                .allSatisfy(use -> assertThat(use.mean())
                        .isEqualTo(history.whole()
                                .periods()
                                .map(period ->
                                        timeline.cellsTaken(scenario.site().yard(use.yard()), period))
                                .average()
                                .orElseThrow()));
        assertThat(done.made()).isEqualTo(done.planned());
        assertThat(done.departures().delayed(0, 0))
                .isEqualTo(done.made().retrieves())
                .isEqualTo(done.departures().total());
    }
}
