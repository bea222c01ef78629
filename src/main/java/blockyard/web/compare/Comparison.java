package blockyard.web.compare;

import blockyard.web.Days;
import blockyard.web.Form;
import blockyard.web.Query;
import blockyard.yard.Message;
import blockyard.yard.Score;
import java.util.Comparator;
import java.util.List;

/** The finished plans of a comparison, and the two of them and the day that the address asks to see. */
public final class Comparison {
    private final String path;
    private final List<Contender> contenders;
    private final List<Contender> ranked;
    private final Contender left;
    private final Contender right;
    private final int period;

    /** Unless the address says otherwise, the worst plan stands on the left and the best on the right. */
    Comparison(String path, Form form, List<Contender> contenders) {
        this.path = path;
        this.contenders = contenders;
        this.ranked = contenders.stream()
                .sorted(Comparator.comparing(Comparison::score, Score.BEST_FIRST))
                .toList();
        this.left = named(form.text("left"), ranked.get(ranked.size() - 1));
        this.right = named(form.text("right"), ranked.get(0));
        this.period = within(days().parse(form.text("day")).orElse(1));
    }

    public List<Contender> contenders() {
        return contenders;
    }

    public List<Contender> pair() {
        return List.of(left, right);
    }

    public Days days() {
        return contenders.get(0).days();
    }

    public int period() {
        return period;
    }

    public int periods() {
        return contenders.get(0).timeline().periods();
    }

    public int mostLifts() {
        return contenders.stream().mapToInt(each -> score(each).lifts()).max().orElse(0);
    }

    public Message verdict() {
        Contender best = ranked.get(0);
        List<Message> others = ranked.stream()
                .skip(1)
                .map(other ->
                        Message.of("compare.other", name(other), score(other).lifts()))
                .toList();
        return Message.of(
                "compare.verdict." + margin(score(best)),
                name(best),
                score(best).lifts(),
                others);
    }

    /** What sets the best plan apart, as the end of a message key. */
    private String margin(Score best) {
        if (ranked.size() == 1) {
            return "alone";
        }
        if (ranked.stream()
                .anyMatch(other ->
                        score(other).lifts() <= best.lifts() && score(other).waiting() > best.waiting())) {
            return "byWaiting";
        }
        Score second = score(ranked.get(1));
        return second.lifts() == best.lifts() && second.waiting() == best.waiting() ? "level" : "best";
    }

    /** The address of the same two yards on another day. */
    public String at(int day) {
        return Query.on(path)
                        .with("left", left.planner())
                        .with("right", right.planner())
                        .with("day", days().value(within(day)))
                + "#side-by-side";
    }

    private int within(int day) {
        return Math.max(1, Math.min(periods(), day));
    }

    private Contender named(String planner, Contender otherwise) {
        return contenders.stream()
                .filter(each -> each.planner().equals(planner))
                .findFirst()
                .orElse(otherwise);
    }

    private static Message name(Contender contender) {
        return Message.of("plan.planner." + contender.planner());
    }

    private static Score score(Contender contender) {
        return contender.timeline().plan().score();
    }
}
