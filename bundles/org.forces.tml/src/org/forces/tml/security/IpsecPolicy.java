package org.forces.tml.security;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import org.forces.tml.ForcesIds;

/**
 * The system's IPsec between a CE's and an FE's address, as RFC 5811 section 7.1 has it: transport-mode ESP with
 * AES-128-CBC, HMAC-SHA1-96 and replay protection, for IP protocol 132. It also covers the CE's UDP port, so that
 * either stack is protected.
 */
public record IpsecPolicy(InetAddress ce, InetAddress fe, int udpPort) {
    private static final SecureRandom RANDOM = new SecureRandom();

    /**
     * One end's configuration for strongSwan's swanctl: IKE with the certificates of a key folder.
     *
     * @param ikeVersion 1 for RFC 2409, or 2
     */
    public String swanctl(int ownId, int peerId, KeyFolder keys, int ikeVersion) {
        boolean atCe = ForcesIds.isCe(ownId);
        String own = KeyFolder.nameOf(ownId);
        String peer = KeyFolder.nameOf(peerId);
        String cePort = "udp/" + udpPort;
        return """
                # For %1$s. Copy %8$s to /etc/swanctl/private,
                # save this as /etc/swanctl/conf.d/forces-%2$s.conf, and run: swanctl --load-all
                connections {
                  forces-%2$s-%11$s {
                    version = %3$d
                    local_addrs = %4$s
                    remote_addrs = %5$s
                    proposals = aes128-sha256-modp2048, aes128-sha1-modp2048
                    local {
                      auth = pubkey
                      id = "CN=%1$s"
                      cert {
                        file = %6$s
                      }
                    }
                    remote {
                      auth = pubkey
                      id = "CN=%2$s"
                      cacert {
                        file = %7$s
                      }
                    }
                    children {
                %9$s%10$s    }
                  }
                }
                authorities {
                  forces {
                    file = %7$s
                  }
                }
                """.formatted(
                        own,
                        peer,
                        ikeVersion,
                        text(atCe ? ce : fe),
                        text(atCe ? fe : ce),
                        quoted(keys.certificateFile(own)),
                        quoted(keys.certificateFile(KeyFolder.AUTHORITY)),
                        quoted(keys.keyFile(own)),
                        child("sctp", "132", "132"),
                        child("udp", atCe ? cePort : "udp", atCe ? "udp" : cePort),
                        (text(ce) + "-" + text(fe)).replaceAll("[.:]", "_"));
    }

    private static String child(String name, String local, String remote) {
        return """
                forces-%s {
                  mode = transport
                  local_ts = dynamic[%s]
                  remote_ts = dynamic[%s]
                  esp_proposals = aes128-sha1
                  replay_window = 32
                  start_action = trap
                }
                """.formatted(name, local, remote).indent(6);
    }

    /** A script for both ends that sets up Linux's IPsec with fresh random keys, and no IKE. */
    public String manualScript() {
        String toCe = "src " + text(fe) + " dst " + text(ce);
        String toFe = "src " + text(ce) + " dst " + text(fe);
        int reqid = RANDOM.nextInt(1 << 20, 1 << 30);
        var script = new StringBuilder("""
                #!/bin/sh
                # Holds secret keys. As root, run "sh FILE ce" on the CE's machine and "sh FILE fe" on the FE's.
                set -e
                case "$1" in
                  ce) to_ce=in to_fe=out ;;
                  fe) to_ce=out to_fe=in ;;
                  *) echo "usage: sh $0 ce|fe" >&2; exit 2 ;;
                esac
                """);
        for (String way : List.of(toCe, toFe)) {
            String esp = "proto esp reqid " + reqid + " mode transport";
            script.append("ip xfrm state add %s proto esp spi 0x%08x reqid %d mode transport replay-window 32 \\\n"
                    .formatted(way, RANDOM.nextInt(1 << 8, Integer.MAX_VALUE), reqid));
            script.append("  enc 'cbc(aes)' %s auth-trunc 'hmac(sha1)' %s 96\n".formatted(key(16), key(20)));
            String direction = way.equals(toCe) ? "$to_ce" : "$to_fe";
            for (String selector : List.of("132", (way.equals(toCe) ? "udp dport " : "udp sport ") + udpPort)) {
                script.append(
                        "ip xfrm policy update %s proto %s dir %s tmpl %s\n".formatted(way, selector, direction, esp));
            }
        }
        return script.toString();
    }

    private static String key(int size) {
        byte[] key = new byte[size];
        RANDOM.nextBytes(key);
        return "0x" + HexFormat.of().formatHex(key);
    }

    private static String text(InetAddress address) {
        return NetUtil.toAddressString(address);
    }

    private static String quoted(Path file) {
        String path = file.toAbsolutePath().normalize().toString();
        return '"' + path.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }
}
