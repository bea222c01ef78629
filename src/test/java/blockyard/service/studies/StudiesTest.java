package blockyard.service.studies;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.record.saved.Status;
import blockyard.record.saved.StoredStudy;
import blockyard.service.Services;
import blockyard.store.StudyStore;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudiesTest {
    @Test
    void aStudyThatAKilledServerLeftRunningIsMarkedAtTheNextStart(@TempDir Path folder) {
        try (Services site = new Services(folder)) {
            StudyStore store = new StudyStore(site.database);
            StoredStudy left = store.queue(new StoredStudy.Request("LAYOUT", "paper", 5, 1, 1), "browser");
            store.advance(left.id(), Status.RUNNING);

            StoredStudy found = new Studies(store, site.scenarios, site.jobs).get(left.token());

            assertThat(found.status()).isEqualTo(Status.FAILED);
            assertThat(found.failure()).asString().startsWith("The server stopped");
        }
    }
}
