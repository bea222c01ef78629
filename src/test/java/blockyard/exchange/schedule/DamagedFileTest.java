package blockyard.exchange.schedule;

import static blockyard.exchange.schedule.Schedules.row;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blockyard.exchange.schedule.Schedules.Excel;
import blockyard.exchange.sheet.DecodedText;
import blockyard.exchange.sheet.FileLimits;
import blockyard.exchange.sheet.Row;
import blockyard.yard.Limits;
import blockyard.yard.Refusal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;

/** Whatever the bytes, the result is a reading that accounts for every row, or a refusal in both languages. */
class DamagedFileTest {
    private static final String HEADER = "호선,블록,반입일,기간,반출일,현재 위치,지번,고정 위치,일정 시작일,길이,폭,중량,점유 칸\n";
    private static final String TEXT = HEADER + "H1,\"A\",2026-03-05,2.5,,,7\nH2,A,,,5 Apr 2026,C2\n합계,,,2.5\n";
    private static final byte[] XLSX = Excel.XLSX.of(DamagedFileTest::fill);
    private static final List<byte[]> FILES =
            List.of(TEXT.getBytes(UTF_8), TEXT.getBytes(DecodedText.KOREAN), XLSX, Excel.XLS.of(DamagedFileTest::fill));
    private static final List<String> CELLS = List.of(
            "",
            "",
            "",
            "A",
            "A (2)",
            "합계",
            "0",
            "1",
            "5",
            "-1",
            "3660",
            "99999",
            "1e9",
            "2.5",
            "C2",
            "A0",
            "ZZ999",
            "2026-03-05",
            "2026-03-09",
            "2036-03-11",
            "0000-01-01",
            "9998-01-01",
            "31/12/26",
            "1/2/2026",
            "2026-03-05 99:99",
            "TBD",
            "2/29",
            "0327",
            "12월 31일 목",
            "2026-03-05(취소)",
            "00000000",
            "Ａ",
            "2x1",
            "1.234.567",
            "12 t",
            "블록",
            "반출일",
            "#N/A",
            "{0}'",
            "x".repeat(199));

    @Property(seed = "6", tries = 1500)
    void damagedBytes(@ForAll Random random) {
        requireAnAnswer(damaged(FILES.get(random.nextInt(FILES.size())), random), Choices.NONE);
    }

    @Property(seed = "6", tries = 1000)
    void aFlippedBitNeverChangesTheBlocksOfAWorkbook(@ForAll Random random) {
        byte[] file = XLSX.clone();
        file[random.nextInt(file.length)] ^= (byte) (1 << random.nextInt(8));
        try {
            assertThat(Schedules.stays(ScheduleFile.read(file, Choices.NONE))).containsExactly("A 1-4", "B 2-5");
        } catch (Refusal refusal) {
            assertThat(refusal.reason().key()).startsWith("import.file.");
        }
    }

    @Property(seed = "6", tries = 300)
    void damagedPartsOfASoundArchive(@ForAll Random random) throws IOException {
        requireAnAnswer(repacked((name, part) -> random.nextInt(5) == 0 ? damaged(part, random) : part), Choices.NONE);
    }

    @Property(seed = "6", tries = 2000)
    void anythingInAnyCell(@ForAll Random random) {
        String rows = Stream.generate(() -> random.ints(random.nextInt(14), 0, CELLS.size())
                        .mapToObj(CELLS::get)
                        .collect(Collectors.joining(",")))
                .limit(random.nextInt(12))
                .collect(Collectors.joining("\n"));
        LocalDate start = random.nextBoolean() ? null : LocalDate.of(2026, 3, 7);
        DateOrder order = List.of(DateOrder.values()).get(random.nextInt(3));

        requireAnAnswer(
                (HEADER + rows).getBytes(UTF_8),
                new Choices(
                        new Choices.Columns(null, null, 1, Map.of()),
                        new Choices.Days(random.nextBoolean() ? order : null, start, null, false),
                        new Choices.Rows(null, null, null, random.nextInt(3))));
    }

