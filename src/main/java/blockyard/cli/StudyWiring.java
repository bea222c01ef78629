package blockyard.cli;

import blockyard.planning.studies.Studies;
import blockyard.store.StudyStore;
import blockyard.web.Resource;
import blockyard.web.compare.ComparePage;
import blockyard.web.study.StudyPages;
import blockyard.web.study.WhatIfPage;
import java.util.List;

/** The pages that compare planners, yards and schedules. */
final class StudyWiring {
    private StudyWiring() {}

    static List<Resource> resources(Core core) {
        Studies studies = new Studies(new StudyStore(core.database()), core.jobs());
        return List.of(
                new ComparePage(core.scenarios(), core.runs()), new StudyPages(studies), new WhatIfPage(studies));
    }
}
