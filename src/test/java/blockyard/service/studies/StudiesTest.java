package blockyard.service.studies;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.record.saved.Status;
import blockyard.record.saved.StoredStudy;
import blockyard.service.Jobs;
import blockyard.store.Database;
import blockyard.store.StudyStore;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudiesTest {
    @Test
    void aStudyThatAKilledServerLeftRunningIsMarkedAtTheNextStart(@TempDir Path folder) {
        try (Database database = Database.open(folder);
                Jobs jobs = new Jobs()) {
            StudyStore store = new StudyStore(database);
            StoredStudy left = store.queue(new StoredStudy.Request("LAYOUT", "paper", 5, 1, 1), "browser");
            store.advance(left.id(), Status.RUNNING);

            StoredStudy found = new Studies(store, jobs).get(left.token());

            assertThat(found.status()).isEqualTo(Status.FAILED);
            assertThat(found.failure()).asString().startsWith("The server stopped");
        }
    }
}
