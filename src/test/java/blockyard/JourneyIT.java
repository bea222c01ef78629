package blockyard;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import blockyard.cli.RunningJar;
import blockyard.web.Browsers;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** A newcomer's first ten minutes with the packaged jar: from a file that Korean Excel saved to a link that lasts. */
class JourneyIT {
    private static final String SCHEDULE = """
            ID,입고일,기간,출고일
            101,2026-03-02,3.5,2026-03-06
            102,2026-03-02,1.25,2026-03-03
            103,2026-03-03,6,2026-03-09
            104,2026-03-03,0.4,2026-03-03
            105,2026-03-04,2,2026-03-06
            """;

    @RegisterExtension
    final Browsers browsers = new Browsers();

    @TempDir
    Path folder;

    @Test
    void anUploadedScheduleIsPlannedSteppedThroughAndSharedAcrossARestart() throws IOException {
        Path file = Files.writeString(folder.resolve("적치장.csv"), SCHEDULE, Charset.forName("x-windows-949"));
        String origin;
        String viewLink;
        List<String> moves;
        try (RunningJar jar = RunningJar.serve(folder)) {
            origin = jar.origin();
            Page planner = browsers.desk();
            planner.navigate(origin);
            planner.locator("#file").setInputFiles(file);
            planner.locator(".dropzone button").click();
            planner.getByLabel("Rows (depth)").fill("5");
            planner.getByLabel("Columns (width)").fill("5");
            planner.locator("[name=open][value=S]").check();
            planner.locator("#preview button.primary").click();

            assertThat(planner.locator("h1")).containsText("No extra lift in 8 days");
            assertThat(planner.locator("main")).containsText("gets no cell: 104.");
            assertThat(planner.locator(".map [data-cell]")).hasCount(25);
            planner.waitForLoadState();
            planner.getByLabel("Next day").click();
            assertThat(planner.locator("#date")).hasText("Tue 3 Mar 2026");
            assertThat(planner.locator("#moves b")).hasText(new String[] {"102", "103"});
            moves = planner.locator("#moves li").allTextContents();

            planner.locator("#to-share").click();
            planner.locator("[data-copy=VIEW-link]").click();
            assertThat(planner.locator("[data-copy=VIEW-link]")).hasText("Copied");
            viewLink = planner.getByLabel("View link").inputValue();
            jar.terminate();
        }

        try (RunningJar jar = RunningJar.serve(folder)) {
            Page colleague = browsers.phone();
            colleague.navigate(viewLink.replace(origin, jar.origin()));
            colleague.getByLabel("Next day").click();
            assertThat(colleague.locator("#date")).hasText("Tue 3 Mar 2026");
            assertThat(colleague.locator("#moves li")).hasText(moves.toArray(String[]::new));
            assertThat(colleague.getByText("Plan again")).hasCount(0);
        }
    }
}
