package org.forces.fe.state;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.forces.lfbs.runtime.Implementations;
import org.forces.lfbs.runtime.LfbId;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.ParallelLfb;
import org.forces.model.graph.SupportedLfb;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.Library;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.protocol.ResultCode;

/** The LFB classes that an FE knows at one moment, and what it advertises and enforces for them. Immutable. */
public final class ClassSet {
    /** Finds the plug-in that a row of SM.LFBLoad asks for. */
    @FunctionalInterface
    public interface Loader {
        Plugin load(StructValue row) throws Rejection;
    }

    private final FeCapabilities profile;
    private final Loader loader;
    private final Map<Value, Plugin> plugins;
    private final Catalog catalog;
    private final FeCapabilities capabilities;

    public ClassSet(FeCapabilities profile, Loader loader) {
        this(profile, loader, Map.of());
    }

    private ClassSet(FeCapabilities profile, Loader loader, Map<Value, Plugin> plugins) {
        this.profile = profile;
        this.loader = loader;
        this.plugins = plugins;
        List<Library> more = plugins.values().stream()
                .flatMap(plugin -> plugin.libraries().stream())
                .toList();
        catalog = more.isEmpty() ? Catalog.builtIn() : Catalog.builtIn().with(more);
        List<SupportedLfb> supported = new ArrayList<>(profile.supportedLfbs().orElseGet(ClassSet::builtIn));
        // RFC 7409, 2.1: listing this class is what says that the FE runs anything in parallel.
        supported.removeIf(row -> row.classId() == Core.PARALLELIZATION.classId()
                && profile.parallelLfbs().isEmpty());
        plugins.values().forEach(plugin -> supported.add(SupportedLfb.of(plugin.lfbClass())));
        capabilities = profile.withJavaFe(true)
                .withSupportedLfbs(Optional.of(supported))
                .withParallelLfbs(profile.parallelLfbs().map(this::withPlugins));
    }

    /** The set for these rows of SM.LFBLoad. A row that this set has already is not loaded again. */
    public ClassSet loading(ArrayValue rows) throws Rejection {
        Map<Value, Plugin> next = new LinkedHashMap<>();
        Set<Integer> ids = new HashSet<>();
        for (Value row : rows.values()) {
            int id = row.asStruct().get("LFBClassID").asInt();
            if (!ids.add(id) || Catalog.builtIn().lfbClass(id).isPresent()) {
                throw new Rejection(ResultCode.EXISTS, catalog.className(id) + " is already loaded");
            }
            Plugin kept = plugins.get(row);
            next.put(row, kept != null ? kept : loader.load(row.asStruct()));
        }
        return new ClassSet(profile, loader, next);
    }

    public Catalog catalog() {
        return catalog;
    }

    public FeCapabilities capabilities() {
        return capabilities;
    }

    public List<Plugin> plugins() {
        return List.copyOf(plugins.values());
    }

    /** The class, if the FE supports it. */
    public Optional<LfbClass> find(int classId) {
        boolean supported = classId == Core.PARALLELIZATION.classId()
                ? capabilities.parallelLfbs().isPresent()
                : Core.isCoreClass(classId) || capabilities.supported(classId).isPresent();
        return supported ? catalog.lfbClass(classId) : Optional.empty();
    }

    public LfbClass require(int classId) throws Rejection {
        return find(classId)
                .orElseThrow(() -> new Rejection(
                        ResultCode.LFB_UNKNOWN, "this FE does not support " + catalog.className(classId)));
    }

    /** An instance for people, such as {@code Ext-Merger.1}. */
    public String name(LfbId lfb) {
        return catalog.className(lfb.classId()) + "." + Integer.toUnsignedString(lfb.instanceId());
    }

    private static List<SupportedLfb> builtIn() {
        List<Integer> runnable = Implementations.builtIn().classIds();
        return Catalog.builtIn().classes().stream()
                .filter(each -> Core.isCoreClass(each.id()) || runnable.contains(each.id()))
                .map(SupportedLfb::of)
                .toList();
    }

    private List<ParallelLfb> withPlugins(List<ParallelLfb> table) {
        List<LfbClass> added = plugins.values().stream()
                .filter(Plugin::runsInBranches)
                .map(Plugin::lfbClass)
                .toList();
        List<Integer> addedIds = added.stream().map(LfbClass::id).toList();
        List<Integer> allIds = Stream.concat(table.stream().map(ParallelLfb::classId), addedIds.stream())
                .toList();
        List<ParallelLfb> rows = new ArrayList<>();
        for (ParallelLfb row : table) {
            List<Integer> beside = Stream.concat(row.allowedParallel().stream(), addedIds.stream())
                    .toList();
            rows.add(new ParallelLfb(
                    row.name(),
                    row.classId(),
                    row.version(),
                    row.occurrenceLimit(),
                    row.allowedAfters(),
                    row.allowedBefores(),
                    beside));
        }
        for (LfbClass each : added) {
            rows.add(new ParallelLfb(
                    each.name(),
                    each.id(),
                    each.version(),
                    OptionalLong.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    allIds));
        }
        return rows;
    }
}
