package blockyard.planning.files;

/**
 * A file that waits to be imported.
 *
 * @param id unguessable, since it is all that guards the file
 * @param name as on the user's computer; empty for pasted cells
 */
public record Upload(String id, String name) {
    /** The name without its extension. */
    public String stem() {
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }
}
