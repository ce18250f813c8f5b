package org.forces.ui.forms.profile;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.forces.model.design.Datapath;
import org.forces.model.design.Profile;
import org.forces.model.design.Setting;
import org.forces.model.files.Profiles;
import org.forces.model.graph.ChunkLimits;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.IntKind;
import org.forces.model.schema.Names;
import org.forces.model.xml.FileFormat;
import org.forces.ui.forms.Fields;
import org.forces.ui.forms.FormDocument;
import org.forces.ui.forms.ModelEditor;
import org.forces.ui.widgets.Labels;
import org.forces.ui.widgets.Scroller;
import org.forces.validation.FileValidator;

/** Edits an FE profile. */
public final class ProfileEditor extends ModelEditor {
    @NonNullByDefault({})
    public static final String ID = "org.forces.ui.forms.profile";

    @NonNullByDefault({})
    public ProfileEditor() {
        super(
                FileFormat.PROFILE,
                (document, file) -> FileValidator.check(Profiles.resolve(document, file, Catalog.builtIn())));
    }

    @Override
    @NonNullByDefault({})
    protected Consumer<EObject> createForm(Composite parent, FormDocument document) {
        ProfileState state = new ProfileState(document);
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        Label locked = Labels.error(page, "");
        ((GridData) locked.getLayoutData()).horizontalIndent = 14;
        CTabFolder tabs = new CTabFolder(page, SWT.TOP | SWT.FLAT);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
        tab(tabs, "Parallel Sections", new ClassTablePage(tabs, state, new ParallelTable()).control());
        tab(tabs, "Supported Classes", new ClassTablePage(tabs, state, new SupportedTable()).control());
        tab(tabs, "General", general(tabs, state));
        tabs.setSelection(0);
        state.onChange(() -> {
            Labels.say(
                    locked,
                    state.isEditable()
                            ? ""
                            : "The file has settings that this form cannot show, and would lose. Mend them with Edit as Text.");
            Stream.of(tabs.getItems()).forEach(item -> item.getControl().setEnabled(state.isEditable()));
            page.layout();
        });
        return object -> tabs.setSelection(tabOf(object));
    }

    @Override
    @NonNullByDefault({})
    protected void useIn(Datapath design, String location) {
        design.setProfile(location);
    }

    private static int tabOf(EObject object) {
        String path = object instanceof Setting setting ? Names.fold(String.valueOf(setting.getPath())) : "";
        return path.startsWith(Names.fold(FeCapabilities.SUPPORTED_LFBS))
                ? 1
                : path.isEmpty() || path.startsWith(Names.fold(FeCapabilities.PARALLEL_LFBS)) ? 0 : 2;
    }

    private static void tab(CTabFolder tabs, String title, Control control) {
        CTabItem item = new CTabItem(tabs, SWT.NONE);
        item.setText(title);
        item.setControl(control);
    }

    private static Control general(Composite parent, ProfileState state) {
        Scroller scroller = new Scroller(parent);
        FormDocument document = state.document();
        Profile profile = (Profile) document.root();
        Fields fields = new Fields(document, scroller.body());
        fields.heading("FE");
        fields.text(
                "Name",
                "",
                () -> Objects.toString(profile.getName(), ""),
                name -> document.edit("Rename", () -> profile.setName(name.isBlank() ? null : name.strip())));
        fields.check(
                "A CE may create LFBs and change links",
                () -> state.now().modifiableTopology(),
                modifiable -> state.change("Change Topology", fe -> fe.withModifiableTopology(modifiable)));
        fields.heading("Chunks of a Split");
        long largest = IntKind.UINT32.max();
        Function<FeCapabilities, OptionalLong> min =
                fe -> fe.chunkLimits().map(ChunkLimits::min).orElse(OptionalLong.empty());
        Function<FeCapabilities, OptionalLong> max = fe -> fe.chunkLimits().stream()
                .mapToLong(ChunkLimits::max)
                .filter(size -> size != largest)
                .findFirst();
        BiFunction<OptionalLong, OptionalLong, Optional<ChunkLimits>> limits =
                (low, high) -> low.isEmpty() && high.isEmpty()
                        ? Optional.empty()
                        : Optional.of(new ChunkLimits(low, high.orElse(largest)));
        state.limitField(
                fields, "Smallest, in bytes", min, (fe, size) -> fe.withChunkLimits(limits.apply(size, max.apply(fe))));
        state.limitField(
                fields, "Largest, in bytes", max, (fe, size) -> fe.withChunkLimits(limits.apply(min.apply(fe), size)));
        state.onChange(fields::refresh);
        return scroller.control();
    }
}
