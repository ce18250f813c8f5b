package org.forces.ui.live.remote;

import java.util.Locale;
import java.util.Objects;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.forces.io.TypedPaths;
import org.forces.tml.Endpoint;
import org.forces.tml.Stack;
import org.forces.tml.TmlOptions;
import org.forces.ui.project.Workspace;

/** Where and how to listen, as the user typed it. */
public record ListenSettings(String address, Stack stack, Security security, String keys) {
    /** How peers prove who they are. */
    public enum Security {
        LOOPBACK("None: this machine only"),
        KEYS("Keys (DTLS)"),
        IPSEC("The system's IPsec"),
        INSECURE("None, even beyond this machine (insecure)");

        private final String label;

        Security(String label) {
            this.label = label;
        }

        String label() {
            return label;
        }
    }

    static ListenSettings read(IDialogSettings stored) {
        return new ListenSettings(
                Objects.toString(stored.get("address"), Endpoint.LOOPBACK.toString()),
                Stack.valueOf(Objects.toString(stored.get("stack"), Stack.AUTO.name())),
                Security.valueOf(Objects.toString(stored.get("security"), Security.LOOPBACK.name())),
                Objects.toString(
                        stored.get("keys"),
                        Workspace.path(Workspace.root()).resolve("keys").toString()));
    }

    void write(IDialogSettings stored) {
        stored.put("address", address);
        stored.put("stack", stack.name());
        stored.put("security", security.name());
        stored.put("keys", keys);
    }

    /** Throws {@link IllegalArgumentException} with the reason if the address is not one. */
    public Endpoint endpoint() {
        return Endpoint.parse(address);
    }

    public TmlOptions options() {
        TmlOptions options = TmlOptions.DEFAULT
                .withStack(stack)
                .withIpsec(security == Security.IPSEC)
                .withInsecure(security == Security.INSECURE);
        return security == Security.KEYS ? options.withKeys(TypedPaths.parse(keys)) : options;
    }

    /** What to run on the FE's machine. */
    String feCommand(String feId) {
        String option = switch (security) {
            case LOOPBACK -> "";
            case KEYS -> " --keys keys";
            case IPSEC -> " --ipsec";
            case INSECURE -> " --insecure";
        };
        return "forces fe --id " + feId + " --ce " + address
                + (stack == Stack.AUTO ? "" : " --sctp " + stack.name().toLowerCase(Locale.ROOT)) + option;
    }
}
