package blockyard.yard;

/** A stretch of an open side that has road: its first and last column (north, south) or row (east, west). */
public record Gate(int first, int last) {
    public boolean covers(int lane) {
        return first <= lane && lane <= last;
    }
}
