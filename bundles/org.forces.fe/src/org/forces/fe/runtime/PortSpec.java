package org.forces.fe.runtime;

import java.io.IOException;
import org.forces.engine.core.Port;
import org.forces.engine.linux.InterfacePort;
import org.forces.engine.linux.TapPort;
import org.forces.engine.traffic.Generator;
import org.forces.engine.traffic.Sink;
import org.forces.model.schema.Names;

/** What lies behind a port: {@code if:NAME}, {@code tap:NAME} or {@code generator[:OPTIONS]}. */
public record PortSpec(Kind kind, String detail) {
    public enum Kind {
        IF,
        TAP,
        GENERATOR
    }

    /** @throws IllegalArgumentException with a one-line reason */
    public static PortSpec parse(String text) {
        String[] parts = text.strip().split(":", 2);
        String detail = parts.length > 1 ? parts[1] : "";
        for (Kind kind : Kind.values()) {
            if (kind.name().equalsIgnoreCase(parts[0]) && (kind == Kind.GENERATOR || !detail.isEmpty())) {
                if (kind == Kind.GENERATOR) {
                    Generator.parse(detail);
                }
                return new PortSpec(kind, detail);
            }
        }
        throw new IllegalArgumentException("a port is if:NAME, tap:NAME or generator[:OPTIONS], not '" + text + "'");
    }

    Port open() throws IOException {
        return switch (kind) {
            case IF -> InterfacePort.open(detail);
            case TAP -> TapPort.open(detail);
            case GENERATOR -> new Sink();
        };
    }

    @Override
    public String toString() {
        return Names.fold(kind.name()) + (detail.isEmpty() ? "" : ":" + detail);
    }
}
