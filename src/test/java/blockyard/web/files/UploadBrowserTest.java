package blockyard.web.files;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import blockyard.cli.RunningSite;
import blockyard.exchange.sheet.DecodedText;
import blockyard.web.Browsers;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class UploadBrowserTest {
    @RegisterExtension
    static final RunningSite SITE = new RunningSite();

    @RegisterExtension
    final Browsers browsers = new Browsers();

    @Test
    void aKoreanFileGoesFromTheHomePageToAPlanAndItsWorkbook() {
        byte[] file = """
                ID,입고일,기간,출고일
                1,2027-03-02,2.25,2027-03-04
                2,2027-03-02,4.5,2027-03-07
                """.getBytes(DecodedText.KOREAN);
        Page page = browsers.desk();
        page.navigate(SITE.url("/"));
        page.getByLabel("Schedule file").setInputFiles(new FilePayload("동쪽 적치장.csv", "text/csv", file));
        page.locator(".dropzone button").click();

        assertThat(page.locator("h1")).hasText("2 blocks, from 2 Mar 2027 to 7 Mar 2027");
        page.getByLabel("Rows (depth)").fill("5");
        page.getByLabel("Columns (width)").fill("5");
        assertThat(page.locator("figcaption")).hasText("25 cells, 8 % full at the peak.");
        Browsers.assertUsable(page);
        page.keyboard().press("Enter");

        assertThat(page.locator("[data-cell=E5]")).isVisible();
        String workbook = page.waitForDownload(
                        () -> page.getByText("Workbook with moves").click())
                .suggestedFilename();
        Assertions.assertThat(workbook).isEqualTo("동쪽 적치장 - plan.xlsx");
    }

    @Test
    void aYearAndAYardArePickedAndNoticesOpenToTheirRows() {
        String rows = IntStream.range(0, 40)
                .mapToObj(row ->
                        "%s,B%d,%3$d월 2일,%3$d월 9일\n".formatted(row % 2 == 0 ? "East" : "West", row % 4, 1 + row / 4))
                .collect(Collectors.joining());
        Page page = browsers.phone();
        page.navigate(SITE.url("/import"));
        page.locator("summary").click();
        page.locator("textarea").fill("Yard,Block,In,Out\n" + rows);
        page.getByText("Read these cells").click();

        page.locator("#year").fill("2027");
        page.keyboard().press("Enter");
        assertThat(page.locator("h1")).hasText("40 blocks, from 2 Jan 2027 to 9 Oct 2027");
        assertThat(page.locator(".kinds > li").first()).containsText("names 2 yards");
        page.locator("#only-yard").selectOption("West");
        assertThat(page.locator("h1")).containsText("20 blocks");

        assertThat(page.getByText("named B1 (2)")).isHidden();
        page.locator("summary").getByText("18 rows").click();
        assertThat(page.getByText("named B1 (2)")).isVisible();
        Browsers.assertUsable(page);
    }

    @Test
    void pastedCellsArePutRightInThePreviewOnAPhone() {
        Page page = browsers.open("ko", 390, 844);
        page.navigate(SITE.url("/import"));
        page.locator("summary").click();
        page.locator("textarea").fill("블록\t반입일\t나가는 날\n선수\t03/04/2027\t05/04/2027\n선미\t03/04/2027\t곧\n");
        Browsers.assertUsable(page);
        page.getByText("붙여 넣은 셀 읽기").click();

        assertThat(page.locator("#departure-column")).hasAttribute("aria-invalid", "true");
        page.locator("#departure-column").selectOption("3");
        page.getByLabel("2027년 4월 3일").check();
        assertThat(page).hasURL(Pattern.compile("order=DAY_FIRST"));
        page.reload();

        assertThat(page.locator("h1")).containsText("블록 1개, 2027년 4월 3일부터");
        assertThat(page.locator(".problems li")).containsText("3행");
        assertThat(page.locator(".sample")).containsText("선수");
        Browsers.assertUsable(page);
        page.getByLabel("1개 행을 빼고 진행").check();
        page.getByText("이 일정으로 계획하기").click();
        assertThat(page).hasURL(Pattern.compile("/s/"));
    }
}
