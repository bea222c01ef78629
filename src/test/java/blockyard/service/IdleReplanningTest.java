package blockyard.service;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.Progress;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.scheduling.slips.SlipPreset;
import blockyard.yard.Block;
import blockyard.yard.Drawing;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IdleReplanningTest {
    private static final Duration SHORT = Duration.ofMillis(20);

    @Test
    void onlyAYardThatReplansForMovingDatesIsWorkedOnAndOnlyOnceItIsLeftAlone(@TempDir Path folder) {
        try (Services site = new Services(folder)) {
            long id = site.create(Drawing.scenario("S", "a9 b30\n. .", Block.arriving("x", 1, 9)));
            site.outcome(site.start(id, new PaperPlanner(), SHORT));
            site.outcome(site.replans.propose(id, null, SHORT));
            assertThat(searches(site)).as("dates hold").isFalse();
            assertThat(searches(site)).as("dates hold, left alone").isFalse();

            site.dates.choose(id, SlipPreset.LATE_NEWS);
            site.outcome(site.replans.propose(id, null, SHORT));

            assertThat(searches(site)).as("just changed").isFalse();
            assertThat(searches(site)).as("left alone").isTrue();
            assertThat(searches(site)).as("answered already").isFalse();
        }
    }

    /** Gives the replans one idle turn. */
    private static boolean searches(Services site) {
        AtomicBoolean asked = new AtomicBoolean();
        site.replans.prepare(new Progress() {
            @Override
            public boolean stopRequested() {
                asked.set(true);
                return false;
            }
        });
        return asked.get();
    }
}
