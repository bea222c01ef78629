package blockyard.web;

/** What a route does. */
@FunctionalInterface
public interface Action {
    void handle(Visit visit);
}
