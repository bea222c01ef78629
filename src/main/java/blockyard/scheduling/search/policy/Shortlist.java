package blockyard.scheduling.search.policy;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The cheapest few choices, cheapest first. */
final class Shortlist {
    private final Choice[] choices;
    private int size;
    private float limit = Float.MAX_VALUE;

    Shortlist(int capacity) {
        choices = new Choice[capacity];
    }

    void clear() {
        size = 0;
        limit = Float.MAX_VALUE;
    }

    /** What a choice must cost less than to be listed. */
    float limit() {
        return limit;
    }

    void offer(Choice choice) {
        if (choice.cost() >= limit || lists(choice)) {
            return;
        }
        size = Math.min(choices.length, size + 1);
        int index = size - 1;
        for (; index > 0 && choices[index - 1].cost() > choice.cost(); index--) {
            choices[index] = choices[index - 1];
        }
        choices[index] = choice;
        limit = size == choices.length ? choices[size - 1].cost() : limit;
    }

    /** Whether the same choice is listed at no greater cost. */
    private boolean lists(Choice choice) {
        for (int index = 0; index < size && choices[index].cost() <= choice.cost(); index++) {
            if (choices[index].block() == choice.block() && Objects.equals(choices[index].target(), choice.target())) {
                return true;
            }
        }
        return false;
    }

    Choice best() {
        return choices[0];
    }

    List<Choice> all() {
        return List.of(Arrays.copyOf(choices, size));
    }
}
