package org.forces.tml;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Where a CE listens, written {@code HOST[:UDPPORT]}. An IPv6 address takes brackets when a port follows. A
 * multi-homed CE has several hosts joined by {@code +}.
 *
 * @param udpPort when present, means SCTP over UDP; a listener takes 0 as any free port
 */
public record Endpoint(List<String> hosts, OptionalInt udpPort) {
    /** RFC 6951's port. */
    public static final int DEFAULT_UDP_PORT = 9899;

    /** Loopback with the standard ports. */
    public static final Endpoint LOOPBACK = new Endpoint(List.of("127.0.0.1"), OptionalInt.empty());

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]*");

    public Endpoint {
        hosts = List.copyOf(hosts);
        if (hosts.isEmpty()) {
            throw new IllegalArgumentException("an endpoint needs a host");
        }
    }

    /** Loopback with a UDP port. Port 0 is the endpoint for a launched FE: see {@link Listener#feArguments}. */
    public static Endpoint loopback(int udpPort) {
        return LOOPBACK.withUdpPort(udpPort);
    }

    public static Endpoint of(String host) {
        return new Endpoint(List.of(host), OptionalInt.empty());
    }

    /** Reads the written form without looking up names. Throws IllegalArgumentException with a one-line reason. */
    public static Endpoint parse(String text) {
        String hosts = text.strip();
        OptionalInt port = OptionalInt.empty();
        String last = hosts.substring(hosts.lastIndexOf('+') + 1);
        int colon = last.lastIndexOf(':');
        if (colon >= 0 && (colon == last.indexOf(':') || last.startsWith("]:", colon - 1))) {
            port = OptionalInt.of(port(last.substring(colon + 1)));
            hosts = hosts.substring(0, hosts.lastIndexOf(':'));
        }
        List<String> names = new ArrayList<>();
        for (String part : hosts.split("\\+", -1)) {
            String host = part.strip().replaceFirst("^\\[(.*)]$", "$1");
            if (!NAME.matcher(host).matches() && !isIpv6(host)) {
                throw new IllegalArgumentException("'" + text + "' is not HOST, HOST:UDPPORT or [IPV6]:UDPPORT");
            }
            names.add(host);
        }
        return new Endpoint(names, port);
    }

    private static boolean isIpv6(String host) {
        try {
            InetAddress.ofLiteral(host.replaceFirst("%[\\w.-]+$", ""));
            return !host.contains("[");
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    static int port(String text) {
        String digits = text.strip();
        if (!digits.matches("[0-9]{1,5}") || Integer.parseInt(digits) > 0xFFFF) {
            throw new IllegalArgumentException("'" + text + "' is not a port number (0 to 65535)");
        }
        return Integer.parseInt(digits);
    }

    public Endpoint withUdpPort(int port) {
        return new Endpoint(hosts, OptionalInt.of(port));
    }

    /** One address for each host. May wait for DNS. */
    public List<InetAddress> resolve() throws TmlException {
        List<InetAddress> addresses = new ArrayList<>();
        for (String host : hosts) {
            try {
                addresses.add(InetAddress.getByName(host));
            } catch (UnknownHostException e) {
                throw new TmlException(TmlException.Kind.UNREACHABLE, "unknown host " + host, e);
            }
        }
        return addresses.stream().distinct().toList();
    }

    /** The form that {@link #parse} reads. */
    @Override
    public String toString() {
        return hosts.stream().map(h -> h.contains(":") ? "[" + h + "]" : h).collect(Collectors.joining("+"))
                + (udpPort.isPresent() ? ":" + udpPort.getAsInt() : "");
    }
}
