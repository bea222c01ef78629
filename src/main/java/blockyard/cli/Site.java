package blockyard.cli;

import blockyard.web.Resource;
import blockyard.web.api.RunApi;
import blockyard.web.api.ScenarioApi;
import blockyard.web.plan.PlanPage;
import blockyard.web.plan.RunActions;
import blockyard.web.scenario.HomePage;
import blockyard.web.scenario.SchedulePage;
import blockyard.web.scenario.SharePage;
import blockyard.web.scenario.YardPage;
import java.util.List;
import java.util.stream.Stream;

/** Every page and API resource, each given what it needs. */
final class Site {
    private Site() {}

    static List<Resource> resources(Core core) {
        return Stream.of(
                        planning(core),
                        FilesWiring.resources(core),
                        StudyWiring.resources(core),
                        DailyWiring.resources(core))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Resource> planning(Core core) {
        PlanPage plan = new PlanPage(core.scenarios(), core.runs());
        return List.of(
                new HomePage(core.scenarios(), core.links(), core.runs()),
                new YardPage(core.scenarios()),
                new SchedulePage(core.scenarios()),
                new SharePage(core.scenarios(), core.links(), core.runs()),
                plan,
                new RunActions(core.runs(), plan),
                new ScenarioApi(core.scenarios(), core.links()),
                new RunApi(core.runs()));
    }
}
