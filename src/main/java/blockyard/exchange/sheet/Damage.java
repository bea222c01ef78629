package blockyard.exchange.sheet;

import blockyard.yard.Refusal;
import java.io.IOException;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;

/** Turns the many ways in which a parser fails on a broken workbook into one refusal. */
final class Damage {
    interface Parsing<T> {
        T run() throws IOException, XMLStreamException;
    }

    private Damage() {}

    static <T> T refused(Parsing<T> parsing) {
        try {
            return parsing.run();
        } catch (Refusal refusal) {
            throw refusal;
        } catch (EncryptedDocumentException locked) {
            throw refusal("import.file.password", locked);
        } catch (OldFileFormatException old) {
            throw refusal("import.file.ancient", old);
        } catch (IOException | XMLStreamException | RuntimeException broken) {
            // POI reports broken records with unchecked exceptions of every kind.
            throw refusal("import.file.damaged", broken);
        }
    }

    private static Refusal refusal(String key, Exception cause) {
        Refusal refusal = new Refusal(key);
        refusal.initCause(cause);
        return refusal;
    }
}
