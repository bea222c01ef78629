package blockyard.web.files;

import static blockyard.exchange.schedule.Schedules.row;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.cli.RunningSite;
import blockyard.exchange.PlanJson;
import blockyard.exchange.ScenarioJson;
import blockyard.exchange.schedule.Choices;
import blockyard.exchange.schedule.ScheduleFile;
import blockyard.exchange.schedule.Schedules.Excel;
import blockyard.web.Client;
import blockyard.web.Client.Answer;
import blockyard.web.Client.Tokens;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Particulars;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Site;
import blockyard.yard.Yard;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Uploads and downloads as a browser without JavaScript makes them. */
class FileRoutesTest {
    private static final String SOUND = "Block,In,Out\nA,2026-03-05,2026-03-07\n";
    private static final Scenario SCENARIO = Scenario.of(Yard.of(2, 2, Side.S), List.of(Block.arriving("A", 1, 3)))
            .withStart(LocalDate.of(2026, 3, 5))
            .withName("동쪽 적치장 \"3/4\"");

    private static final Scenario TWO_YARDS = SCENARIO.withSite(Site.of(
                    Yard.of(1, 2, Side.S)
                            .edit()
                            .name("E7")
                            .lots(List.of(List.of("E7-01", "E7-02")))
                            .build(),
                    Yard.of(2, 2, Side.S).edit().name("Y1").build()))
            .withBlocks(List.of(Block.standing("S", new Cell(1, 2, "E7"), 2), Block.arriving("A", 1, 3)));

    @RegisterExtension
    static final RunningSite SITE = new RunningSite();

    private final Client client = SITE.client();

    @Test
    void badRowsAreLeftOutOnlyOnRequestAndNothingTypedIsLost() {
        Answer preview = upload("/import", "east.csv", (SOUND + "<b>,2026-03-05,<i>soon\n").getBytes(UTF_8));
        Answer refused = send("POST", preview, Map.of("name", "Mine", "rows", "7"));

        assertThat(preview.page().select(".problems li").text())
                .contains("Row 3", "C (Out)", "“<i>soon” is not a date");
        assertThat(refused.status()).isEqualTo(400);
        assertThat(refused.page().select("#skip-error")).isNotEmpty();

        Scenario created = created(send("POST", refused, Map.of("skip", "1")));
        assertThat(created.name()).isEqualTo("Mine");
        assertThat(created.yard().rows()).isEqualTo(7);
        assertThat(created.blocks()).containsExactly(Block.arriving("A", 1, 3));
    }

    @Test
    void anotherSheetIsReadWithItsOwnColumns() {
        Answer preview = upload("/import", "east.xlsx", Excel.XLSX.of(workbook -> {
            row(workbook.createSheet("March"), "Block", "In", "Out");
            row(workbook.getSheet("March"), "A", 1, 2);
            row(workbook.createSheet("April"), "April's blocks");
            row(workbook.getSheet("April"), "Out", "Block", "In");
            row(workbook.getSheet("April"), 5, "B", 3);
        }));

        assertThat(created(send("POST", send("GET", preview, Map.of("sheet", "April")), Map.of()))
                        .blocks())
                .containsExactly(Block.arriving("B", 3, 5));
    }

    @Test
    void textThatCannotBeDecodedWaitsForItsEncoding() {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes("Block,In,Out,Remarks\nA,1,2,ééé\n".getBytes(UTF_8));
        file.writeBytes("Bü,1,2\n".getBytes(Charset.forName("windows-1252")));
        Answer preview = upload("/import", "mixed.csv", file.toByteArray());

        assertThat(preview.page().select(".notice.error").text()).contains("Line 3");
        assertThat(created(send("POST", send("GET", preview, Map.of("encoding", "windows-1252")), Map.of()))
                        .blocks())
                .extracting(Block::id)
                .containsExactly("A", "Bü");
    }

    @Test
    void whatIsNoTableIsRefusedBesideItsField() {
        Answer pasted = client.submit("/import", "cells", "Block\tIn\tOut\n\"A\t1\t2");

        assertThat(upload("/import", "plan.pdf", "%PDF-1.7".getBytes(UTF_8))
                        .page()
                        .select("#file-error")
                        .text())
                .contains("PDF");
        assertThat(client.submit("/import").page().select("#file-error").text()).contains("Choose a file");
        assertThat(pasted.page().select("#cells-error").text()).contains("Row 2");
        assertThat(pasted.page().selectFirst("textarea").wholeText()).isEqualTo("Block\tIn\tOut\n\"A\t1\t2");
        assertThat(client.get("/import/unknown").status()).isEqualTo(404);
    }

