package org.forces.lfbs.standard;

import static org.forces.lfbs.standard.IpPackets.ipv4;
import static org.forces.lfbs.standard.IpPackets.ipv6;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidatorsTest {
    private static Harness validator(String family) throws Exception {
        return new Harness(
                family + "Validator",
                "ValidatePktsIn",
                family + "UnicastOut " + family + "MulticastOut ExceptionOut FailOut");
    }

    @ParameterizedTest
    @CsvSource({
        "10.0.0.1, 10.0.0.2, 2, '', IPv4UnicastOut",
        "10.0.0.1, 239.1.1.1, 9, '', IPv4MulticastOut",
        "10.0.0.1, 10.0.0.2, 1, '', ExceptionOut 4",
        "10.0.0.1, 10.0.0.2, 9, 01010100, ExceptionOut 5",
        "10.0.0.1, 10.0.0.2, 9, 07000000, ExceptionOut 5",
        "10.0.0.1, 10.0.0.2, 9, 0101010194040000, ExceptionOut 6",
        "0.0.0.0, 10.0.0.2, 9, '', ExceptionOut 9",
        "169.254.1.1, 10.0.0.2, 9, '', ExceptionOut 9",
        "10.0.0.1, 255.255.255.255, 9, '', ExceptionOut 10",
        "127.0.0.1, 10.0.0.2, 9, '', FailOut 6",
        "224.0.0.1, 10.0.0.2, 9, '', FailOut 6",
        "10.0.0.1, 127.0.0.1, 9, '', FailOut 7",
        "10.0.0.1, 240.0.0.1, 9, '', FailOut 7"
    })
    void ipv4IsSortedByItsHeader(String source, String destination, int ttl, String options, String verdict)
            throws Exception {
        try (Harness lfb = validator("IPv4")) {
            assertEquals(
                    verdict, lfb.pass(ipv4(source, destination, ttl, options)).verdict());
        }
    }

    @Test
    void damagedIpv4FailsAndIsCounted() throws Exception {
        String good = ipv4("10.0.0.1", "10.0.0.2", 9);
        try (Harness lfb = validator("IPv4")) {
            assertEquals("FailOut 1", lfb.pass(good.substring(0, 38)).verdict());
            assertEquals("FailOut 2", lfb.pass("5" + good.substring(1)).verdict());
            assertEquals("FailOut 3", lfb.pass("44" + good.substring(2)).verdict());
            assertEquals("FailOut 4", lfb.pass(good.substring(0, 44)).verdict());
            assertEquals(
                    "FailOut 5", lfb.pass(good.replace("0a000002", "0a000003")).verdict());
            assertEquals(
                    "{badHeaderPkts:2,badTotalLengthPkts:2,badTTLPkts:0,badChecksumPkts:1}",
                    lfb.read("IPv4ValidatorStats"));
            assertEquals(good, lfb.pass(good + "0000").hex(), "the link's padding is taken off");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2001:db8::1, 2001:db8::2, 2, 17, IPv6UnicastOut",
        "2001:db8::1, ff0e::1, 9, 17, IPv6MulticastOut",
        "2001:db8::1, 2001:db8::2, 1, 17, ExceptionOut 7",
        "2001:db8::1, 2001:db8::2, 9, 0, ExceptionOut 8",
        "fe80::1, 2001:db8::2, 9, 17, ExceptionOut 9",
        "::, 2001:db8::2, 9, 17, ExceptionOut 9",
        "2001:db8::1, febf::2, 9, 17, ExceptionOut 10",
        "ff02::1, 2001:db8::2, 9, 17, FailOut 10",
        "2001:db8::1, ::1, 9, 17, FailOut 11"
    })
    void ipv6IsSortedByItsHeader(String source, String destination, int hopLimit, int next, String verdict)
            throws Exception {
        try (Harness lfb = validator("IPv6")) {
            assertEquals(
                    verdict, lfb.pass(ipv6(source, destination, hopLimit, next)).verdict());
        }
    }

    @Test
    void damagedIpv6FailsAndIsCounted() throws Exception {
        String good = ipv6("2001:db8::1", "2001:db8::2", 9, 17);
        try (Harness lfb = validator("IPv6")) {
            assertEquals("FailOut 8", lfb.pass(good.substring(0, 78)).verdict());
            assertEquals("FailOut 8", lfb.pass(good.substring(0, 84)).verdict());
            assertEquals("FailOut 9", lfb.pass("4" + good.substring(1)).verdict());
            assertEquals("{badHeaderPkts:1,badTotalLengthPkts:2,badHopLimitPkts:0}", lfb.read("IPv6ValidatorStats"));
        }
    }
}
