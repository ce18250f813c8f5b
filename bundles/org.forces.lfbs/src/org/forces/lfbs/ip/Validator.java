package org.forces.lfbs.ip;

import org.forces.engine.Lfb;
import org.forces.engine.Output;
import org.forces.engine.Packet;
import org.forces.lfbs.Counter;
import org.forces.lfbs.LfbSetup;

/** What IPv4Validator and IPv6Validator have in common: their ports and most of their statistics. */
abstract class Validator implements Lfb {
    final Output unicast;
    final Output multicast;
    final Output exceptions;
    final Output failures;
    final Counter badHeader;
    final Counter badTotalLength;

    Validator(LfbSetup setup, String family) {
        unicast = setup.context().output(family + "UnicastOut");
        multicast = setup.context().output(family + "MulticastOut");
        exceptions = setup.context().output("ExceptionOut");
        failures = setup.context().output("FailOut");
        badHeader = setup.counter(family + "ValidatorStats.badHeaderPkts");
        badTotalLength = setup.counter(family + "ValidatorStats.badTotalLengthPkts");
    }

    /** Takes off the link layer's padding. */
    static void trim(Packet packet, int totalLength) {
        if (totalLength < packet.length()) {
            packet.truncate(totalLength);
            packet.setUncaptured(0);
        }
    }
}
