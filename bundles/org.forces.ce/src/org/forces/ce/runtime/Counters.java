package org.forces.ce.runtime;

import java.util.List;
import java.util.Map;
import org.forces.model.graph.Connection;

/** What a Java FE has counted. A link's count starts when the link is made. */
public record Counters(List<LinkCount> links, List<PortCount> ports, List<DropCount> drops) {
    public record LinkCount(Connection link, long packets, long bytes) {}

    public record PortCount(int port, String medium, long received, long sent) {}

    /** @param reasons how many of them left by an exception output, by their ExceptionID or ValidateErrorID */
    public record DropCount(String lfb, String cause, long packets, Map<String, Long> reasons) {}
}
