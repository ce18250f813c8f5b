package org.forces.ce.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.forces.ce.CeException;

/**
 * One deploy or rollback.
 *
 * @param confirmed false if some FE did not confirm it, or the CE ended in its midst
 */
public record HistoryEntry(int number, Instant time, boolean confirmed, List<Part> parts) {
    private static final int VERSION = 1;

    /**
     * What it did to one FE.
     *
     * @param design the name of the design that was deployed
     * @param undoes for a rollback, the number of the deploy that it undid; else 0
     */
    public record Part(int feId, String design, long operations, int undoes) {}

    public ObjectNode toJson() {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("version", VERSION)
                .put("number", number)
                .put("time", time.toString())
                .put("confirmed", confirmed);
        ArrayNode fes = json.putArray("fes");
        parts.forEach(part -> fes.addObject()
                .put("fe", part.feId())
                .put("design", part.design())
                .put("operations", part.operations())
                .put("undoes", part.undoes()));
        return json;
    }

    static HistoryEntry read(int number, Path file) throws IOException {
        try {
            JsonNode json = new ObjectMapper().readTree(Files.readAllBytes(file));
            if (json.required("version").asInt() != VERSION) {
                throw CeException.refused(file + ": a newer ForCES Studio wrote this history");
            }
            List<Part> parts = new ArrayList<>();
            json.required("fes")
                    .forEach(fe -> parts.add(new Part(
                            fe.required("fe").asInt(),
                            fe.path("design").asText(),
                            fe.path("operations").asLong(),
                            fe.path("undoes").asInt())));
            return new HistoryEntry(
                    number,
                    Instant.parse(json.required("time").asText()),
                    json.path("confirmed").asBoolean(),
                    parts);
        } catch (com.fasterxml.jackson.core.JacksonException
                | IllegalArgumentException
                | java.time.DateTimeException e) {
            throw CeException.refused(file + ": this entry of the history is damaged; delete its folder");
        }
    }

    Optional<Part> part(int feId) {
        return parts.stream().filter(part -> part.feId() == feId).findFirst();
    }
}
