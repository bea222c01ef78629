package blockyard.web.report;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.cli.RunningSite;
import blockyard.exchange.schedule.Choices;
import blockyard.exchange.schedule.ScheduleFile;
import blockyard.exchange.sheet.Row;
import blockyard.exchange.sheet.Spreadsheet;
import blockyard.web.Browsers;
import blockyard.web.Client;
import blockyard.web.Client.Answer;
import blockyard.yard.Block;
import blockyard.yard.Drawing;
import blockyard.yard.Scenario;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** In the recorded yard, b is lifted for a on the first day, and x comes a day late on the third. */
class ReportTest {
    private static final Scenario YARD = Drawing.scenario(
                    "S", "a1 .\nb4 .", Block.arriving("x", 2, 6), Block.arriving("y", 3, 5))
            .withStart(LocalDate.of(2026, 3, 2));

    @RegisterExtension
    static final RunningSite SITE = new RunningSite();

    @RegisterExtension
    final Browsers browsers = new Browsers();

    private static String recorded;

    private final Client client = SITE.client();

    @BeforeAll
    static void workForThreeDays() {
        Client planner = SITE.client();
        Client.Tokens tokens = planner.planned(YARD);
        String base = "/s/" + tokens.edit();
        planner.submit(base + "/today/start", "first", 1);
        for (int day = 1; day <= 3; day++) {
            List<Object> fields = new ArrayList<>(List.of("day", day, "next", day + 1));
            planner.get(base + "/today/close").page().select("input[name=done]").eachAttr("value").stream()
                    .filter(move -> fields.get(1).equals(1) || (fields.get(1).equals(3) && move.contains("x")))
                    .forEach(move -> fields.addAll(List.of("done", move)));
            assertThat(planner.submit(base + "/today/close", fields.toArray()).status())
                    .isEqualTo(200);
        }
        recorded = "/s/" + tokens.view();
    }

    @Test
    void whatWasMadeStandsBesideWhatWasPlanned() {
        assertThat(rows(client.get(recorded + "/report?from=2026-03-02&to=2026-03-04")))
                .contains(
                        "Figure Planned Made",
                        "Blocks in 2 1",
                        "Blocks out 1 1",
                        "Extra lifts 1 1",
                        "In the way of a block that leaves 1 1",
                        "a leaves on 2 Mar 2026 1",
                        "Yard 4 33 % 50 % 4 Mar 2026 1 1",
                        "Blocks in 0 % 0 0 1 0 1",
                        "Blocks out 100 % 0 1 0 0 0",
                        "x 3 4 Mar 2026 7 Mar 2026");
    }

    @Test
    void aSpanIsCutToTheKnownDaysOrRefused() {
        Answer reversed = client.get(recorded + "/report?from=2026-03-05&to=2026-03-03");

        assertThat(rows(client.get(recorded + "/report?from=2020-01-01&to=")))
                .contains("Figure Planned Planned by 4 Mar 2026 Made");
        assertThat(rows(client.get(recorded + "/report?from=2026-03-06"))).contains("Figure Planned", "Blocks out 2");
        assertThat(reversed.status()).isEqualTo(400);
        assertThat(reversed.page().select("[role=alert]").text()).contains("between 2 Mar 2026 and 7 Mar 2026");
        assertThat(reversed.page().select("[name=from]").val()).isEqualTo("2026-03-05");
        assertThat(client.get("/s/" + client.create(YARD).view() + "/report").text())
                .contains("A report needs a plan");
    }

    @Test
    void itsOwnWorkbookAndThatOfTheWorkingPlanHoldTheSameFigures() {
        byte[] own = client.get(client.get(recorded + "/report")
                        .page()
                        .select("a[href*=report.xlsx]")
                        .attr("href"))
                .response()
                .body();
        byte[] plan = client.get(
                        client.get(recorded).page().select("a[href$=plan.xlsx]").attr("href"))
                .response()
                .body();

        assertThat(sheet(own)).contains(List.of("Extra lifts", "1", "1")).isEqualTo(sheet(plan));
        assertThat(ScheduleFile.read(plan, Choices.NONE).source().sheet()).isEqualTo("Schedule");
        assertThat(ScheduleFile.read(plan, Choices.NONE).notices())
                .noneMatch(notice -> notice.message().toString().contains("Report"));
    }

    @Test
    void thePageFitsAPhoneAndPrintsWithoutItsForm() {
        Page page = browsers.open("ko", 390, 844);
        page.navigate(SITE.url(recorded + "/report"));
        Browsers.assertUsable(page);
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));

        assertThat(page.locator(".report-span").isVisible()).isFalse();
        assertThat(page.locator("h1").innerText()).contains("추가 작업 1회");
    }

    private static List<String> rows(Answer report) {
        return report.page().select(".report tr").eachText();
    }

    private static List<List<String>> sheet(byte[] workbook) {
        return Spreadsheet.open(workbook, null).rows("Report", Integer.MAX_VALUE).stream()
                .map(Row::cells)
                .toList();
    }
}
