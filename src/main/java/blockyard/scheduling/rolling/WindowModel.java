package blockyard.scheduling.rolling;

import blockyard.scheduling.rolling.YardPlaces.Position;
import blockyard.yard.Span;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The paper's model of one window in one yard, for CP-SAT. Every variable is hinted from a warm start.
 *
 * <p>The paper has a variable for each block, cell and period. A block keeps one place, so the period can go; and blocks
 * of one shape that enter and leave together are interchangeable, so one variable for each group and place is enough.
 */
final class WindowModel {
    /** A larger model would take hundreds of megabytes, and seconds before the solver has even read it. */
    static final long MOST_VARIABLES = 150_000;

    /** What the blocks of a group share. To the model, all departures after the window are alike. */
    private record Kind(int enter, int depart, List<Span> spans) {}

    /** That a block of a group stands in a position. */
    private record Choice(Kind kind, Position position, Literal made) {}

    private record Group(List<Stay> stays, List<Choice> choices) {}

    private final CpModel model = new CpModel();
    private final Literal always = model.trueLiteral();
    private final Literal never = always.not();
    private final LinearExprBuilder objective = LinearExpr.newBuilder();
    private final List<Group> groups = new ArrayList<>();
    private final List<List<Choice>> byCell = new ArrayList<>();
    private final Assignment start;
    private final Assignment fixed;
    private final List<Position> positions;

    WindowModel(Assignment start) {
        this.start = start;
        this.fixed = start.fixedPart();
        this.positions = start.places()
                .withSpans(start.stays().stream()
                        .flatMap(stay -> stay.spans().stream())
                        .distinct()
                        .toList())
                .toList();
        for (int cell = 0; cell < start.places().yard().cellCount(); cell++) {
            byCell.add(new ArrayList<>());
        }
        start.entering().stream()
                .collect(Collectors.groupingBy(this::kind, LinkedHashMap::new, Collectors.toList()))
                .forEach(this::giveEachBlockOnePlace);
        for (int period = start.first(); period <= start.last(); period++) {
            holdOneBlockPerCell(period);
            chargeMoves(period);
        }
        model.minimize(objective);
    }

    /** At most how many variables pay for obstructions: one for each move that may be chosen and each cell on its lines. */
    static long charges(Assignment start) {
        Set<List<Object>> moves = new HashSet<>();
        long charges = 0;
        for (Stay stay : start.entering()) {
            for (Span span : stay.spans()) {
                int added = (moves.add(List.of(span, "in", stay.enter())) ? 1 : 0)
                        + (stay.depart() <= start.last() && moves.add(List.of(span, "out", stay.depart())) ? 1 : 0);
                charges += added == 0 ? 0 : added * start.places().cellsOnLines(span);
            }
        }
        return charges;
    }

    CpModel model() {
        return model;
    }

    /** Within a group, the block that leaves last takes the deepest place. */
    Assignment solution(CpSolver solver) {
        Assignment solution = start.fixedPart();
        for (Group group : groups) {
            List<Position> chosen = group.choices().stream()
                    .filter(choice -> solver.booleanValue(choice.made()))
                    .map(Choice::position)
                    .sorted(Comparator.comparingInt(Position::depth).reversed())
                    .toList();
            for (int index = 0; index < chosen.size(); index++) {
                solution.place(group.stays().get(index), chosen.get(index));
            }
        }
        return solution;
    }

    private Kind kind(Stay stay) {
        return new Kind(stay.enter(), Math.min(stay.depart(), start.last() + 1), stay.spans());
    }

    private void giveEachBlockOnePlace(Kind kind, List<Stay> stays) {
        Set<Position> warm = stays.stream().map(start::positionOf).collect(Collectors.toSet());
        List<Choice> choices = start.places()
                .withSpans(kind.spans())
                .filter(position -> fixed.empty(position, kind.enter()))
                .map(position -> new Choice(kind, position, variable(warm.contains(position))))
                .toList();
        for (Choice choice : choices) {
            for (int cell : choice.position().cells) {
                byCell.get(cell).add(choice);
            }
        }
        model.addEquality(LinearExpr.sum(choices.stream().map(Choice::made).toArray(Literal[]::new)), stays.size());
        groups.add(new Group(stays, choices));
    }

    private void holdOneBlockPerCell(int period) {
        for (int cell = 0; cell < byCell.size(); cell++) {
            model.addAtMostOne(covering(cell, kind -> kind.enter() <= period && period < kind.depart()));
        }
    }

    private void chargeMoves(int period) {
        Literal[] obstructs = IntStream.range(0, byCell.size())
                .mapToObj(cell -> fixed.obstructs(cell, period)
                        ? always
                        : anyOf(
                                covering(cell, kind -> kind.enter() < period && period < kind.depart()),
                                start.obstructs(cell, period)))
                .toArray(Literal[]::new);
        for (Position position : positions) {
            if (position.depth() > 0) {
                boolean entered = start.entered(position, period);
                boolean left = start.left(position, period);
                Literal arrival = anyOf(standingIn(position, kind -> kind.enter() == period), entered);
                Literal departure = fixed.left(position, period)
                        ? always
                        : anyOf(standingIn(position, kind -> kind.depart() == period), left);
                charge(arrival, entered, position.lines, period, obstructs);
                charge(departure, left, position.lines, period, obstructs);
            }
        }
    }

    /** A move takes one of its lines, and pays for each obstructing cell on that line. */
    private void charge(Literal move, boolean warm, int[][] lines, int period, Literal[] obstructs) {
        if (move.equals(never)) {
            return;
        }
        int warmLine = !warm
                ? -1
                : IntStream.range(0, lines.length)
                        .boxed()
                        .min(Comparator.comparingInt(line -> start.obstructions(lines[line], period)))
                        .orElseThrow();
        List<Literal> cases = new ArrayList<>(List.of(move.not()));
        for (int line = 0; line < lines.length; line++) {
            Literal taken = lines.length == 1 ? move : variable(line == warmLine);
            cases.add(taken);
            for (int step : lines[line]) {
                payIfBoth(taken, obstructs[step], line == warmLine && start.obstructs(step, period));
            }
        }
        if (lines.length > 1) {
            model.addExactlyOne(cases);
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

    private List<Literal> covering(int cell, Predicate<Kind> when) {
        return byCell.get(cell).stream()
                .filter(choice -> when.test(choice.kind()))
                .map(Choice::made)
                .toList();
    }

    private List<Literal> standingIn(Position position, Predicate<Kind> when) {
        return byCell.get(position.cells[0]).stream()
                .filter(choice -> choice.position().equals(position) && when.test(choice.kind()))
                .map(Choice::made)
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
