package org.forces.ui.forms.profile;

import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.forces.model.design.Profile;
import org.forces.model.files.FeProfile;
import org.forces.model.files.Profiles;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.resource.ModelFiles;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.IntType;
import org.forces.model.typed.Notation;
import org.forces.ui.forms.Fields;
import org.forces.ui.forms.FormDocument;

/** An open profile as typed capabilities. A change rewrites only the settings that differ, so comments stay. */
final class ProfileState {
    private final FormDocument document;
    private FeProfile resolved;

    ProfileState(FormDocument document) {
        this.document = document;
        resolved = resolve();
        document.onChange(() -> resolved = resolve());
    }

    FormDocument document() {
        return document;
    }

    FeCapabilities now() {
        return resolved.capabilities();
    }

    Catalog catalog() {
        return resolved.graph().catalog();
    }

    boolean isEditable() {
        return resolved.errors().isEmpty();
    }

    /** Runs the listener now and after every change. */
    void onChange(Runnable listener) {
        listener.run();
        document.onChange(listener);
    }

    void change(String label, UnaryOperator<FeCapabilities> change) {
        document.edit(label, () -> {
            FeProfile before = resolve();
            ProfileSettings.write((Profile) document.root(), before, change.apply(before.capabilities()));
        });
    }

    /** A field for a number whose absence means no limit. */
    void limitField(
            Fields fields,
            String label,
            Function<FeCapabilities, OptionalLong> getter,
            BiFunction<FeCapabilities, OptionalLong, FeCapabilities> setter) {
        fields.text(
                label,
                "no limit",
                () -> getter.apply(now()).stream()
                        .mapToObj(Long::toString)
                        .findFirst()
                        .orElse(""),
                text -> {
                    OptionalLong limit = text.isBlank()
                            ? OptionalLong.empty()
                            : OptionalLong.of(
                                    Notation.parse(IntType.UINT32, text).asLong());
                    change("Change Limit", fe -> setter.apply(fe, limit));
                });
    }

    private FeProfile resolve() {
        return Profiles.resolve(
                ModelFiles.snapshot(document.root(), document.file()), document.file(), Catalog.builtIn());
    }
}
