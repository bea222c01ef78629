package blockyard.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import blockyard.benchmark.SearchBenchmark.Outcome;
import blockyard.exchange.ScenarioJson;
import blockyard.scheduling.Budget;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import java.lang.reflect.Method;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.OptionalLong;

/** The search of another build of Blockyard, loaded into this JVM so that both can be measured in one run. */
final class SearchOfJar implements SearchBenchmark.Contender {
    private final ClassLoader jar;

    SearchOfJar(Path file) throws MalformedURLException {
        jar = new URLClassLoader(new URL[] {file.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
    }

    @Override
    public Outcome plan(Scenario scenario, Budget budget) {
        try {
            Class<?> planner = jar.loadClass("blockyard.scheduling.search.SearchPlanner");
            // The class of the request is found by its place, since its name differs between builds.
            Method plan = Arrays.stream(planner.getDeclaredMethods())
                    .filter(method -> method.getName().equals("plan"))
                    .findFirst()
                    .orElseThrow();
            Class<?> budgets = jar.loadClass("blockyard.scheduling.Budget");
            Object itsBudget = budgets.getConstructor(Duration.class, OptionalLong.class, int.class)
                    .newInstance(budget.time(), budget.steps(), budget.threads());
            Object request =
                    plan.getParameterTypes()[1].getMethod("within", budgets).invoke(null, itsBudget);
            Object itsScenario = jar.loadClass("blockyard.exchange.ScenarioJson")
                    .getMethod("read", byte[].class)
                    .invoke(null, ScenarioJson.write(scenario).getBytes(UTF_8));

            long began = System.nanoTime();
            Object result = plan.invoke(planner.getConstructor().newInstance(), itsScenario, request);
            long nanos = System.nanoTime() - began;
            return new Outcome(score(get(result, "score")), (int) get(result, "bound"), nanos / 1e9);
        } catch (ReflectiveOperationException cause) {
            throw new IllegalStateException("The search of the other jar could not be run", cause);
        }
    }

    private static Score score(Object score) throws ReflectiveOperationException {
        return new Score((int) get(score, "waiting"), (int) get(score, "lifts"), (int) get(score, "displaced"), (long)
                get(score, "travel"));
    }

    private static Object get(Object record, String component) throws ReflectiveOperationException {
        return record.getClass().getMethod(component).invoke(record);
    }
}