    @Test
    void aScenarioInJsonNeedsNoPreview() {
        assertThat(created(upload(
                        "/import", "east.json", ScenarioJson.write(SCENARIO).getBytes(UTF_8))))
                .isEqualTo(SCENARIO);
    }

    @Test
    void aLongListOfProblemsIsCutShortOnThePageAndWholeInItsDownload() {
        String rows = IntStream.range(0, 600).mapToObj(row -> row + ",soon,\n").collect(Collectors.joining());
        Answer preview = upload("/import", "east.csv", (SOUND + rows).getBytes(UTF_8));

        assertThat(preview.page().select(".problems summary").eachText()).containsExactly("600 rows Not a date");
        assertThat(preview.page().select(".problems details li")).hasSize(100);
        assertThat(client.get(preview.page().select(".problems .more a").attr("href"))
                        .text()
                        .lines())
                .hasSize(601);
    }

    @Test
    void nonsenseInThePreviewIsRefusedAndNeverAFault() {
        Answer preview = upload("/import", "east.csv", "Block,In,Out,Lot\nA,1/2/2026,1/3/2026,7".getBytes(UTF_8));
        List<String> fields = List.of(
                "sheet",
                "header",
                "block",
                "arrival",
                "cell",
                "order",
                "encoding",
                "lots",
                "list",
                "gap",
                "year",
                "numbered",
                "only-yard",
                "site",
                "cell-size",
                "length",
                "length-unit",
                "activity-end",
                "start",
                "rows",
                "skip",
                "name");
        List<String> values = List.of(
                "",
                "0",
                "-1",
                "2",
                "4",
                "99999999999",
                "ZZZ",
                "DAY_FIRST",
                "UTF-16",
                "ACTIVITIES",
                "ISO-2022-CN",
                "+999999999-12-31",
                "0001-01-01",
                "'\"<{0}",
                "x".repeat(300));
        Random random = new Random(6);

        for (int attempt = 0; attempt < 120; attempt++) {
            Map<String, String> changes = new LinkedHashMap<>();
            for (int change = 0; change < 2; change++) {
                changes.put(fields.get(random.nextInt(fields.size())), values.get(random.nextInt(values.size())));
            }
            changes.putIfAbsent("order", "MONTH_FIRST");
            changes.put("columns", "0"); // No scenario is made, so no search keeps the cores busy.
            assertThat(send(attempt % 2 == 0 ? "GET" : "POST", preview, changes).status())
                    .as("%s", changes)
                    .isIn(200, 400);
        }
    }

    @Test
    void aNewVersionGoesOnToBeComparedAndChangesNothingYet() {
        Tokens tokens = client.create(SCENARIO);
        String address = "/s/" + tokens.edit() + "/import";
        Answer preview = upload(address, "v2.csv", "Block,In,Out\nNEWCOMER,2026-03-09,2026-03-10".getBytes(UTF_8));
        Answer comparison = send("POST", preview, Map.of());

        assertThat(comparison.path()).startsWith("/s/" + tokens.edit() + "/changes/versions/");
        assertThat(comparison.page().select("main").text()).contains("NEWCOMER", "9 Mar");
        assertThat(client.scenario(tokens.edit())).isEqualTo(SCENARIO);
        assertThat(upload("/s/" + tokens.view() + "/import", "v2.csv", SOUND.getBytes(UTF_8))
                        .status())
                .isEqualTo(403);
    }

    @Test
    void theColumnsChosenForAScenarioHoldForItsNextFileInAnyOrder() {
        Answer first = upload("/import", "v1.csv", "Block,In,Out,Weg\nA,1,2,7".getBytes(UTF_8));
        String address = send("POST", send("GET", first, Map.of("departure", "4")), Map.of())
                        .path() + "/import";

        Answer second = upload(address, "v2.csv", "Weg,Block,In,Out\n9,A,1,2".getBytes(UTF_8));
        assertThat(second.page().select("#departure-column [selected]").text()).isEqualTo("A (Weg)");
        assertThat(second.page().select(".notices").text()).contains("as you chose them for the last file: Departure");
        send("POST", second, Map.of());

        Answer third = upload(address, "v3.csv", "Block,In,Out\nA,1,2".getBytes(UTF_8));
        assertThat(third.page().select("#departure-column [selected]").text()).isEqualTo("C (Out)");
        assertThat(third.page().select(".notices").text()).contains("“Weg” last time");
        assertThat(upload("/import", "other.csv", "Weg,Block,In,Out\n9,A,1,2".getBytes(UTF_8))
                        .page()
                        .select("#departure-column [selected]")
                        .text())
                .isEqualTo("D (Out)");
    }

