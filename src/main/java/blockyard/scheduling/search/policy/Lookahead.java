package blockyard.scheduling.search.policy;

import static blockyard.scheduling.search.policy.PolicyParameters.WINDOW;
import static java.util.Objects.requireNonNull;

import blockyard.scheduling.search.control.StepBudget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Improves on the policy for the next few days, whose arrivals and departures are all but known. It is a beam search in
 * which each choice is rated by letting the policy finish the window from there. Every rating is thus that of a whole plan
 * for the window, and the search can stop at any time.
 */
final class Lookahead {
    /** Choices in order, the latest first. */
    private record Trail(Choice choice, @Nullable Trail before) {}

    private record Node(LaneState state, @Nullable Trail trail, float rating) {}

    /** Choices from the start of the window, after which the policy goes on by itself, the rating of that, and how many were tried at each question. */
    record Result(List<Choice> choices, float rating, int tried) {}

    /** Ratings closer than this belong to plans that differ only in the order of equal lanes or blocks. */
    private static final float SAME = 1e-4f;

    private final LaneState start;
    private final int lastDay;
    private final Policy policy;
    private final int tried;
    private final Shortlist shortlist;
    private final StepBudget budget;
    private Node best;

    Lookahead(LaneState state, EarlierPlaces earlier, int choices, StepBudget budget) {
        this.budget = budget;
        PolicyProblem problem = state.problem;
        lastDay = lastDay(state);
        tried = choices;
        shortlist = new Shortlist(choices);
        start = new LaneState(state, problem.inViewBy(lastDay));
        policy = new Policy(new LaneState(start, problem.inViewBy(lastDay)), earlier, null);
        policy.chargeRisksUntil(lastDay);
        best = new Node(start, null, finish());
    }

    static int lastDay(LaneState state) {
        long days = Math.round(WINDOW.length() * state.problem.meanStay);
        return state.today + (int) Math.max(WINDOW.fewestDays(), Math.min(WINDOW.mostDays(), days));
    }

    /** Runs a beam of width 1, and then the widest that the budget seems to allow. */
    Result run() {
        Node root = best;
        for (int width = 1, widest = 0; width > widest && !budget.exhausted(); ) {
            long began = budget.spent();
            for (List<Node> layer = List.of(root); !layer.isEmpty() && !budget.exhausted(); ) {
                layer = successors(layer, width);
            }
            widest = width;
            width = (int) Math.min(
                    WINDOW.widest(), Math.max(width + 1, width * budget.left() / Math.max(1, budget.spent() - began)));
        }
        List<Choice> choices = new ArrayList<>();
        for (Trail trail = best.trail(); trail != null; trail = trail.before()) {
            choices.add(trail.choice());
        }
        Collections.reverse(choices);
        return new Result(choices, best.rating(), tried);
    }

    private List<Node> successors(List<Node> layer, int width) {
        List<Node> rated = new ArrayList<>();
        for (int index = 0; index < layer.size() && !budget.exhausted(); index++) {
            expand(layer.get(index), rated);
        }
        rated.sort(Comparator.comparingDouble(Node::rating));
        List<Node> kept = new ArrayList<>();
        for (int index = 0; index < rated.size() && kept.size() < width; index++) {
            Node node = rated.get(index);
            if (index == 0 || node.rating() - rated.get(index - 1).rating() > SAME) {
                LaneState state = new LaneState(node.state(), start.blocks());
                policy.continueFrom(state);
                policy.carryOut(requireNonNull(node.trail()).choice());
                state.copy(policy.state);
                kept.add(new Node(state, node.trail(), node.rating()));
            }
        }
        return kept;
    }

    /** Adds a node for each next choice. Its state is still the one before that choice. */
    private void expand(Node node, List<Node> rated) {
        policy.continueFrom(node.state());
        if (!policy.askUntil(lastDay, shortlist)) {
            return;
        }
        node.state().copy(policy.state);
        List<Choice> choices = shortlist.all();
        for (int index = 0;
                index < choices.size()
                        && choices.get(index).cost() < choices.get(0).cost() + WINDOW.margin();
                index++) {
            // The first is the policy's own choice, with which the node was rated.
            float rating = index == 0 ? node.rating() : rate(node.state(), choices.get(index));
            Node child = new Node(node.state(), new Trail(choices.get(index), node.trail()), rating);
            rated.add(child);
            best = rating < best.rating() - SAME ? child : best;
        }
    }

    private float rate(LaneState state, Choice choice) {
        policy.continueFrom(state);
        policy.carryOut(choice);
        return finish();
    }

    private float finish() {
        policy.workUntil(lastDay, List.of());
        float rating = policy.outlook();
        budget.spend(policy.offers.takeSteps());
        return rating;
    }
}
