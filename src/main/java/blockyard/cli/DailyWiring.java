package blockyard.cli;

import blockyard.planning.YardRecord;
import blockyard.planning.daily.Records;
import blockyard.planning.daily.Replans;
import blockyard.planning.daily.Revisions;
import blockyard.planning.daily.Workdays;
import blockyard.store.Database;
import blockyard.store.RunStore;
import blockyard.store.ScenarioStore;
import blockyard.web.Resource;
import blockyard.web.daily.ChangeApi;
import blockyard.web.daily.ChangesPage;
import blockyard.web.daily.CloseDayPage;
import blockyard.web.daily.HistoryPage;
import blockyard.web.daily.OrdersPage;
import blockyard.web.daily.PinsPage;
import blockyard.web.daily.RecordApi;
import blockyard.web.daily.ReplanApi;
import blockyard.web.daily.ReplanPage;
import blockyard.web.daily.RevisionPage;
import blockyard.web.daily.TodayPage;
import java.util.List;

/** The parts of the site for running a yard from day to day. */
final class DailyWiring {
    private DailyWiring() {}

    static YardRecord record(Database database, ScenarioStore scenarios, RunStore runs) {
        return new Records(database, scenarios, runs);
    }

    static Revisions revisions(Core core) {
        return new Revisions(core.database(), (Records) core.record(), core.scenarios());
    }

    static List<Resource> resources(Core core) {
        Records records = (Records) core.record();
        Workdays workdays = new Workdays(core.database(), records, core.scenarios(), core.runs());
        Replans replans = new Replans(core.database(), records, workdays, core.scenarios(), core.runs());
        Revisions revisions = revisions(core);
        return List.of(
                new TodayPage(workdays),
                new CloseDayPage(workdays),
                new OrdersPage(workdays, core.links()),
                new ChangesPage(core.scenarios(), workdays, replans, revisions),
                new RevisionPage(revisions),
                new ReplanPage(workdays, replans, core.runs()),
                new PinsPage(core.scenarios(), workdays, replans),
                new HistoryPage(workdays, revisions),
                new RecordApi(workdays, replans),
                new ChangeApi(core.scenarios(), workdays, revisions),
                new ReplanApi(workdays, replans));
    }
}
