package blockyard.exchange.schedule;

/** @param ship empty if the file names none */
record BlockName(String ship, String name) {
    /** The name with its ship in front, unless it begins with that already. */
    String full() {
        return ship.isEmpty() || name.startsWith(ship + "-") ? name : ship + "-" + name;
    }
}
