package org.forces.tml;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forces.testing.Checkout;
import org.forces.testing.Child;
import org.forces.testing.Machine;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Boots one guest whose kernel has SCTP and ESP, runs {@link InGuest} there, and reports each of its checks. */
class KernelGuestTest {
    @TestFactory
    Stream<DynamicTest> onARealKernel(@TempDir Path folder) throws Exception {
        Machine.require(System.getProperty("os.arch").equals("amd64"), "x86-64");
        List.of("qemu-system-x86_64", "busybox", "depmod", "apt-get", "swanctl").forEach(Machine::requireProgram);
        Path script = folder.resolve("script");
        List<String> java = new ArrayList<>(EchoPeer.java());
        java.addAll(List.of("-XX:TieredStopAtLevel=1", "-Djava.io.tmpdir=/run", InGuest.class.getName()));
        Files.writeString(
                script,
                java.stream()
                        .map(word -> "'" + word.replace("'", "'\\''") + "'")
                        .collect(Collectors.joining(" ")));
        String console;
        try (Child guest = Child.start(Checkout.path("releng/guest/run"), script)) {
            guest.process().waitFor(10, TimeUnit.MINUTES);
            console = guest.out() + guest.err();
        }
        System.out.println(console);
        return InGuest.checks().stream()
                .map(Method::getName)
                .map(name -> DynamicTest.dynamicTest(
                        name, () -> assertTrue(console.contains("passed " + name + " "), "see the guest's console")));
    }
}
