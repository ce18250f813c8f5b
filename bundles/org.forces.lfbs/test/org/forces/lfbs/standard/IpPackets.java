package org.forces.lfbs.standard;

import java.net.InetAddress;
import java.util.HexFormat;

/** IP packets in hex, built with no help from the code under test. */
final class IpPackets {
    private static final String PAYLOAD = "cafef00d";

    private IpPackets() {}

    static String ipv4(String source, String destination, int ttl) {
        return ipv4(source, destination, ttl, "");
    }

    static String ipv4(String source, String destination, int ttl, String options) {
        int headerBytes = 20 + options.length() / 2;
        String before = "4%x00%04x00000000%02x11".formatted(headerBytes / 4, headerBytes + 4, ttl);
        String after = hex(source) + hex(destination) + options;
        return before + checksum(before + after) + after + PAYLOAD;
    }

    static String udpOverIpv6(String source, String destination, int hopLimit, byte[] payload) {
        String length = "%04x".formatted(8 + payload.length);
        String addresses = hex(source) + hex(destination);
        String before = "0fa00fa0" + length;
        String after = HexFormat.of().formatHex(payload);
        return "60000000%s11%02x".formatted(length, hopLimit)
                + addresses
                + before
                + checksum(addresses + length + "0011" + before + after)
                + after;
    }

    private static String checksum(String hex) {
        int sum = 0;
        for (String word : hex.split("(?<=\\G....)")) {
            sum += Integer.parseInt(word, 16) << 4 * (4 - word.length());
            sum = (sum & 0xFFFF) + (sum >>> 16);
        }
        return "%04x".formatted(~sum & 0xFFFF);
    }

    static String ipv6(String source, String destination, int hopLimit, int nextHeader) {
        return "600000000004%02x%02x".formatted(nextHeader, hopLimit) + hex(source) + hex(destination) + PAYLOAD;
    }

    static String hex(String address) {
        return HexFormat.of().formatHex(InetAddress.ofLiteral(address).getAddress());
    }
}
