package org.forces.fe;

import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.forces.fe.state.Controls;
import org.forces.fe.state.Core;
import org.forces.fe.state.Plugin;
import org.forces.fe.state.Rejection;
import org.forces.fe.store.Store;
import org.forces.fe.subsidiary.CeTable;
import org.forces.fe.subsidiary.PluginFolder;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.schema.StructType;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.protocol.Header;
import org.forces.protocol.ResultCode;

/** The components and capabilities with which the FE describes itself. */
final class Identity {
    /** Characters of a library in one row, so that it fits any message. */
    private static final int PIECE = 4096;

    private Identity() {}

    static void addTo(Controls controls, Store store, IntSupplier feId, boolean hasPlugins) {
        Supplier<FeCapabilities> capabilities = () -> store.state().classes().capabilities();
        Supplier<Value> id = () -> Value.unsigned(feId.getAsInt());
        controls.add(
                Core.FE_OBJECT,
                "FEID",
                id,
                wanted -> {
                    if (!wanted.equals(id.get())) {
                        throw new Rejection(ResultCode.NOT_SUPPORTED, "an FE keeps its ID until it is started again");
                    }
                },
                _ -> {});
        controls.add(Core.FE_OBJECT, "FEVendor", () -> Value.of("ForCES Studio"));
        controls.add(Core.FE_OBJECT, "FEModel", () -> Value.of("Java FE"));
        controls.add(
                Core.FE_OBJECT,
                FeCapabilities.MODIFIABLE_TOPOLOGY,
                () -> Value.of(capabilities.get().modifiableTopology()));
        controls.add(
                Core.FE_OBJECT,
                FeCapabilities.SUPPORTED_LFBS,
                () -> capabilities.get().supportedLfbsValue().orElseThrow());
        controls.add(
                Core.PARALLELIZATION,
                FeCapabilities.PARALLEL_LFBS,
                () -> capabilities.get().parallelLfbsValue().orElseThrow());

        controls.add(Core.FEPO, "FEID", id);
        controls.add(Core.FEPO, "SupportableVersions", () -> list(Value.of(Header.VERSION)));
        // Graceful restart and high availability; plain and extended results.
        controls.add(Core.FEPO, "HACapabilities", () -> list(Value.of(0), Value.of(1)));
        controls.add(Core.FEPO, "EResultCapab", () -> list(Value.of(1), Value.of(2)));

        controls.add(Core.SM, "DynamicLFBLoading", () -> Value.of(hasPlugins));
        controls.add(Core.SM, "SupportedParameters", () -> list(Value.of(PluginFolder.JAR_PARAMETER)));
        controls.add(Core.SM, "SupportedAttributes", () -> list(Value.of(CeTable.UDP_PORT_ATTRIBUTE)));
        controls.add(
                Core.RUNTIME,
                "Libraries",
                () -> libraries(store.state().classes().plugins()));
    }

    private static Value libraries(List<Plugin> plugins) {
        StructType type = Core.rowType(Core.slot(Core.RUNTIME, "Libraries"));
        List<String> sources = plugins.stream()
                .flatMap(plugin -> plugin.sources().stream())
                .distinct()
                .toList();
        ArrayValue.Builder rows = ArrayValue.builder();
        for (int library = 0; library < sources.size(); library++) {
            int[] text = sources.get(library).codePoints().toArray();
            for (int start = 0; start < text.length; start += PIECE) {
                String piece = new String(text, start, Math.min(PIECE, text.length - start));
                rows.add(StructValue.of(type, Value.unsigned(library), Value.of(piece)));
            }
        }
        return rows.build();
    }

    private static Value list(Value... rows) {
        return ArrayValue.of(List.of(rows));
    }
}
