package org.forces.cli.transport;

import java.net.InetAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.forces.cli.Failure;
import org.forces.cli.JsonOutput;
import org.forces.tml.Endpoint;
import org.forces.tml.TmlException;
import org.forces.tml.security.IpsecPolicy;
import org.forces.tml.security.KeyFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forces ipsec}. It only prints: the operator applies the policy. */
@Command(name = "ipsec", description = "Prints the IPsec policy of RFC 5811 for a CE's and an FE's address.")
public final class IpsecCommand implements Callable<Integer> {
    /** What to print. */
    enum Target {
        ce,
        fe,
        manual
    }

    @Parameters(
            paramLabel = "ce|fe|manual",
            description = "That end's strongSwan configuration (IKE with certificates), or a script with manual keys"
                    + " for both ends.")
    private Target target = Target.manual;

    @Option(
            names = "--ce",
            required = true,
            paramLabel = "HOST[:UDPPORT]",
            converter = EndpointConverter.class,
            description = "The CE's address.")
    private Endpoint ce = Endpoint.LOOPBACK;

    @Option(
            names = "--fe",
            required = true,
            paramLabel = "HOST",
            converter = EndpointConverter.class,
            description = "The FE's address.")
    private Endpoint fe = Endpoint.LOOPBACK;

    @Option(names = "--ce-id", paramLabel = "ID", converter = IdConverter.class, description = "Default: 0x40000001.")
    private int ceId = KeygenCommand.DEFAULT_CE;

    @Option(names = "--fe-id", paramLabel = "ID", converter = IdConverter.class, description = "Default: 1.")
    private int feId = 1;

    @Option(
            names = "--keys",
            paramLabel = "DIR",
            description = "That end's folder from 'forces keygen'. Default: keys.")
    private Path keys = Path.of("keys");

    @Option(names = "--ikev1", description = "Use RFC 2409's IKE, which RFC 5811 names, in place of IKEv2.")
    private boolean ikev1;

    @Mixin
    private JsonOutput json = new JsonOutput();

    @Override
    public Integer call() {
        KeygenCommand.requireCe(ceId);
        KeygenCommand.requireFe(feId);
        if (fe.udpPort().isPresent()) {
            throw Failure.usage("an FE has no fixed port: give --fe a host alone, not " + fe);
        }
        var policy = new IpsecPolicy(address(ce), address(fe), ce.udpPort().orElse(Endpoint.DEFAULT_UDP_PORT));
        if (policy.ce().getClass() != policy.fe().getClass()) {
            throw Failure.usage("the CE's and the FE's address must both be IPv4 or both IPv6");
        }
        String text = switch (target) {
            case ce -> policy.swanctl(ceId, feId, new KeyFolder(keys), ikev1 ? 1 : 2);
            case fe -> policy.swanctl(feId, ceId, new KeyFolder(keys), ikev1 ? 1 : 2);
            case manual -> policy.manualScript();
        };
        if (json.wanted()) {
            json.print(JsonOutput.object().put("policy", text));
        } else {
            System.out.print(text);
        }
        return 0;
    }

    private static InetAddress address(Endpoint endpoint) {
        try {
            List<InetAddress> addresses = endpoint.resolve();
            if (addresses.size() > 1 || addresses.getFirst().isAnyLocalAddress()) {
                throw Failure.usage("a policy is for one pair of particular addresses, not for " + endpoint);
            }
            return addresses.getFirst();
        } catch (TmlException e) {
            throw Failure.unreachable(String.valueOf(e.getMessage()));
        }
    }
}
