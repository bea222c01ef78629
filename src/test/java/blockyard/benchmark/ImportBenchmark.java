package blockyard.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import blockyard.exchange.export.Tables;
import blockyard.exchange.export.Workbooks;
import blockyard.exchange.schedule.Choices;
import blockyard.exchange.schedule.Reading;
import blockyard.exchange.schedule.ScheduleFile;
import blockyard.exchange.sheet.CsvTable;
import blockyard.exchange.sheet.FileLimits;
import blockyard.yard.Block;
import blockyard.yard.Limits;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What it costs to read a schedule of 10,000 blocks (the baseline), one ten times as large, and files past a limit. */
public final class ImportBenchmark {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final String HEADER = "Block,Arrival,Departure\n";
    private static final int ROUNDS = 8;

    private ImportBenchmark() {}

    public static void main(String... arguments) {
        System.out.printf(
                "%-28s %7s %9s %9s %13s  %s%n", "file", "MB", "first ms", "best ms", "allocated MB", "result");
        for (int blocks : new int[] {Limits.BLOCKS, Limits.BLOCKS / 10}) {
            measure("CSV", CsvTable.forExcel(Tables.schedule(scenario(blocks), Locale.KOREAN)));
            measure(".xlsx", Workbooks.schedule(scenario(blocks), Locale.KOREAN));
            measure("web page", webPage(Tables.schedule(scenario(blocks), Locale.KOREAN)));
            measure("CSV of activities", activities(blocks));
        }
        measure("CSV, 30 more columns", filled(Limits.BLOCKS, ",2027-03-01,2027-03-09" + ",12345".repeat(30)));
        measure("CSV, every date bad", filled(Limits.BLOCKS, ",2027-03-01x,3월 9일"));
        measure("CSV, order to be weighed", filled(Limits.BLOCKS, ",01/03/2027,19/03/2027"));
        measure("CSV, year from weekdays", filled(Limits.BLOCKS, ",3/1(월),3/19(금)"));
        measure("CSV, too many rows", filled(6 * Limits.BLOCKS, ",2027-03-01,2027-03-09"));
        measure("empty lines only", "\n".repeat(FileLimits.BYTES).getBytes(UTF_8));
        measure(
                "commas only",
                (",".repeat(999) + "\n").repeat(FileLimits.BYTES / 1000).getBytes(UTF_8));
        measure("one endless line", "가".repeat(FileLimits.BYTES / 3).getBytes(UTF_8));
    }

    /** Times are those of the processor, so that other work on the machine counts for little. */
    private static void measure(String name, byte[] file) {
        long[] millis = new long[ROUNDS];
        long allocated = 0;
        String result = "";
        for (int round = 0; round < ROUNDS; round++) {
            long timeBefore = THREADS.getCurrentThreadCpuTime();
            long bytesBefore = THREADS.getCurrentThreadAllocatedBytes();
            result = read(file);
            millis[round] = (THREADS.getCurrentThreadCpuTime() - timeBefore) / 1_000_000;
            allocated = THREADS.getCurrentThreadAllocatedBytes() - bytesBefore;
        }
        System.out.printf(
                "%-28s %7.1f %9d %9d %13d  %s%n",
                name,
                file.length / (double) FileLimits.MEGABYTE,
                millis[0],
                Arrays.stream(millis).min().orElseThrow(),
                allocated / FileLimits.MEGABYTE,
                result);
    }

    private static String read(byte[] file) {
        try {
            Reading reading = ScheduleFile.read(file, Choices.NONE);
            return reading.entries().size() + " blocks, " + reading.problems().size() + " problems";
        } catch (Refusal refusal) {
            return refusal.reason().key();
        }
    }

    private static Scenario scenario(int blocks) {
        return Scenario.of(
                        Yard.of(50, 50, Side.S),
                        IntStream.range(0, blocks)
                                .mapToObj(n -> Block.arriving("H2417-B" + n, 1 + n / 100, 3 + n / 100 + n % 17))
                                .toList())
                .withStart(LocalDate.of(2027, 3, 1));
    }

    private static byte[] webPage(List<List<Object>> rows) {
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> "<td>" + cell + "</td>")
                        .collect(Collectors.joining("", "<tr>", "</tr>")))
                .collect(Collectors.joining("\n", "<table>", "</table>"))
                .getBytes(UTF_8);
    }

    /** Five to a block, with a wait after each. */
    private static byte[] activities(int rows) {
        return IntStream.range(0, rows)
                .mapToObj(row -> {
                    LocalDate start = LocalDate.of(2027, 3, 1).plusDays(row / 500 + 15L * (row % 5));
                    return "H%d,B%d,P%d,S%3$d,%s,%s"
                            .formatted(row / 1000, row % 1000 / 5, row % 5, start, start.plusDays(7));
                })
                .collect(Collectors.joining("\n", "Ship,Block,Process,Shop,Start,End\n", ""))
                .getBytes(UTF_8);
    }

    private static byte[] filled(int rows, String rest) {
        return IntStream.range(0, rows)
                .mapToObj(row -> row + rest)
                .collect(Collectors.joining("\n", HEADER, ""))
                .getBytes(UTF_8);
    }
}
