package blockyard.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import blockyard.exchange.PlanJson;
import blockyard.exchange.ScenarioJson;
import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import java.lang.reflect.Method;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;

/** The replanning of another build of Blockyard, loaded into this JVM. It is told nothing of how dates move. */
final class ReplanningOfJar implements Planner {
    private final ClassLoader jar;

    ReplanningOfJar(Path file) throws MalformedURLException {
        jar = new URLClassLoader(new URL[] {file.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
    }

    @Override
    public String name() {
        return "jar";
    }

    @Override
    public Plan plan(Scenario scenario, PlanRequest request) {
        try {
            Class<?> planner = jar.loadClass("blockyard.scheduling.search.SearchPlanner");
            Class<?> plans = jar.loadClass("blockyard.exchange.PlanJson");
            Class<?> budgets = jar.loadClass("blockyard.scheduling.Budget");
            Method plan = method(planner, "plan");
            Class<?> requests = plan.getParameterTypes()[1];
            Budget budget = request.budget();
            Object itsRequest = method(requests, "within")
                    .invoke(
                            null,
                            budgets.getConstructor(Duration.class, OptionalLong.class, int.class)
                                    .newInstance(budget.time(), budget.steps(), budget.threads()));
            Method aimingAt = method(requests, "aimingAt");
            itsRequest = aimingAt.invoke(
                    itsRequest,
                    aimingAt.getParameterTypes()[0]
                            .getField(request.aim().name())
                            .get(null));
            String earlier = PlanJson.write(new Plan(name(), request.earlier(), Score.ZERO, null, List.of()));
            itsRequest = method(requests, "startingFrom")
                    .invoke(itsRequest, method(plans, "readMoves").invoke(null, earlier.getBytes(UTF_8)));
            Object itsScenario = method(jar.loadClass("blockyard.exchange.ScenarioJson"), "read")
                    .invoke(null, ScenarioJson.write(scenario).getBytes(UTF_8));
            Object result = plan.invoke(planner.getConstructor().newInstance(), itsScenario, itsRequest);
            return PlanJson.read(
                    ((String) plans.getMethod("write", result.getClass()).invoke(null, result)).getBytes(UTF_8));
        } catch (ReflectiveOperationException cause) {
            throw new IllegalStateException("The search of the other jar could not be run", cause);
        }
    }

    private static Method method(Class<?> type, String name) {
        return Arrays.stream(type.getMethods())
                .filter(method -> method.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
