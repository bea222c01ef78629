package blockyard.scheduling.search.pricing;

/** The lifts that slips are expected to add if a block stands in front of one that leaves no earlier. */
public interface GapRisk {
    /** For dates that hold. */
    GapRisk NONE = (stay, stayBehind) -> 0;

    /** Both stays are in stages from when the block is set down. */
    double lifts(int stay, int stayBehind);
}
