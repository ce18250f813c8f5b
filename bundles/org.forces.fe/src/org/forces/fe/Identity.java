package org.forces.fe;

import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.forces.fe.state.Controls;
import org.forces.fe.state.Core;
import org.forces.fe.state.Rejection;
import org.forces.fe.store.Store;
import org.forces.fe.subsidiary.CeTable;
import org.forces.fe.subsidiary.PluginFolder;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;
import org.forces.protocol.Header;
import org.forces.protocol.ResultCode;

/** The components and capabilities with which the FE describes itself. */
final class Identity {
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
    }

    private static Value list(Value... rows) {
        return ArrayValue.of(List.of(rows));
    }
}
