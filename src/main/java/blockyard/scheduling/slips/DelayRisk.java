package blockyard.scheduling.slips;

/**
 * A block that will be in another's way if it is put off.
 *
 * @param behind the block that it would shut in first
 * @param days the least delay that does it
 * @param chance that it will leave later than that block, as dates move
 */
public record DelayRisk(String block, String behind, int days, double chance) {}