    @Example
    void theMostBlocksAreReadAndOneMoreIsRefused() {
        String most = IntStream.range(0, Limits.BLOCKS)
                .mapToObj(block -> "B" + block + ",1,2\n")
                .collect(Collectors.joining("", "Block,In,Out\n", ""));

        assertThat(Schedules.read(most).blocks()).hasSize(Limits.BLOCKS);
        assertThatThrownBy(() -> Schedules.read(most + "X,1,2")).hasMessageContaining("more than 100,000 rows");
    }

    @Example
    void aFilePastTheLimitIsRefused() {
        assertThatThrownBy(() -> ScheduleFile.read(new byte[FileLimits.BYTES + 1], Choices.NONE))
                .hasMessageContaining("larger than 20 MB");
    }

    @Example
    void aWorkbookThatUnpacksPastTheLimitIsRefused() throws IOException {
        byte[] file = withHugeSheet(1);

        assertThatThrownBy(() -> ScheduleFile.read(file, Choices.NONE)).hasMessageContaining("more than 100 MB");
    }

    @Example
    void aHugeSheetThatIsNotTheScheduleDoesNotCount() throws IOException {
        assertThat(ScheduleFile.read(withHugeSheet(2), Choices.NONE).blocks()).hasSize(2);
    }

    private static void requireAnAnswer(byte[] file, Choices choices) {
        Reading reading;
        try {
            reading = ScheduleFile.read(file, choices);
        } catch (Refusal refusal) {
            assertThat(refusal.reason().key()).startsWith("import.file.");
            assertThat(refusal.reason().in(Locale.KOREAN)).isNotEqualTo(refusal.getMessage());
            return;
        }
        List<Finding> findings = Stream.concat(reading.problems().stream(), reading.notices().stream())
                .toList();
        findings.forEach(finding -> assertThat(finding.message().in(Locale.KOREAN))
                .isNotEqualTo(finding.message().toString()));
        Stream.concat(reading.problemGroups().stream(), reading.noticeGroups().stream())
                .filter(group -> group.findings().size() > 1 && group.first().row() > 0)
                .forEach(group -> assertThat(group.title().in(Locale.KOREAN)).isNotBlank());
        if (reading.usable()) {
            assertThat(Stream.concat(
                            reading.entries().stream().map(Entry::row),
                            findings.stream().map(Finding::row)))
                    .containsAll(
                            reading.source().rows().stream().map(Row::number).toList());
            if (reading.withoutBadRows().in(reading.suggestedYard()).problems().isEmpty()) {
                assertThat(reading.withoutBadRows()
                                .scenario(reading.suggestedYard())
                                .blocks())
                        .isNotEmpty();
            }
        } else {
            assertThat(reading.problems()).isNotEmpty();
        }
    }

    private static byte[] withHugeSheet(int number) throws IOException {
        byte[] sheet = new byte[101 * FileLimits.MEGABYTE];
        Arrays.fill(sheet, (byte) ' ');
        byte[] rows = ("<worksheet>" + "<row><c><v>1</v></c></row>".repeat(99)).getBytes(UTF_8);
        System.arraycopy(rows, 0, sheet, 0, rows.length);
        return repacked((name, part) -> name.endsWith("sheet" + number + ".xml") ? sheet : part);
    }

    private static byte[] damaged(byte[] file, Random random) {
        byte[] copy = Arrays.copyOf(file, random.nextInt(6) == 0 ? 1 + random.nextInt(file.length) : file.length);
        for (int faults = random.nextInt(4); faults > 0; faults--) {
            copy[random.nextInt(copy.length)] =
                    random.nextBoolean() ? (byte) random.nextInt() : file[random.nextInt(file.length)];
        }
        return copy;
    }

    private static byte[] repacked(BiFunction<String, byte[], byte[]> change) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(XLSX));
                ZipOutputStream out = new ZipOutputStream(file)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(change.apply(entry.getName(), in.readAllBytes()));
            }
        }
        return file.toByteArray();
    }

    private static void fill(Workbook workbook) {
        Sheet sheet = workbook.createSheet("일정");
        row(sheet, "호선", "블록", "반입일", "반출일");
        row(sheet, 3105, "A", LocalDate.of(2026, 3, 5), "=C2+3");
        row(sheet, "", "B", LocalDate.of(2026, 3, 6), "2026. 3. 9.");
        sheet.addMergedRegion(CellRangeAddress.valueOf("A2:A3"));
        row(workbook.createSheet("작업"), "날짜");
        workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
    }
}
