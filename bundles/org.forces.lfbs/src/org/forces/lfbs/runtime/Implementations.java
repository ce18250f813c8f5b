package org.forces.lfbs.runtime;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.forces.lfbs.ethernet.EtherPhyCop;
import org.forces.lfbs.parallel.Mergers;
import org.forces.lfbs.parallel.Splitters;
import org.forces.lfbs.regex.Regex;
import org.forces.lfbs.studio.Classifier;
import org.forces.lfbs.studio.Drop;
import org.forces.lfbs.studio.Meter;
import org.forces.lfbs.studio.PacketCounter;
import org.forces.lfbs.studio.TtlDecrement;

/** The Java classes of the LFB classes that an FE can run, by class ID. Only the control thread uses it. */
public final class Implementations {
    private final Map<Integer, LfbFactory> factories = new TreeMap<>(Integer::compareUnsigned);

    private Implementations() {}

    /** A new set of the built-in classes, to which an FE may add its plug-ins. */
    public static Implementations builtIn() {
        Implementations all = new Implementations();
        all.add(EtherPhyCop.CLASS_ID, EtherPhyCop::new);
        StandardLfbs.addTo(all);
        all.add(65537, Splitters::create);
        all.add(65538, Mergers::create);
        all.add(65601, Regex::new);
        all.add(65602, Classifier::new);
        all.add(65603, Meter::new);
        all.add(65604, TtlDecrement::new);
        all.add(65605, PacketCounter::new);
        all.add(65606, Drop::new);
        all.add(65607, Splitters::create);
        all.add(65608, Mergers::createNested);
        return all;
    }

    public void add(int classId, LfbFactory factory) {
        if (factories.putIfAbsent(classId, factory) != null) {
            throw new IllegalArgumentException("class " + Integer.toUnsignedString(classId) + " is already loaded");
        }
    }

    public void remove(int classId) {
        factories.remove(classId);
    }

    /** In ascending order. */
    public List<Integer> classIds() {
        return List.copyOf(factories.keySet());
    }

    public Optional<LfbFactory> find(int classId) {
        return Optional.ofNullable(factories.get(classId));
    }
}
