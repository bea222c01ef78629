package blockyard.record;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/**
 * Who makes each of a day's work orders, and when. {@link Dispatcher} draws it up and keeps it in step with the record.
 *
 * @param duties in the order of the work orders
 */
public record Dispatch(int period, List<Duty> duties) {

    public Dispatch {
        duties = List.copyOf(duties);
    }

    /** The duties by the numbers of work orders, which may have changed since. A new order has none. */
    public Map<Integer, Duty> byNumber(List<WorkOrder> orders) {
        Map<List<Object>, Queue<Duty>> unmatched = new HashMap<>();
        duties.stream()
                .sorted(Comparator.comparing(duty -> !duty.done()))
                .forEach(duty -> unmatched
                        .computeIfAbsent(List.of(duty.block(), duty.kind()), any -> new ArrayDeque<>())
                        .add(duty));
        Map<Integer, Duty> matched = new HashMap<>();
        for (WorkOrder order : doneFirst(orders)) {
            Queue<Duty> alike = unmatched.get(
                    List.of(order.planned().block(), order.planned().kind()));
            if (alike != null && !alike.isEmpty()) {
                matched.put(order.number(), alike.remove());
            }
        }
        return matched;
    }

    static List<WorkOrder> doneFirst(List<WorkOrder> orders) {
        return orders.stream()
                .sorted(Comparator.comparing(order -> !order.done()))
                .toList();
    }
}
