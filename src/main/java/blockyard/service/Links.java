package blockyard.service;

import blockyard.record.saved.Link;
import blockyard.record.saved.Role;
import blockyard.store.LinkStore;
import blockyard.yard.Refusal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Who may open a scenario. */
public final class Links {
    private final LinkStore store;
    private final ScenarioLocks locks;

    public Links(LinkStore store, ScenarioLocks locks) {
        this.store = store;
        this.locks = locks;
    }

    public Optional<Link> find(String token) {
        return store.find(token);
    }

    /** The links that the holder of this one may pass on: never a stronger one. Weakest first. */
    public List<Link> knownTo(Link holder) {
        return store.of(holder.scenarioId()).stream()
                .filter(link -> holder.role().includes(link.role()))
                .sorted(Comparator.comparing(Link::role))
                .toList();
    }

    /** Empty if the view link has been revoked. */
    public Optional<Link> viewLink(Link holder) {
        return knownTo(holder).stream().filter(link -> link.role() == Role.VIEW).findFirst();
    }

    /** The old link of this role stops working. */
    public Link reissue(long scenarioId, Role role) {
        return locks.call(scenarioId, () -> store.issue(scenarioId, role));
    }

    public void revoke(long scenarioId, Role role) {
        Refusal.unless(role != Role.EDIT, "planning.keepEditLink");
        store.revoke(scenarioId, role);
    }
}
