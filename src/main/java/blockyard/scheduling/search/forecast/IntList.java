package blockyard.scheduling.search.forecast;

/** A list of numbers with a fixed capacity, for loops that must not allocate. */
final class IntList {
    private final int[] items;
    private int size;

    IntList(int capacity) {
        items = new int[capacity];
    }

    int size() {
        return size;
    }

    int get(int index) {
        return items[index];
    }

    int last() {
        return items[size - 1];
    }

    void set(int index, int item) {
        items[index] = item;
    }

    void add(int item) {
        items[size++] = item;
    }

    /** The last item takes its place. */
    void removeAt(int index) {
        items[index] = items[--size];
    }

    void truncate(int newSize) {
        size = newSize;
    }

    void clear() {
        size = 0;
    }

    void copy(IntList other) {
        size = other.size;
        System.arraycopy(other.items, 0, items, 0, size);
    }
}
