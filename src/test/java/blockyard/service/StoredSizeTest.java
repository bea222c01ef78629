package blockyard.service;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.record.Logbook;
import blockyard.record.WorkOrder;
import blockyard.record.saved.Run;
import blockyard.record.saved.StoredScenario;
import blockyard.scheduling.catalog.Planners;
import blockyard.service.daily.Changes;
import blockyard.store.Backups;
import blockyard.study.Recipe;
import blockyard.yard.Block;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredSizeTest {
    private static final Scenario YEAR = new Recipe(Yard.of(8, 24, Side.N, Side.S), 0.8, 365, 27, 0.1, 2).scenario();

    @Test
    void aChangedDateOnANewDayAddsLittleToTheBackupAndRestoresWhole(
            @TempDir Path data, @TempDir Path restored, @TempDir Path backups) throws IOException {
        assertThat(YEAR.blocks()).hasSizeGreaterThan(4_000);
        long id;
        try (Services site = new Services(data)) {
            id = site.create(YEAR);
            site.outcome(site.start(id, Planners.named(Planners.BASELINE), Duration.ZERO));
            Logbook opened = site.workdays.open(id, 1, LocalDate.of(2027, 3, 1), "");
            site.workdays.close(
                    id, 1, opened.orders(1).stream().map(WorkOrder::id).toList(), 2, "");
        }
        Backups.save(data, backups.resolve("before"));

        StoredScenario changed;
        Logbook logbook;
        Plan published;
        try (Services site = new Services(data)) {
            Block block = YEAR.blocks().get(0);
            site.scenarios.editNewest(id, "", Changes.moveDates(YEAR, block.id(), null, block.depart() + 3));
            changed = site.scenarios.get(id);
            logbook = site.workdays.logbook(id);
            published = logbook.remainingProblem().asPlan("repair", logbook.remaining());
        }
        Backups.save(data, backups.resolve("after"));
        Backups.restore(backups.resolve("after"), restored, false);

        assertThat(Files.size(backups.resolve("after")) - Files.size(backups.resolve("before")))
                .isLessThan(20_000);
        try (Services site = new Services(restored)) {
            assertThat(site.scenarios.get(id)).isEqualTo(changed);
            assertThat(site.scenarios.asOf(id, 1)).isEqualTo(YEAR);
            assertThat(site.workdays.logbook(id)).isEqualTo(logbook);
            Run working = site.runs.working(changed).orElseThrow();
            assertThat(site.runs.timeline(working).plan()).isEqualTo(published);
        }
    }
}
