package blockyard.web.plan;

import blockyard.record.CostChange;
import blockyard.yard.Message;
import java.util.ArrayList;
import java.util.List;

/** A change of cost, in words. */
public record CostWords(CostChange change) {

    /** Such as "2 extra lifts more, 35 transporter minutes more". */
    public Message sentence() {
        List<Message> parts = new ArrayList<>();
        if (change.waiting() != 0) {
            parts.add(Message.of(
                    change.waiting() > 0 ? "panel.cost.moreWaiting" : "panel.cost.lessWaiting",
                    Math.abs(change.waiting())));
        }
        parts.add(Message.of(
                change.lifts() >= 0 ? "panel.cost.moreLifts" : "panel.cost.fewerLifts", Math.abs(change.lifts())));
        if (change.minutes() != 0) {
            parts.add(Message.of(
                    change.minutes() > 0 ? "panel.cost.moreMinutes" : "panel.cost.fewerMinutes",
                    Math.abs(change.minutes())));
        }
        return Message.of("panel.cost.all", parts);
    }

    /** The figure that plans are compared by, short enough for a cell. */
    public Message brief() {
        if (change.waiting() != 0) {
            return Message.of("panel.cost.briefWaiting", change.waiting());
        }
        return change.timed()
                ? Message.of("panel.cost.briefMinutes", change.minutes())
                : Message.of("panel.cost.briefLifts", change.lifts());
    }

    public boolean worse() {
        return change.worse();
    }
}
