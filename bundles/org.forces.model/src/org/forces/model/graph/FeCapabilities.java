package org.forces.model.graph;

import java.util.List;
import java.util.Optional;
import org.forces.model.value.Value;

/**
 * What an FE can do, from a profile or from the FE itself. {@code Profiles} reads and writes the files.
 *
 * @param source where the limits come from, for messages: "the Java FE", "profile npu.feprofile", "FE 2"
 * @param supportedLfbs empty when every known class is supported
 * @param parallelLfbs empty when the FE has no Ext-CoreParallelization
 * @param chunkLimits empty when the FE states none
 * @param javaFe whether this is the Java FE, which has further limits that no capability can state
 */
public record FeCapabilities(
        String source,
        boolean modifiableTopology,
        Optional<List<SupportedLfb>> supportedLfbs,
        Optional<List<ParallelLfb>> parallelLfbs,
        Optional<ChunkLimits> chunkLimits,
        boolean javaFe) {
    public static final String FE_OBJECT = "FEObject";
    public static final String CORE_PARALLELIZATION = "Ext-CoreParallelization";
    public static final String RUNTIME = "Ext-Runtime";
    public static final String SPLITTER = "Ext-Splitter";
    public static final String MODIFIABLE_TOPOLOGY = "ModifiableLFBTopology";
    public static final String SUPPORTED_LFBS = "SupportedLFBs";
    public static final String PARALLEL_LFBS = "ParallelLFBs";
    public static final String CHUNK_SIZES = "MinMaxChunkSize";

    public FeCapabilities {
        supportedLfbs = supportedLfbs.map(List::copyOf);
        parallelLfbs = parallelLfbs.map(List::copyOf);
    }

    /** An FE that supports Ext-Runtime is the Java FE. */
    public FeCapabilities(
            String source,
            boolean modifiableTopology,
            Optional<List<SupportedLfb>> supportedLfbs,
            Optional<List<ParallelLfb>> parallelLfbs,
            Optional<ChunkLimits> chunkLimits) {
        this(
                source,
                modifiableTopology,
                supportedLfbs,
                parallelLfbs,
                chunkLimits,
                supportedLfbs.orElse(List.of()).stream()
                        .anyMatch(row -> row.name().equals(RUNTIME)));
    }

    /** From the values of the four capabilities, each empty if the FE lacks it. An unstated topology is modifiable. */
    public static FeCapabilities fromValues(
            String source,
            Optional<Value> modifiableTopology,
            Optional<Value> supportedLfbs,
            Optional<Value> parallelLfbs,
            Optional<Value> minMaxChunkSize) {
        return new FeCapabilities(
                source,
                modifiableTopology.map(Value::asBoolean).orElse(true),
                supportedLfbs.map(CapabilityValues::toSupported),
                parallelLfbs.map(CapabilityValues::toParallel),
                minMaxChunkSize.map(CapabilityValues::toChunkLimits));
    }

    /** The value of {@code FEObject.SupportedLFBs}, with optional fields absent where nothing is limited. */
    public Optional<Value> supportedLfbsValue() {
        return supportedLfbs.map(CapabilityValues::fromSupported);
    }

    /** The value of {@code Ext-CoreParallelization.ParallelLFBs}. */
    public Optional<Value> parallelLfbsValue() {
        return parallelLfbs.map(CapabilityValues::fromParallel);
    }

    /** The value of {@code Ext-Splitter.MinMaxChunkSize}. */
    public Optional<Value> chunkLimitsValue() {
        return chunkLimits.map(CapabilityValues::fromChunkLimits);
    }

    /** The first row of SupportedLFBs for a class, of any version. */
    public Optional<SupportedLfb> supported(int classId) {
        return supportedLfbs.orElse(List.of()).stream()
                .filter(row -> row.classId() == classId)
                .findFirst();
    }

    /** The first row of ParallelLFBs for a class, of any version. */
    public Optional<ParallelLfb> parallel(int classId) {
        return parallelLfbs.orElse(List.of()).stream()
                .filter(row -> row.classId() == classId)
                .findFirst();
    }

    public FeCapabilities withJavaFe(boolean other) {
        return new FeCapabilities(source, modifiableTopology, supportedLfbs, parallelLfbs, chunkLimits, other);
    }

    public FeCapabilities withSource(String other) {
        return new FeCapabilities(other, modifiableTopology, supportedLfbs, parallelLfbs, chunkLimits, javaFe);
    }

    public FeCapabilities withModifiableTopology(boolean other) {
        return new FeCapabilities(source, other, supportedLfbs, parallelLfbs, chunkLimits, javaFe);
    }

    public FeCapabilities withSupportedLfbs(Optional<List<SupportedLfb>> other) {
        return new FeCapabilities(source, modifiableTopology, other, parallelLfbs, chunkLimits, javaFe);
    }

    public FeCapabilities withParallelLfbs(Optional<List<ParallelLfb>> other) {
        return new FeCapabilities(source, modifiableTopology, supportedLfbs, other, chunkLimits, javaFe);
    }

    public FeCapabilities withChunkLimits(Optional<ChunkLimits> other) {
        return new FeCapabilities(source, modifiableTopology, supportedLfbs, parallelLfbs, other, javaFe);
    }
}
