package org.forces.lfbs.runtime;

import org.forces.lfbs.ethernet.EtherClassifier;
import org.forces.lfbs.ethernet.EtherEncap;
import org.forces.lfbs.ethernet.EtherMacIn;
import org.forces.lfbs.ethernet.EtherMacOut;
import org.forces.lfbs.general.MetadataDispatch;
import org.forces.lfbs.general.Scheduler;
import org.forces.lfbs.ife.InterFe;
import org.forces.lfbs.ip.Ipv4UcastLpm;
import org.forces.lfbs.ip.Ipv4Validator;
import org.forces.lfbs.ip.Ipv6UcastLpm;
import org.forces.lfbs.ip.Ipv6Validator;
import org.forces.lfbs.ip.NextHop;
import org.forces.lfbs.redirect.RedirectIn;
import org.forces.lfbs.redirect.RedirectOut;

/** The classes of RFC 6956 and RFC 8013, by the IDs that IANA gives them. */
final class StandardLfbs {
    private StandardLfbs() {}

    static void addTo(Implementations all) {
        all.add(4, EtherMacIn::new);
        all.add(5, EtherClassifier::new);
        all.add(6, EtherEncap::new);
        all.add(7, EtherMacOut::new);
        all.add(8, Ipv4Validator::new);
        all.add(9, Ipv6Validator::new);
        all.add(10, Ipv4UcastLpm::new);
        all.add(11, Ipv6UcastLpm::new);
        all.add(12, NextHop::ipv4);
        all.add(13, NextHop::ipv6);
        all.add(14, RedirectIn::new);
        all.add(15, RedirectOut::new);
        all.add(16, MetadataDispatch::new);
        all.add(17, Scheduler::new);
        all.add(18, InterFe::new);
    }
}
