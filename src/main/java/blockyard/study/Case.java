package blockyard.study;

import blockyard.scheduling.PlanRequest;
import java.util.Map;
import java.util.function.Function;

/**
 * One planner in one setting.
 *
 * @param trial runs it once; the request's seed decides the schedule too, so all planners meet the same ones
 */
record Case(Setting setting, String planner, Function<PlanRequest, Map<Measure, Double>> trial) {}
