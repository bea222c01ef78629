package blockyard.store;

/** Something that a program asks of one file. */
sealed interface DiskEvent {
    String file();

    @SuppressWarnings("ArrayRecordComponent") // Events are never compared.
    record Write(String file, int position, byte[] bytes) implements DiskEvent {}

    record Truncate(String file, int size) implements DiskEvent {}

    record Sync(String file) implements DiskEvent {}
}