    @Test
    void readingAgainKeepsWhatWasOnlyDetected() {
        Answer preview =
                upload("/import", "two.csv", "Block,In,,Block,Out\nA,3/2,,B,3/19\nB,3/3,,A,3/14".getBytes(UTF_8));

        assertThat(preview.page().select(".question h2").text()).contains("Which year");
        Scenario created = created(send("POST", send("GET", preview, Map.of("year", "2027")), Map.of()));
        assertThat(created.start()).isEqualTo(LocalDate.of(2027, 3, 2));
        assertThat(created.blocks()).containsExactly(Block.arriving("A", 1, 13), Block.arriving("B", 2, 18));
    }

    @Test
    void theLeastGapOfAListOfActivitiesIsSetAndRemembered() {
        byte[] file = "Block,Process,Shop,Start,End\nA,Weld,Hall 1,1,3\nA,Paint,Hall 2,6,8".getBytes(UTF_8);
        Answer preview = upload("/import", "work.csv", file);

        assertThat(preview.page().select(".notice.error").text()).contains("5 days or more");
        Answer landing = send("POST", send("GET", preview, Map.of("gap", "3")), Map.of());
        assertThat(created(landing).blocks())
                .containsExactly(Block.arriving("A", 3, 6).between("Hall 1", "Hall 2"));
        assertThat(upload(landing.path() + "/import", "work.csv", file)
                        .page()
                        .select("#gap")
                        .val())
                .isEqualTo("3");
    }

    @Test
    void aViewLinkDownloadsEverythingUnderItsKoreanName() {
        String base = "/s/" + client.planned(SCENARIO).view();
        Map<String, Answer> files = new LinkedHashMap<>();
        for (String page : List.of(base + "/schedule", base)) {
            for (String link : client.get(page)
                    .page()
                    .select("a[href~=\\.(xlsx|csv|json)$]")
                    .eachAttr("href")) {
                files.put(link.substring(link.lastIndexOf('/') + 1), client.get(link, "Accept-Language", "ko"));
            }
        }

        for (String schedule : List.of("schedule.xlsx", "schedule.csv", "plan.xlsx")) {
            assertThat(ScheduleFile.read(files.get(schedule).response().body(), Choices.NONE)
                            .blocks())
                    .isEqualTo(SCENARIO.blocks());
        }
        assertThat(ScenarioJson.read(files.get("scenario.json").response().body()))
                .isEqualTo(SCENARIO);
        assertThat(Referee.score(
                                SCENARIO,
                                PlanJson.readMoves(
                                        files.get("plan.json").response().body()))
                        .lifts())
                .isZero();
        assertThat(files.get("moves.csv").text()).startsWith("\ufeff날짜,순서").contains("2026-03-07");
        assertThat(URLDecoder.decode(files.get("plan.xlsx").header("Content-Disposition"), UTF_8))
                .endsWith("filename*=UTF-8''동쪽 적치장 _3_4_ - 계획.xlsx");
    }

    @Test
    void everyDownloadOfASiteUsesItsLotNamesAndItsWorkbookMakesTheSameSite() {
        Tokens tokens = client.planned(TWO_YARDS);
        String base = "/s/" + tokens.view();
        List<String> links = Stream.of(base + "/schedule", base)
                .flatMap(page ->
                        client.get(page).page().select("a[href~=\\.(xlsx|csv|json)$]").eachAttr("href").stream())
                .toList();

        assertThat(links).hasSizeGreaterThanOrEqualTo(6).allSatisfy(link -> {
            Answer file = client.get(link);
            assertThat(file.status()).isEqualTo(200);
            if (link.endsWith(".csv")) {
                assertThat(file.text()).contains("E7-02");
            } else if (link.endsWith(".xlsx")) {
                assertThat(created(send(
                                "POST",
                                upload("/import", "site.xlsx", file.response().body()),
                                Map.of())))
                        .isEqualTo(TWO_YARDS);
            }
        });
    }

    @Test
    void aSiteServesItsNextVersionAndNextYearsSchedule() {
        String edit = client.create(TWO_YARDS).edit();
        byte[] file = "Block,In,Out,Present cell,Weight (kg)\nN,,2027-03-09,e7-01,90000".getBytes(UTF_8);
        Block read =
                Block.standing("N", new Cell(1, 1, "E7"), 1).with(new Particulars(null, 90.0, null, null, List.of()));

        Answer comparison = send("POST", upload("/s/" + edit + "/import", "v2.csv", file), Map.of());
        client.submit(comparison.path(), "version", 1);
        assertThat(client.scenario(edit).site()).isEqualTo(TWO_YARDS.site());
        assertThat(client.scenario(edit).blocks()).containsExactly(read.staying(0, 370));

        client.get("/s/" + edit);
        Answer preview = upload("/import", "2027.csv", file);
        Map<String, String> reuse =
                Map.of("site", preview.page().select("#site option").last().val());
        assertThat(preview.page().select("#weight-unit [selected]").text()).isEqualTo("kg");
        Scenario nextYear = created(send("POST", send("GET", preview, reuse), Map.of()));
        assertThat(nextYear.site()).isEqualTo(TWO_YARDS.site());
        assertThat(nextYear.blocks()).containsExactly(read);
        assertThat(SITE.client()
                        .get(preview.path() + "?site=" + reuse.get("site"))
                        .status())
                .as("without a link")
                .isEqualTo(400);
    }

