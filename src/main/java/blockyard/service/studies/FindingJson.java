package blockyard.service.studies;

import blockyard.study.Finding;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;

/** A finding as it is stored. The names are those of the records' components; a test holds them still. */
final class FindingJson {
    private static final ObjectMapper JSON =
            new ObjectMapper().setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);

    private FindingJson() {}

    static String write(Finding finding) {
        return JSON.valueToTree(finding).toString();
    }

    static Finding read(String json) {
        try {
            return JSON.readValue(json, Finding.class);
        } catch (JsonProcessingException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }
}
