package org.forces.tml;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.forces.testing.Checkout;
import org.forces.testing.Child;

/** A CE or FE in a process of its own that sends every message back: {@code ce|fe ENDPOINT}. Ends with its input. */
final class EchoPeer {
    private EchoPeer() {}

    /** The command that starts a JVM with the product's options and the tests' classes. */
    static List<String> java() {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + Checkout.path("releng/launcher/jvm.options"),
                "-Dforces.checkout=" + Checkout.path(""),
                "-cp",
                System.getProperty("java.class.path"));
    }

    static Child start(List<String> jvmOptions, Object... arguments) {
        List<String> command = new ArrayList<>(java());
        command.addAll(jvmOptions);
        command.add(EchoPeer.class.getName());
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        return Child.start(new ProcessBuilder(command));
    }

    static void main(String[] arguments) throws IOException {
        Endpoint endpoint = Endpoint.parse(arguments[1]);
        try {
            if (arguments[0].equals("ce")) {
                Listener listener = Tml.listen(Messages.CE, endpoint, TmlOptions.DEFAULT, Party.echo());
                System.out.println(String.join(" ", listener.feArguments()) + " ready");
            } else {
                Tml.connect(1, endpoint, TmlOptions.DEFAULT, Party.echo());
            }
            System.in.readAllBytes();
        } catch (TmlException e) {
            System.out.println(e.getMessage());
            System.exit(e.exitCode());
        }
    }
}
