package blockyard.yard;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A site's transporters and their shift. Without any, moves have an order but no times. */
public record Fleet(List<Transporter> transporters, Shift shift) {
    public static final Fleet NONE = new Fleet(List.of(), Shift.USUAL);

    public Fleet {
        Refusal.unless(transporters.size() <= Limits.TRANSPORTERS, "fleet.refused.many", Limits.TRANSPORTERS);
        transporters = List.copyOf(transporters);
        shift = transporters.isEmpty() ? Shift.USUAL : shift;
        Set<String> names = new HashSet<>();
        for (Transporter transporter : transporters) {
            Refusal.unless(names.add(transporter.name()), "fleet.refused.sameName", transporter.name());
        }
    }

    public boolean isEmpty() {
        return transporters.isEmpty();
    }

    public Optional<Transporter> find(String name) {
        return transporters.stream().filter(each -> each.name().equals(name)).findFirst();
    }

    /** The transporter with a name that a user has given. */
    public Transporter transporter(String name) {
        return find(name).orElseThrow(() -> new Refusal("fleet.refused.noSuchTransporter", name));
    }

    /** This fleet with the transporter of the same name replaced. */
    public Fleet with(Transporter changed) {
        return new Fleet(
                transporters.stream()
                        .map(each -> each.name().equals(changed.name()) ? changed : each)
                        .toList(),
                shift);
    }

    /** In tonnes. Without a fleet, weight is no obstacle to a move. */
    public double greatestCapacity() {
        double greatest = isEmpty() ? Double.POSITIVE_INFINITY : 0;
        for (Transporter transporter : transporters) {
            greatest = Math.max(greatest, transporter.capacity());
        }
        return greatest;
    }

    public boolean carries(Block block) {
        return block.tonnes() <= greatestCapacity();
    }

    public boolean hasOutages() {
        return transporters.stream().anyMatch(each -> !each.outages().isEmpty());
    }

    public List<Transporter> inService(@Nullable LocalDate date) {
        return transporters.stream().filter(each -> each.inService(date)).toList();
    }

    /**
     * The transporters that may be given a load on a day: those in service that can carry it. If there is none, the move
     * is due all the same. It then stays with one that is out of service, for which the yard must find a stand-in.
     */
    public List<Transporter> eligible(double tonnes, @Nullable LocalDate date) {
        List<Transporter> strongEnough =
                transporters.stream().filter(each -> each.carries(tonnes)).toList();
        List<Transporter> inService =
                strongEnough.stream().filter(each -> each.inService(date)).toList();
        return inService.isEmpty() ? strongEnough : inService;
    }
}
