package blockyard.record.saved;

/** A share link. Its token is the only credential there is. */
public record Link(String token, long scenarioId, Role role) {
    /** The address of the scenario's page. */
    public String path() {
        return "/s/" + token;
    }

    /** Leaves the token out, so that it cannot slip into a log. */
    @Override
    public String toString() {
        return role + " link to scenario " + scenarioId;
    }
}
