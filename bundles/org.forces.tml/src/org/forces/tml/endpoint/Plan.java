package org.forces.tml.endpoint;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.forces.tml.Endpoint;
import org.forces.tml.Stack;
import org.forces.tml.TmlException;
import org.forces.tml.TmlException.Kind;
import org.forces.tml.TmlOptions;
import org.forces.tml.kernel.KernelSctp;
import org.forces.tml.usrsctp.Library;

/** Decides which stacks serve an endpoint, and whether it may be used at all. */
final class Plan {
    private Plan() {}

    /** The stacks to use, the preferred one first. */
    static List<Stack> stacks(Endpoint endpoint, TmlOptions options, boolean loopback) throws TmlException {
        boolean needsUdp = options.keys().isPresent() || options.recording().isPresent();
        boolean hasPort = endpoint.udpPort().isPresent();
        if (options.stack() == Stack.KERNEL || options.stack() == Stack.TCP) {
            checkNotUdp(endpoint, options);
        }
        if (options.stack() == Stack.TCP) {
            return List.of(Stack.TCP);
        }
        if (options.stack() == Stack.KERNEL) {
            if (KernelSctp.missing().isPresent()) {
                throw new TmlException(Kind.UNREACHABLE, KernelSctp.missing().get());
            }
            return List.of(Stack.KERNEL);
        }
        boolean free = options.stack() == Stack.AUTO && !needsUdp;
        List<Stack> stacks = new ArrayList<>();
        if (free && !hasPort && KernelSctp.missing().isEmpty()) {
            stacks.add(Stack.KERNEL);
        }
        if (Library.missing().isEmpty()) {
            stacks.add(Stack.UDP);
        }
        if (!stacks.isEmpty()) {
            return stacks;
        }
        boolean launchedFe = loopback && endpoint.udpPort().orElse(-1) == 0;
        if (free && launchedFe) {
            return List.of(KernelSctp.missing().isEmpty() ? Stack.KERNEL : Stack.TCP);
        }
        throw new TmlException(Kind.UNREACHABLE, Library.missing().orElseThrow());
    }

    private static void checkNotUdp(Endpoint endpoint, TmlOptions options) throws TmlException {
        String flag = "--sctp " + options.stack().name().toLowerCase(Locale.ROOT);
        if (options.keys().isPresent()) {
            throw new TmlException(Kind.USAGE, "--keys needs SCTP over UDP, not " + flag + "; see 'forces ipsec'");
        }
        if (options.recording().isPresent()) {
            throw new TmlException(Kind.USAGE, "--record needs SCTP over UDP; with " + flag + " use tcpdump");
        }
        if (options.stack() == Stack.KERNEL && endpoint.udpPort().isPresent()) {
            throw new TmlException(Kind.USAGE, endpoint + " has a UDP port, which " + flag + " cannot use");
        }
    }

    static boolean isLoopback(List<InetAddress> addresses) {
        return addresses.stream().allMatch(InetAddress::isLoopbackAddress);
    }

    static void checkProtection(Endpoint endpoint, List<InetAddress> addresses, TmlOptions options)
            throws TmlException {
        boolean oneFamily = addresses.stream().map(Object::getClass).distinct().count() == 1;
        if (options.ipsec() && (!oneFamily || addresses.stream().anyMatch(InetAddress::isAnyLocalAddress))) {
            throw new TmlException(
                    Kind.USAGE, "--ipsec needs particular addresses, all IPv4 or all IPv6, not " + endpoint);
        }
        if (isLoopback(addresses)) {
            return;
        }
        if (options.stack() == Stack.TCP) {
            throw new TmlException(Kind.USAGE, "TCP stands in for SCTP on loopback only, not on " + endpoint);
        }
        if (options.keys().isEmpty() && !options.ipsec() && !options.insecure()) {
            throw new TmlException(
                    Kind.USAGE,
                    endpoint + " is beyond loopback, where peers must be authenticated: give --keys DIR (see 'forces"
                            + " keygen'), --ipsec (see 'forces ipsec') or --insecure");
        }
    }
}
