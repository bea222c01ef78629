package blockyard.scheduling.search.model;

import blockyard.yard.Move;
import java.util.List;

/** The moves of a plan up to a day. */
public record FirstDays(List<Move> moves, int lastDay) {}
