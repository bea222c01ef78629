package blockyard.store;

import blockyard.record.saved.Link;
import blockyard.record.saved.Role;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.mapper.RowMapper;

/** A scenario has at most one link for each role. */
public final class LinkStore {
    private static final RowMapper<Link> LINK = (row, context) ->
            new Link(row.getString("token"), row.getLong("scenario_id"), Role.valueOf(row.getString("role")));

    private final Database database;

    public LinkStore(Database database) {
        this.database = database;
    }

    /** Makes a new link, which ends the one that had this role. */
    public Link issue(long scenarioId, Role role) {
        Link link = new Link(Tokens.fresh(), scenarioId, role);
        database.update(handle -> {
            revoke(scenarioId, role);
            handle.execute(
                    "INSERT INTO link (token, scenario_id, role) VALUES (?, ?, ?)", link.token(), scenarioId, role);
        });
        return link;
    }

    public void revoke(long scenarioId, Role role) {
        database.update(
                handle -> handle.execute("DELETE FROM link WHERE scenario_id = ? AND role = ?", scenarioId, role));
    }

    public Optional<Link> find(String token) {
        return database.read(handle -> handle.select("SELECT * FROM link WHERE token = ?", token)
                .map(LINK)
                .findOne());
    }

    public List<Link> of(long scenarioId) {
        return database.read(handle -> handle.select("SELECT * FROM link WHERE scenario_id = ?", scenarioId)
                .map(LINK)
                .list());
    }
}
