package blockyard.record.saved;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** The disk has let us down, as when it is full. The same request may succeed once that is put right. */
public final class StorageFailure extends RuntimeException {
    public StorageFailure(Exception cause) {
        super(causeOf(cause), cause);
    }

    /** The system's own words, from under the layers that libraries wrap round them. */
    public static String causeOf(Throwable fault) {
        if (fault.getCause() != null) {
            return causeOf(fault.getCause());
        }
        if (fault instanceof AccessDeniedException) {
            return "Permission denied";
        }
        if (fault instanceof NoSuchFileException) {
            return "No such file or directory";
        }
        if (fault instanceof FileAlreadyExistsException) {
            return "Not a directory";
        }
        String reason = fault instanceof FileSystemException system ? system.getReason() : fault.getMessage();
        return reason == null ? fault.toString() : reason.lines().findFirst().orElse("");
    }
}
