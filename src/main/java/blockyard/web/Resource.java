package blockyard.web;

/** A page, or a part of the API, with its routes. */
public interface Resource {
    void register(Routes routes);
}
