package org.forces.system.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forces.ce.Controller;
import org.forces.testing.Await;
import org.forces.testing.Child;
import org.forces.testing.Forces;
import org.forces.tml.Endpoint;
import org.forces.tml.TmlOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecurityCommandsTest {
    @TempDir
    Path folder;

    @Test
    void keygenMakesPrivateKeysAndKeepsThoseThatExist() throws Exception {
        Path keys = folder.resolve("my keys");
        Forces.run("keygen", keys, "--fe", "1,0x10").expectExit(0);
        try (Stream<Path> files = Files.list(keys)) {
            assertEquals(
                    "authority.key authority.pem ce-0x40000001.key ce-0x40000001.pem fe-1.key fe-1.pem fe-16.key fe-16.pem",
                    files.map(file -> file.getFileName().toString()).sorted().collect(Collectors.joining(" ")));
        }
        assertEquals(
                "rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(keys.resolve("fe-1.key"))));
        String first = Files.readString(keys.resolve("fe-1.key"));
        JsonNode again = new ObjectMapper()
                .readTree(Forces.run("keygen", keys, "--fe", "1,2", "--json")
                        .expectExit(0)
                        .out());
        assertEquals(List.of("false", "true"), again.findValuesAsText("new"));
        assertEquals(first, Files.readString(keys.resolve("fe-1.key")));
        assertTrue(Forces.run("keygen", keys, "--fe", "0x40000001")
                .expectExit(2)
                .err()
                .contains("an FE's ID"));
    }

    @Test
    void anFeProcessAssociatesUnderDtlsWithKeysFromKeygen() throws Exception {
        Forces.run("keygen", folder, "--fe", 7).expectExit(0);
        TmlOptions options = TmlOptions.DEFAULT.withKeys(folder);
        try (Controller ce = Controller.listen(0x4000_0001, Endpoint.loopback(0), options);
                Child fe = Forces.start("fe", "--id", 7, "--ce", ce.transport().endpoint(), "--keys", folder)) {
            Await.until(fe::err, () -> ce.find(7).isPresent());
            String missing = Forces.run("fe", "--id", 8, "--ce", ce.transport().endpoint(), "--keys", folder)
                    .expectExit(2)
                    .err();
            assertTrue(missing.contains("fe-8.pem is missing"), missing);
        }
    }

    /** The command only prints. The guest tests of the TML apply what it prints. */
    @Test
    void ipsecPrintsEachEndsPolicy() {
        String atFe = Forces.run("ipsec", "fe", "--ce", "192.0.2.1", "--fe", "192.0.2.7", "--fe-id", 7)
                .expectExit(0)
                .out();
        for (String line :
                List.of("local_addrs = 192.0.2.7", "fe-7.pem", "remote_ts = dynamic[udp/9899]", "version = 2")) {
            assertTrue(atFe.contains(line), atFe);
        }
        String manual = Forces.run("ipsec", "manual", "--ce", "[2001:db8::1]:9000", "--fe", "2001:db8::7")
                .expectExit(0)
                .out();
        assertTrue(manual.contains("src 2001:db8::7 dst 2001:db8::1 proto udp dport 9000 dir $to_ce"), manual);
        Forces.run("ipsec", "ce", "--ce", "192.0.2.1", "--fe", "2001:db8::7").expectExit(2);
    }
}
