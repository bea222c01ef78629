package blockyard.scheduling.rolling;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The paper's model of one window, for CP-SAT. Every variable is hinted from a warm start.
 *
 * <p>The paper has a variable for each block, cell and period. A block keeps one cell, so the period can go; and blocks
 * that enter and leave together are interchangeable, so one variable for each group and cell is enough.
 */
final class WindowModel {
    /** To the model, all departures after the window are alike. */
    private record Dates(int enter, int depart) {}

    private record Group(Dates dates, List<Stay> stays, List<Literal> standsIn) {}

    private final CpModel model = new CpModel();
    private final Literal always = model.trueLiteral();
    private final Literal never = always.not();
    private final LinearExprBuilder objective = LinearExpr.newBuilder();
    private final List<Group> groups = new ArrayList<>();
    private final Timetable start;
    private final Timetable fixed;
    private final CellWays lines;

    WindowModel(Timetable start) {
        this.start = start;
        this.fixed = start.fixedPart();
        this.lines = start.lines();
        start.entering().stream()
                .collect(Collectors.groupingBy(this::dates, LinkedHashMap::new, Collectors.toList()))
                .forEach(this::giveEachBlockOneCell);
        for (int period = start.first(); period <= start.last(); period++) {
            holdOneBlockPerCell(period);
            chargeMoves(period);
        }
        model.minimize(objective);
    }

    CpModel model() {
        return model;
    }

    /** Within a group, the block that leaves last takes the deepest cell. */
    Timetable solution(CpSolver solver) {
        Timetable solution = start.fixedPart();
        for (Group group : groups) {
            List<Integer> cells = IntStream.range(0, lines.count())
                    .filter(cell -> solver.booleanValue(group.standsIn().get(cell)))
                    .boxed()
                    .sorted(Comparator.comparingInt(lines::depth).reversed())
                    .toList();
            for (int index = 0; index < cells.size(); index++) {
                solution.place(group.stays().get(index), cells.get(index));
            }
        }
        return solution;
    }

    private Dates dates(Stay stay) {
        return new Dates(stay.enter(), Math.min(stay.depart(), start.last() + 1));
    }

    private void giveEachBlockOneCell(Dates dates, List<Stay> stays) {
        Set<Integer> warm = stays.stream().map(start::cellOf).collect(Collectors.toSet());
        Literal[] standsIn = IntStream.range(0, lines.count())
                .mapToObj(cell -> fixed.holder(cell, dates.enter()) == null ? variable(warm.contains(cell)) : never)
                .toArray(Literal[]::new);
        model.addEquality(LinearExpr.sum(standsIn), stays.size());
        groups.add(new Group(dates, stays, List.of(standsIn)));
    }

    private void holdOneBlockPerCell(int period) {
        for (int cell = 0; cell < lines.count(); cell++) {
            model.addAtMostOne(tenants(cell, dates -> dates.enter() <= period && period < dates.depart()));
        }
    }

    private void chargeMoves(int period) {
        Literal[] obstructs = IntStream.range(0, lines.count())
                .mapToObj(cell -> fixed.obstructs(cell, period)
                        ? always
                        : anyOf(
                                tenants(cell, dates -> dates.enter() < period && period < dates.depart()),
                                start.obstructs(cell, period)))
                .toArray(Literal[]::new);
        for (int cell = 0; cell < lines.count(); cell++) {
            if (lines.depth(cell) > 0) {
                boolean entered = start.entered(cell, period);
                boolean left = start.left(cell, period);
                Literal arrival = anyOf(tenants(cell, dates -> dates.enter() == period), entered);
                Literal departure = fixed.left(cell, period)
                        ? always
                        : anyOf(tenants(cell, dates -> dates.depart() == period), left);
                charge(arrival, entered, cell, period, obstructs);
                charge(departure, left, cell, period, obstructs);
            }
        }
    }

    /** A move takes one of its cell's lines, and pays for each obstructing cell on that line. */
    private void charge(Literal move, boolean warm, int cell, int period, Literal[] obstructs) {
        if (move.equals(never)) {
            return;
        }
        int[][] ways = lines.from(cell);
        int warmWay = !warm
                ? -1
                : IntStream.range(0, ways.length)
                        .boxed()
                        .min(Comparator.comparingInt(way -> start.obstructions(ways[way], period)))
                        .orElseThrow();
        List<Literal> choice = new ArrayList<>(List.of(move.not()));
        for (int way = 0; way < ways.length; way++) {
            Literal taken = ways.length == 1 ? move : variable(way == warmWay);
            choice.add(taken);
            for (int step : ways[way]) {
                payIfBoth(taken, obstructs[step], way == warmWay && start.obstructs(step, period));
            }
        }
        if (ways.length > 1) {
            model.addExactlyOne(choice);
        }
    }

    private void payIfBoth(Literal taken, Literal obstructed, boolean warm) {
        if (obstructed.equals(always)) {
            objective.add(taken);
        } else if (!obstructed.equals(never)) {
            Literal paid = variable(warm);
            model.addBoolOr(List.of(taken.not(), obstructed.not(), paid));
            objective.add(paid);
        }
    }

    private List<Literal> tenants(int cell, Predicate<Dates> when) {
        return groups.stream()
                .filter(group -> when.test(group.dates()))
                .map(group -> group.standsIn().get(cell))
                .filter(literal -> !literal.equals(never))
                .toList();
    }

    /** For literals of which at most one holds. */
    private Literal anyOf(List<Literal> literals, boolean warm) {
        if (literals.size() <= 1) {
            return literals.isEmpty() ? never : literals.get(0);
        }
        Literal any = variable(warm);
        List<Literal> cases = new ArrayList<>(literals);
        cases.add(any.not());
        model.addExactlyOne(cases);
        return any;
    }

    private Literal variable(boolean warm) {
        BoolVar variable = model.newBoolVar("");
        model.addHint(variable, warm);
        return variable;
    }
}
