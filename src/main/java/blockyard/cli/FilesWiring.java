package blockyard.cli;

import blockyard.planning.files.Uploads;
import blockyard.web.Resource;
import blockyard.web.files.Destination;
import blockyard.web.files.Downloads;
import blockyard.web.files.PreviewPage;
import blockyard.web.files.ReadingTurns;
import blockyard.web.files.UploadPage;
import java.time.InstantSource;
import java.util.List;

final class FilesWiring {
    private FilesWiring() {}

    static List<Resource> resources(Core core) {
        Uploads uploads = new Uploads(InstantSource.system());
        ReadingTurns turns = new ReadingTurns();
        Destination destination = new Destination(core.scenarios(), core.runs(), DailyWiring.revisions(core));
        return List.of(
                new UploadPage(uploads, turns, destination),
                new PreviewPage(uploads, turns, destination),
                new Downloads(core.runs()));
    }
}
