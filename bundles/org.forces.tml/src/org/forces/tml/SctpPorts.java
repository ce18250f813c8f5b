package org.forces.tml;

/** The CE's SCTP port for each channel (RFC 5811 section 4.2.1.6). */
public record SctpPorts(int hp, int mp, int lp) {
    public static final SctpPorts STANDARD = new SctpPorts(6704, 6705, 6706);

    /** Reads {@code HP,MP,LP}. */
    public static SctpPorts parse(String text) {
        String[] parts = text.split(",", -1);
        if (parts.length == 3) {
            var ports = new SctpPorts(Endpoint.port(parts[0]), Endpoint.port(parts[1]), Endpoint.port(parts[2]));
            boolean distinct = ports.hp != ports.mp && ports.mp != ports.lp && ports.hp != ports.lp;
            if (distinct && ports.hp != 0 && ports.mp != 0 && ports.lp != 0) {
                return ports;
            }
        }
        throw new IllegalArgumentException("'" + text + "' is not three different ports, such as " + STANDARD);
    }

    public int of(Channel channel) {
        return switch (channel) {
            case HP -> hp;
            case MP -> mp;
            case LP -> lp;
        };
    }

    @Override
    public String toString() {
        return hp + "," + mp + "," + lp;
    }
}
