package org.forces.validation.topology;

import java.util.List;
import java.util.Set;
import org.forces.model.graph.Instance;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.MetadataTerm;
import org.forces.model.schema.Port;

/** What the rules know of LFB classes that a library has no way to state. */
public final class Classes {
    public static final String SPLITTER = "Ext-Splitter";
    public static final String MERGER = "Ext-Merger";
    public static final String NESTED_SPLITTER = "Ext-NestedSplitter";
    public static final String NESTED_MERGER = "Ext-NestedMerger";
    public static final String DROP = "Ext-Drop";
    public static final String SPLITTER_OUT = "SplitterOut";
    public static final String MERGER_IN = "MergerIn";
    public static final String INVALID_IN = "InvalidIn";
    public static final String MERGER_OUT = "MergerOut";

    static final String PHYSICAL_PORT = "EtherPHYCop";
    static final String INTER_FE = "IFE";
    static final String INTER_FE_INGRESS = "IngressInGroup";
    static final String INTER_FE_UNWRAPPED = "OUT2";

    private static final Set<String> EXCEPTION_METADATA = Set.of("ExceptionID", "ValidateErrorID");
    private static final List<String> REWRITERS =
            List.of("Ext-IPv4TTLDecrement", "IPv4NextHop", "IPv6NextHop", "EtherClassifier", "EtherEncap", INTER_FE);

    private Classes() {}

    public static Role role(LfbClass lfbClass) {
        if (lfbClass.isA(SPLITTER) || lfbClass.isA(NESTED_SPLITTER)) {
            return Role.SPLITTER;
        }
        if (lfbClass.isA(MERGER) || lfbClass.isA(NESTED_MERGER)) {
            return Role.MERGER;
        }
        if (lfbClass.outputs().isEmpty()) {
            return Role.DROP;
        }
        return lfbClass.inputs().isEmpty() ? Role.ENTRY : Role.PLAIN;
    }

    /** Whether an output is for packets that the LFB refuses: it gives them the metadata that InvalidIn asks for. */
    public static boolean isException(Port output) {
        return isExceptionName(output.name())
                || output.metadata().stream()
                        .flatMap(MetadataTerm::refs)
                        .anyMatch(ref -> ref.always() && EXCEPTION_METADATA.contains(ref.name()));
    }

    static boolean isExceptionName(String port) {
        return port.equalsIgnoreCase("ExceptionOut");
    }

    /** Whether it is, or derives from, one of the built-in classes that change a packet's bytes. */
    public static boolean rewritesPackets(LfbClass lfbClass) {
        return REWRITERS.stream().anyMatch(lfbClass::isA);
    }

    /** Whether packets bring metadata from elsewhere to this output, so that any may be there. */
    public static boolean importsMetadata(Instance lfb, Port output) {
        return lfb.isA("RedirectIn") || lfb.isA(INTER_FE) && output.name().equals(INTER_FE_UNWRAPPED);
    }
}
