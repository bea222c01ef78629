package blockyard.yard;

/**
 * Who makes a move, and when. A roster has one for each move.
 *
 * @param by the name of a transporter
 * @param start minutes after the shift begins
 */
public record Slot(String by, long start) {}
