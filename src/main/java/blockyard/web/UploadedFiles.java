package blockyard.web;

import blockyard.exchange.sheet.FileLimits;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** The file that a form has sent in its field "file". */
public final class UploadedFiles {
    private UploadedFiles() {}

    /** Empty if none was picked. */
    public static Optional<UploadedFile> of(Visit visit) {
        return Optional.ofNullable(
                        visit.http().isMultipartFormData() ? visit.http().uploadedFile("file") : null)
                .filter(file -> !file.filename().isEmpty());
    }

    public static byte[] content(UploadedFile file) {
        FileLimits.requireSize(file.size());
        try (InputStream content = file.content()) {
            return content.readAllBytes();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
