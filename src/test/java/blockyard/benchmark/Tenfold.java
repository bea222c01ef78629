package blockyard.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import blockyard.cli.RunningJar;
import blockyard.exchange.schedule.Choices;
import blockyard.exchange.schedule.ScheduleFile;
import blockyard.record.saved.Run;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.store.Database;
import blockyard.store.PlannedScenario;
import blockyard.store.RunStore;
import blockyard.store.ScenarioStore;
import blockyard.study.Recipe;
import blockyard.yard.Message;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What ten times the blocks cost to import, plan by the standard rule and store. The steps are measured in this
 * process, where the memory that each allocates can be counted, and the whole is timed against the jar.
 */
final class Tenfold {
    private static final int ROUNDS = Integer.getInteger("rounds", 7);
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private final Scenario scenario;
    private final byte[] csv;
    private final Map<String, Times> times = new LinkedHashMap<>();
    private final Map<String, Double> megabytes = new LinkedHashMap<>();

    private Tenfold(int columns, int periods) {
        this.scenario = new Recipe(Yard.of(10, columns, Side.N, Side.S), 0.8, periods, 7, 0.1, 1).scenario();
        LocalDate eve = LocalDate.of(2025, 12, 31);
        this.csv = scenario.blocks().stream()
                .map(block -> block.id() + "," + eve.plusDays(block.arrive()) + "," + eve.plusDays(block.depart()))
                .collect(joining("\n", "block,arrival,departure\n", "\n"))
                .getBytes(UTF_8);
    }

    static void print(Path folder) {
        compare("ten years for one", new Tenfold(10, 365), new Tenfold(10, 3_650), folder);
        compare("a 10×100 yard for a 10×10", new Tenfold(10, 365), new Tenfold(100, 365), folder);
    }

    private static void compare(String title, Tenfold small, Tenfold large, Path folder) {
        try (Database database = Database.open(folder.resolve("here"));
                RunningJar server = ServerBenchmark.serve(folder)) {
            for (int round = 0; round < ROUNDS; round++) {
                for (Tenfold size : List.of(small, large)) {
                    size.measure("all three", () -> size.importPlanAndStore(database));
                }
            }
            for (int round = 0; round < ROUNDS; round++) {
                for (Tenfold size : List.of(small, large)) {
                    size.timesOf("through the jar's API")
                            .time(() -> server.client().planned(size.scenario));
                }
            }
        }
        System.out.printf(
                "%n%,d and %,d blocks (%s), median of %d%n",
                small.scenario.blocks().size(), large.scenario.blocks().size(), title, ROUNDS);
        System.out.printf("%-24s %8s %8s %8s %12s %8s %8s%n", "", "ms", "ms", "ratio", "allocated MB", "MB", "ratio");
        small.times.forEach((step, few) -> {
            double many = large.timesOf(step).at(50);
            System.out.printf("%-24s %8.0f %8.0f %8.1f", step, few.at(50), many, many / few.at(50));
            if (small.megabytes.containsKey(step)) {
                double less = small.megabytes.get(step);
                double more = large.megabytes.get(step);
                System.out.printf(" %12.0f %8.0f %8.1f", less, more, more / less);
            }
            System.out.println();
        });
    }

    private boolean importPlanAndStore(Database database) {
        Scenario read =
                measure("import", () -> ScheduleFile.read(csv, Choices.NONE).scenario(scenario.yard()));
        Plan plan = measure("plan", () -> new PaperPlanner().plan(read, PlanRequest.usual()));
        return measure("store", () -> {
            long id = new ScenarioStore(database)
                    .create(read, "", Message.of("planning.edit.created"))
                    .id();
            RunStore runs = new RunStore(database);
            long run = runs.queue(new Run.Request(id, 1, Run.Purpose.PLAN, plan.planner(), "", Duration.ZERO));
            RunStore.Content content = runs.pack(id, new PlannedScenario(read, plan));
            runs.finish(run, content, new Run.Result(plan.score(), Duration.ZERO, null));
            return true;
        });
    }

    private <T> T measure(String step, Supplier<T> work) {
        long allocated = THREADS.getCurrentThreadAllocatedBytes();
        long began = System.nanoTime();
        T result = work.get();
        timesOf(step).since(began);
        megabytes.put(step, (THREADS.getCurrentThreadAllocatedBytes() - allocated) / 1e6);
        return result;
    }

    private Times timesOf(String step) {
        return times.computeIfAbsent(step, name -> new Times());
    }
}
