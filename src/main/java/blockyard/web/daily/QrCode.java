package blockyard.web.daily;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.util.Optional;

/** A QR code as an SVG path, so that it prints sharp at any size. */
public record QrCode(String viewBox, String path) {
    /** The blank margin that scanners need, in modules. */
    private static final int QUIET_ZONE = 4;

    /** Empty if the address is too long for a code. */
    public static Optional<QrCode> of(String address) {
        try {
            return Optional.of(
                    draw(Encoder.encode(address, ErrorCorrectionLevel.M).getMatrix()));
        } catch (WriterException tooLong) {
            return Optional.empty();
        }
    }

    private static QrCode draw(ByteMatrix modules) {
        StringBuilder path = new StringBuilder();
        for (int y = 0; y < modules.getHeight(); y++) {
            for (int x = 0; x < modules.getWidth(); x++) {
                if (modules.get(x, y) == 1) {
                    path.append("M" + (x + QUIET_ZONE) + " " + (y + QUIET_ZONE) + "h1v1h-1z");
                }
            }
        }
        int size = modules.getWidth() + 2 * QUIET_ZONE;
        return new QrCode("0 0 " + size + " " + size, path.toString());
    }
}