    @TestFactory
    Stream<DynamicTest> thePreviewOfEachAwkwardFileSaysWhatConvertDoes() throws IOException {
        Path folder = Path.of("src/test/resources/awkward");
        return new ObjectMapper()
                .readTree(folder.resolve("expected.json").toFile()).properties().stream()
                        .map(file -> DynamicTest.dynamicTest(file.getKey(), () -> {
                            JsonNode expected = file.getValue();
                            Answer preview =
                                    upload("/import", file.getKey(), Files.readAllBytes(folder.resolve(file.getKey())));
                            if (expected.has("flags")) {
                                preview = send(
                                        "GET",
                                        preview,
                                        Map.of(
                                                "start",
                                                expected.get("flags").get(1).asText()));
                            }
                            assertThat(preview.page().select(".notices").text())
                                    .contains(expected.path("notice").asText());
                            assertThat(preview.page()
                                            .select(
                                                    ".problems, .question fieldset, .question:has(#year), #preview .notice.error")
                                            .text())
                                    .containsIgnoringCase(
                                            expected.path("refusal").asText().replace("the year", "year"));
                            if (expected.has("blocks")) {
                                assertThat(preview.page().select("h1").text())
                                        .startsWith(expected.get("blocks").size() + " block");
                            }
                        }));
    }

    @Test
    void aScheduleThatIsUnderWayCanBeginTodayWithItsColumnOfPresentCells() {
        LocalDate today = LocalDate.now(ZoneId.systemDefault());
        String rows = "Block,In,Out,Present cell\nGONE,%1$s,%2$s,A1\nHERE,%2$s,%4$s,A1\nLOST,%2$s,%4$s,\nNEW,%3$s,%4$s,"
                .formatted(today.minusDays(90), today.minusDays(9), today, today.plusDays(5));
        Answer preview = upload("/import", "year.csv", rows.getBytes(UTF_8));
        assertThat(preview.page().select("#today")).hasSize(1);

        Answer stocktake = send("POST", send("GET", preview, Map.of("today", "yes")), Map.of());

        assertThat(stocktake.page().select("#progress").text())
                .startsWith("1 block found, 1 still to find")
                .endsWith("LOST");
        Scenario begun = created(client.submit(stocktake.path() + "/apply", "missing", "drop"));
        assertThat(begun.start()).isEqualTo(today);
        assertThat(begun.blocks())
                .containsExactly(Block.standing("HERE", new Cell(1, 1), 6), Block.arriving("NEW", 1, 6));
    }

    @Test
    void theExampleUploadsAsItIsInEitherLanguage() {
        for (String language : List.of("en", "ko")) {
            byte[] example = client.get("/example.csv", "Accept-Language", language)
                    .response()
                    .body();

            assertThat(upload("/import", "example.csv", example)
                            .page()
                            .select("h1")
                            .text())
                    .containsPattern("^1\\d\\d blocks");
        }
    }

    private Scenario created(Answer landing) {
        assertThat(landing.path())
                .as(landing.page().select("[role=alert]").text())
                .startsWith("/s/");
        return client.scenario(landing.path().substring("/s/".length()));
    }

    /** Sends the preview's form as it stands, but for some fields. */
    private Answer send(String method, Answer preview, Map<String, String> changes) {
        Map<String, String> fields = new LinkedHashMap<>();
        FormElement form = preview.page().expectForm("#preview");
        form.formData().forEach(field -> fields.put(field.key(), field.value()));
        fields.putAll(changes);
        String query = fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
        return method.equals("GET")
                ? client.get(form.attr("action") + "?" + query)
                : client.send(method, form.attr("action"), query, "Content-Type", "application/x-www-form-urlencoded");
    }

    private Answer upload(String path, String name, byte[] content) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        body.writeBytes(("--cut\r\nContent-Disposition: form-data; name=\"file\"; filename=\"" + name + "\"\r\n\r\n")
                .getBytes(UTF_8));
        body.writeBytes(content);
        body.writeBytes("\r\n--cut--\r\n".getBytes(UTF_8));
        return client.send("POST", path, body.toByteArray(), "Content-Type", "multipart/form-data; boundary=cut");
    }
}
