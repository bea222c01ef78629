package blockyard.scheduling.search.reinsert;

import java.util.Arrays;

/** The {@link Event}s of some stages in a row, in one array. */
final class EventList {
    private long[] events = new long[64];
    private int size;

    int size() {
        return size;
    }

    long get(int index) {
        return events[index];
    }

    void set(int index, long event) {
        events[index] = event;
    }

    void add(long event) {
        if (size == events.length) {
            events = Arrays.copyOf(events, 2 * size);
        }
        events[size++] = event;
    }

    void insert(int index, long event) {
        add(event);
        System.arraycopy(events, index, events, index + 1, size - 1 - index);
        events[index] = event;
    }

    void remove(int index) {
        System.arraycopy(events, index + 1, events, index, --size - index);
    }

    void clear() {
        size = 0;
    }

    void copy(EventList other) {
        if (events.length < other.size) {
            events = new long[other.events.length];
        }
        size = other.size;
        System.arraycopy(other.events, 0, events, 0, size);
    }

    /** The index of a block's first event. It must have one. */
    int firstOf(int block) {
        int index = 0;
        while (Event.block(events[index]) != block) {
            index++;
        }
        return index;
    }

    long[] toArray(int from, int until) {
        return Arrays.copyOfRange(events, from, until);
    }
}
