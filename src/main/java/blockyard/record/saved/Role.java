package blockyard.record.saved;

/** What a link allows. Each role includes those before it. */
public enum Role {
    VIEW,
    /** May tick moves, and nothing more. */
    CREW,
    EDIT;

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }
}
