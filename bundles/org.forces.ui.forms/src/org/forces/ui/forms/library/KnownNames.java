package org.forces.ui.forms.library;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forces.model.files.Libraries;
import org.forces.model.library.ClassDefinition;
import org.forces.model.library.CompoundDeclaration;
import org.forces.model.resolve.BuiltInTypes;
import org.forces.model.resource.ModelFiles;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.Component;
import org.forces.model.schema.CompoundType;
import org.forces.model.schema.FrameDef;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.Library;
import org.forces.model.schema.MetadataDef;
import org.forces.model.schema.TypeDef;
import org.forces.model.source.FormatException;

/** The names that a library can refer to: its own, then those of all that it loads. */
final class KnownNames {
    private KnownNames() {}

    static List<String> types(EObject within) {
        return Stream.concat(
                        BuiltInTypes.names().stream(),
                        names(within, library -> library.types().stream().map(TypeDef::name)).stream())
                .toList();
    }

    static List<String> frames(EObject within) {
        return names(within, library -> library.frames().stream().map(FrameDef::name));
    }

    static List<String> metadata(EObject within) {
        return names(within, library -> library.metadata().stream().map(MetadataDef::name));
    }

    static List<String> classes(EObject within) {
        return names(within, library -> library.classes().stream().map(LfbClass::name));
    }

    static Optional<LfbClass> parentOf(ClassDefinition definition) {
        return definition.getDerivedFrom() == null
                ? Optional.empty()
                : Catalog.builtIn()
                        .with(resolve(definition).reversed())
                        .lfbClass(definition.getDerivedFrom(), Outline.text(definition.getDerivedFromVersion()));
    }

    /** What a class or struct has from its base. */
    static List<Component> inheritedFields(EObject owner) {
        if (owner instanceof CompoundDeclaration compound && compound.getDerivedFrom() != null) {
            return Catalog.builtIn()
                    .with(resolve(owner).reversed())
                    .type(compound.getDerivedFrom())
                    .map(base -> base instanceof CompoundType fields ? fields.fields() : List.<Component>of())
                    .orElse(List.of());
        }
        return owner instanceof ClassDefinition each
                ? parentOf(each).map(parent -> parent.struct().fields()).orElse(List.of())
                : List.of();
    }

    private static List<String> names(EObject within, Function<Library, Stream<String>> of) {
        List<Library> libraries = resolve(within);
        Set<String> loaded =
                libraries.stream().flatMap(library -> library.loads().stream()).collect(Collectors.toSet());
        return Stream.concat(
                        libraries.stream(),
                        Catalog.builtIn().libraries().stream().filter(library -> loaded.contains(library.name())))
                .flatMap(of)
                .distinct()
                .toList();
    }

    private static List<Library> resolve(EObject within) {
        Path file = Path.of(within.eResource().getURI().toFileString());
        try {
            return Libraries.resolve(
                    ModelFiles.snapshot(EcoreUtil.getRootContainer(within), file), file, Catalog.builtIn());
        } catch (FormatException e) {
            return List.of();
        }
    }
}
