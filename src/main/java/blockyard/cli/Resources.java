package blockyard.cli;

import blockyard.service.FleetSizing;
import blockyard.service.Runs;
import blockyard.service.Scenarios;
import blockyard.service.Stocktakes;
import blockyard.service.daily.Dispatching;
import blockyard.service.daily.PinCosts;
import blockyard.service.daily.RecordRestarts;
import blockyard.service.daily.Replans;
import blockyard.service.daily.Reports;
import blockyard.service.daily.Revisions;
import blockyard.service.daily.TickReceiver;
import blockyard.service.daily.UndoableChanges;
import blockyard.service.daily.Workdays;
import blockyard.service.files.ImportMemory;
import blockyard.service.files.Uploads;
import blockyard.service.slips.MovingDates;
import blockyard.service.studies.Studies;
import blockyard.store.StudyStore;
import blockyard.web.Resource;
import blockyard.web.api.RunApi;
import blockyard.web.api.ScenarioApi;
import blockyard.web.begin.BeginPage;
import blockyard.web.begin.WalkPage;
import blockyard.web.compare.ComparePage;
import blockyard.web.daily.ChangeApi;
import blockyard.web.daily.ChangesPage;
import blockyard.web.daily.CloseDayPage;
import blockyard.web.daily.HistoryPage;
import blockyard.web.daily.OfflineWorker;
import blockyard.web.daily.OrdersPage;
import blockyard.web.daily.PinsPage;
import blockyard.web.daily.RecordApi;
import blockyard.web.daily.ReplanApi;
import blockyard.web.daily.ReplanPage;
import blockyard.web.daily.RevisionPage;
import blockyard.web.daily.TodayPage;
import blockyard.web.files.Destination;
import blockyard.web.files.Downloads;
import blockyard.web.files.KnownSites;
import blockyard.web.files.PreviewPage;
import blockyard.web.files.ReadingTurns;
import blockyard.web.files.UploadPage;
import blockyard.web.fleet.DispatchPage;
import blockyard.web.fleet.FleetPage;
import blockyard.web.fleet.FleetReports;
import blockyard.web.plan.DayPanels;
import blockyard.web.plan.MapActions;
import blockyard.web.plan.PlanPage;
import blockyard.web.plan.RunActions;
import blockyard.web.report.ReportPage;
import blockyard.web.scenario.HomePage;
import blockyard.web.scenario.SchedulePage;
import blockyard.web.scenario.SharePage;
import blockyard.web.site.DaysOffPage;
import blockyard.web.site.DistancesPage;
import blockyard.web.site.YardPage;
import blockyard.web.site.YardsPage;
import blockyard.web.slips.SlipsApi;
import blockyard.web.slips.SlipsPage;
import blockyard.web.study.StudyPages;
import blockyard.web.study.WhatIfPage;
import java.time.InstantSource;
import java.util.List;
import java.util.stream.Stream;

/** Every page and API resource, each given what it needs. */
final class Resources {
    private final Core core;
    private final Scenarios scenarios;
    private final Runs runs;
    private final Revisions revisions;
    private final Workdays workdays;
    private final MovingDates dates;

    private Resources(Core core) {
        this.core = core;
        this.scenarios = core.scenarios();
        this.runs = core.runs();
        this.dates = new MovingDates(core.records().slips(), scenarios, runs);
        this.workdays = new Workdays(core.records(), scenarios, runs);
        this.revisions = new Revisions(core.database(), core.records(), scenarios);
    }

    static List<Resource> all(Core core) {
        Resources resources = new Resources(core);
        return Stream.of(
                        resources.planning(),
                        resources.files(),
                        resources.studies(),
                        resources.dailyWork(),
                        resources.setup())
                .flatMap(List::stream)
                .toList();
    }

    private List<Resource> planning() {
        PinCosts pinCosts = new PinCosts(workdays);
        UndoableChanges changes = new UndoableChanges(core.records(), workdays, scenarios);
        PlanPage plan = new PlanPage(scenarios, runs, new DayPanels(runs, workdays, pinCosts, changes, dates));
        return List.of(
                new HomePage(scenarios, core.links(), runs),
                new SchedulePage(scenarios),
                new SharePage(scenarios, core.links(), runs),
                plan,
                new RunActions(runs, dates, plan),
                new MapActions(workdays, changes, pinCosts, plan),
                new ScenarioApi(scenarios, core.links()),
                new RunApi(runs, dates),
                new SlipsApi(dates, runs));
    }

    private List<Resource> setup() {
        return List.of(
                new YardPage(scenarios),
                new YardsPage(scenarios),
                new DistancesPage(scenarios),
                new DaysOffPage(scenarios),
                new FleetPage(scenarios),
                new FleetReports(runs, new FleetSizing(runs)));
    }

    private List<Resource> files() {
        Uploads uploads = new Uploads(InstantSource.system());
        ReadingTurns turns = new ReadingTurns();
        Reports reports = new Reports(core.records(), workdays, scenarios);
        Stocktakes stocktakes = new Stocktakes(core.database(), scenarios, runs);
        Destination destination = new Destination(
                scenarios,
                runs,
                revisions,
                new ImportMemory(core.database()),
                new KnownSites(core.links(), scenarios),
                stocktakes);
        return List.of(
                new UploadPage(uploads, turns, destination),
                new PreviewPage(uploads, turns, destination),
                new Downloads(runs, reports),
                new ReportPage(reports),
                new SlipsPage(dates, runs, turns),
                new BeginPage(stocktakes, turns),
                new WalkPage(stocktakes));
    }

    private List<Resource> studies() {
        Studies studies = new Studies(new StudyStore(core.database()), scenarios, core.jobs());
        return List.of(new ComparePage(scenarios, runs), new StudyPages(studies), new WhatIfPage(studies));
    }

    private List<Resource> dailyWork() {
        Replans replans = new Replans(core.records(), workdays, scenarios, runs);
        core.jobs().whenIdle(Replans.QUIET, replans::prepare);
        TickReceiver ticks = new TickReceiver(core.database(), scenarios, workdays);
        Dispatching dispatching = new Dispatching(core.records(), scenarios, runs);
        RecordRestarts restarts = new RecordRestarts(core.records(), workdays, scenarios, runs);
        return List.of(
                new TodayPage(workdays, ticks, restarts, dispatching),
                new DispatchPage(workdays, dispatching),
                new OfflineWorker(),
                new CloseDayPage(workdays, replans, dates),
                new OrdersPage(workdays, core.links(), dispatching),
                new ChangesPage(scenarios, workdays, replans, revisions),
                new RevisionPage(revisions),
                new ReplanPage(workdays, replans, runs),
                new PinsPage(scenarios, workdays, replans),
                new HistoryPage(workdays, revisions),
                new RecordApi(workdays, replans, dates, ticks, restarts, dispatching),
                new ChangeApi(scenarios, workdays, revisions),
                new ReplanApi(workdays, replans));
    }
}
