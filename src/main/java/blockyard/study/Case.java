package blockyard.study;

import blockyard.scheduling.Brief;
import java.util.Map;
import java.util.function.Function;

/**
 * One planner in one setting.
 *
 * @param trial runs it once; the brief's seed decides the schedule too, so all planners meet the same ones
 */
record Case(Setting setting, String planner, Function<Brief, Map<Measure, Double>> trial) {}
