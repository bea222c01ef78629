package blockyard.web.compare;

import blockyard.record.Timeline;
import blockyard.web.Days;
import blockyard.web.Form;
import blockyard.web.Query;
import blockyard.yard.Message;
import blockyard.yard.Score;
import blockyard.yard.Site;
import blockyard.yard.Yard;
import java.util.Comparator;
import java.util.List;

/** The finished plans of a comparison, and the two of them, the yard and the day that the address asks to see. */
public final class Comparison {
    private final String path;
    private final List<Contender> contenders;
    private final List<Contender> ranked;
    private final Contender left;
    private final Contender right;
    private final Site site;
    private final Yard yard;
    private final int period;

    /** Unless the address says otherwise, the worst plan stands on the left and the best on the right. */
    Comparison(String path, Form form, List<Contender> contenders) {
        this.path = path;
        this.contenders = contenders;
        this.site = contenders.get(0).timeline().scenario().site();
        this.yard = site.find(form.exact("yard")).orElse(site.yards().get(0));
        this.ranked = contenders.stream()
                .sorted(Comparator.comparing(Comparison::score, site.ranking()))
                .toList();
        this.left = named(form.text("left"), ranked.get(ranked.size() - 1));
        this.right = named(form.text("right"), ranked.get(0));
        this.period = within(
                days().parse(form.text("day")).orElse(timeline().scenario().workingDay(1)));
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
        return timeline().periods();
    }

    public Site site() {
        return site;
    }

    public Yard yard() {
        return yard;
    }

    public boolean dayOff() {
        return timeline().scenario().dayOff(period);
    }

    public int mostLifts() {
        return contenders.stream().mapToInt(each -> score(each).lifts()).max().orElse(0);
    }

    public Message verdict() {
        if (!site.distances().isEmpty()) {
            return verdictInHours();
        }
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

    private Message verdictInHours() {
        Contender best = ranked.get(0);
        List<Message> others = ranked.stream()
                .skip(1)
                .map(other -> Message.of(
                        "compare.hours.other",
                        name(other),
                        hours(other),
                        score(other).waiting()))
                .toList();
        boolean level = ranked.stream()
                .skip(1)
                .map(Comparison::score)
                .anyMatch(other -> other.waiting() == score(best).waiting()
                        && other.minutes() == score(best).minutes());
        return Message.of(
                "compare.hours." + (others.isEmpty() ? "alone" : level ? "level" : "best"),
                name(best),
                hours(best),
                Message.of("plan.hours.waiting", score(best).waiting()),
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

    public String previous() {
        return at(timeline().workingDayFrom(period, -1));
    }

    public String next() {
        return at(timeline().workingDayFrom(period, 1));
    }

    /** The address of the same two maps on another day. */
    private String at(int day) {
        return Query.on(path)
                        .with("left", left.planner())
                        .with("right", right.planner())
                        .with("yard", site.severalYards() ? yard.name() : "")
                        .with("day", days().value(within(day)))
                + "#side-by-side";
    }

    /** All plans are of one scenario, so any of them knows its days. */
    private Timeline timeline() {
        return contenders.get(0).timeline();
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

    private static double hours(Contender contender) {
        return score(contender).minutes() / 60.0;
    }

    private static Score score(Contender contender) {
        return contender.timeline().plan().score();
    }
}
