package org.forces.ui.forms.profile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forces.model.design.DesignFactory;
import org.forces.model.design.Lfb;
import org.forces.model.design.Profile;
import org.forces.model.design.SetValue;
import org.forces.model.design.Setting;
import org.forces.model.files.FeProfile;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Graph;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.LfbClass;
import org.forces.model.typed.ComponentPath;
import org.forces.model.typed.Notation;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;

/** Brings the settings of a profile in line with its new capabilities. */
final class ProfileSettings {
    private final Profile profile;
    private final Graph graph;

    private ProfileSettings(Profile profile, Graph graph) {
        this.profile = profile;
        this.graph = graph;
    }

    /** {@code before} is the profile as it stands, and has no errors. */
    static void write(Profile profile, FeProfile before, FeCapabilities after) {
        FeCapabilities old = before.capabilities();
        ProfileSettings settings = new ProfileSettings(profile, before.graph());
        if (old.modifiableTopology() != after.modifiableTopology()) {
            settings.set(
                    FeCapabilities.FE_OBJECT,
                    FeCapabilities.MODIFIABLE_TOPOLOGY,
                    Optional.of(Value.of(after.modifiableTopology())));
        } else if (!old.supportedLfbs().equals(after.supportedLfbs())) {
            settings.set(FeCapabilities.FE_OBJECT, FeCapabilities.SUPPORTED_LFBS, after.supportedLfbsValue());
        } else if (!old.chunkLimits().equals(after.chunkLimits())) {
            settings.set(FeCapabilities.SPLITTER, FeCapabilities.CHUNK_SIZES, after.chunkLimitsValue());
        } else if (after.parallelLfbs().isEmpty()) {
            // The LFB's mere presence says that the FE runs sections.
            profile.getLfbs().removeAll(settings.lfbsOf(FeCapabilities.CORE_PARALLELIZATION));
        } else if (!old.parallelLfbs().equals(after.parallelLfbs())) {
            settings.set(FeCapabilities.CORE_PARALLELIZATION, FeCapabilities.PARALLEL_LFBS, after.parallelLfbsValue());
        }
    }

    private List<Lfb> lfbsOf(String className) {
        return IntStream.range(0, graph.instances().size())
                .filter(i -> graph.instances().get(i).isA(className))
                .mapToObj(profile.getLfbs()::get)
                .toList();
    }

    private void set(String className, String capability, Optional<Value> value) {
        LfbClass lfbClass = Catalog.builtIn().require(className);
        ComponentPath path = ComponentPath.parse(lfbClass, capability);
        List<Lfb> lfbs = lfbsOf(className);
        List<Setting> old = lfbs.stream()
                .flatMap(lfb -> lfb.getSettings().stream())
                .filter(setting -> isUnder(setting, path))
                .toList();
        Lfb home =
                !old.isEmpty() ? (Lfb) old.getLast().eContainer() : lfbs.isEmpty() ? newLfb(className) : lfbs.getLast();
        List<SetValue> fresh = reuse(wanted(path, value), new ArrayList<>(old));
        int place = old.stream()
                .mapToInt(home.getSettings()::indexOf)
                .filter(index -> index >= 0)
                .min()
                .orElse(home.getSettings().size());
        old.forEach(EcoreUtil::remove);
        home.getSettings().addAll(place, fresh);
    }

    private boolean isUnder(Setting setting, ComponentPath capability) {
        LfbClass lfbClass = graph.instances()
                .get(profile.getLfbs().indexOf(setting.eContainer()))
                .lfbClass()
                .orElseThrow();
        return ComponentPath.parse(lfbClass, setting.getPath()).ids().startsWith(capability.ids());
    }

    private Lfb newLfb(String className) {
        Lfb lfb = DesignFactory.eINSTANCE.createLfb();
        lfb.setClassName(className);
        profile.getLfbs().add(lfb);
        return lfb;
    }

    private static Map<ComponentPath, Value> wanted(ComponentPath path, Optional<Value> value) {
        Map<ComponentPath, Value> wanted = new LinkedHashMap<>();
        if (value.orElse(ArrayValue.EMPTY) instanceof ArrayValue table && !table.isEmpty()) {
            table.forEach((index, row) -> wanted.put(path.child(index), row));
        } else {
            value.ifPresent(whole -> wanted.put(path, whole));
        }
        return wanted;
    }

    /** An unchanged row keeps its element and spelling; a changed one takes over the element that is left. */
    private static List<SetValue> reuse(Map<ComponentPath, Value> wanted, List<Setting> old) {
        List<SetValue> spare = old.stream()
                .filter(SetValue.class::isInstance)
                .map(SetValue.class::cast)
                .collect(Collectors.toCollection(ArrayList::new));
        Map<ComponentPath, SetValue> unchanged = new HashMap<>();
        wanted.forEach((path, value) -> spare.stream()
                .filter(set -> says(set, path, value))
                .findFirst()
                .ifPresent(set -> {
                    spare.remove(set);
                    unchanged.put(path, set);
                }));
        List<SetValue> sets = new ArrayList<>();
        wanted.forEach((path, value) -> {
            SetValue set = unchanged.get(path);
            if (set == null) {
                set = spare.isEmpty() ? DesignFactory.eINSTANCE.createSetValue() : spare.removeFirst();
                set.setValue(Notation.format(path.type(), value));
            }
            set.setPath(path.text());
            sets.add(set);
        });
        return sets;
    }

    private static boolean says(SetValue set, ComponentPath path, Value value) {
        try {
            return Notation.parseSparse(path.type(), set.getValue()).equals(value);
        } catch (ValueException e) {
            return false;
        }
    }
}
