package blockyard.record.saved;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** The database could not be read or written, as on a full disk. The same request may succeed later. */
public final class StorageFailure extends RuntimeException {
    public StorageFailure(Exception cause) {
        super(causeOf(cause), cause);
    }

    /** The message of the root cause, without the exceptions that libraries wrap round it. */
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
