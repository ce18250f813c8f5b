package org.forces.ui.forms.library;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.library.AliasDeclaration;
import org.forces.model.library.ArrayDeclaration;
import org.forces.model.library.AtomicDeclaration;
import org.forces.model.library.CompoundDeclaration;
import org.forces.model.library.LibraryFactory;
import org.forces.model.library.MetadataDefinition;
import org.forces.model.library.StructDeclaration;
import org.forces.model.library.TypeDeclaration;
import org.forces.model.library.TypeRef;
import org.forces.model.library.UnionDeclaration;
import org.forces.model.resolve.BuiltInTypes;

/** The fields of a type declaration, and of an array's row type within it. */
final class TypeFields {
    private static final LibraryFactory MAKE = LibraryFactory.eINSTANCE;

    private enum Kind {
        NAMED("Named type", TypeRef.class),
        ATOMIC("Number with ranges or special values", AtomicDeclaration.class),
        ARRAY("Array", ArrayDeclaration.class),
        STRUCT("Struct", StructDeclaration.class),
        UNION("Union", UnionDeclaration.class),
        ALIAS("Alias of another component", AliasDeclaration.class);

        private final String label;
        private final Class<?> declaration;

        Kind(String label, Class<?> declaration) {
            this.label = label;
            this.declaration = declaration;
        }
    }

    private TypeFields() {}

    static void add(Bound owner, String heading, List<String> typeNames) {
        EObject object = owner.object();
        EStructuralFeature feature = Additions.typeFeature(object);
        TypeDeclaration type = (TypeDeclaration) object.eGet(feature);
        List<Kind> kinds = Stream.of(Kind.values())
                .filter(kind -> !(object instanceof MetadataDefinition && kind.compareTo(Kind.UNION) >= 0))
                .toList();
        String current = Stream.of(Kind.values())
                .filter(kind -> kind.declaration.isInstance(type))
                .map(kind -> kind.label)
                .findFirst()
                .orElse("");
        owner.fields().heading(heading);
        owner.fields()
                .choice(
                        "Kind",
                        kinds.stream().map(kind -> kind.label).toList(),
                        () -> current,
                        label -> kinds.stream()
                                .filter(kind -> kind.label.equals(label) && !label.equals(current))
                                .forEach(kind -> owner.document()
                                        .edit("Change Kind", () -> object.eSet(feature, convert(type, kind)))));
        switch (type) {
            case null -> {}
            case AtomicDeclaration _ -> owner.of(type).suggesting("Base type", "baseType", typeNames);
            case CompoundDeclaration _ ->
                owner.of(type)
                        .suggesting(
                                "Derived from",
                                "derivedFrom",
                                typeNames.subList(BuiltInTypes.names().size(), typeNames.size()));
            case ArrayDeclaration array -> {
                size(owner, array);
                add(owner.of(array), "Row type", typeNames);
            }
            default ->
                owner.of(type)
                        .suggesting(
                                "Type",
                                "typeName",
                                Stream.concat(typeNames.stream(), Stream.of("string[32]", "byte[8]", "octetstring[32]"))
                                        .toList());
        }
    }

    private static void size(Bound owner, ArrayDeclaration array) {
        Supplier<Boolean> fixed = () -> "fixed-size".equals(array.getSizing());
        Supplier<String> length = () -> Outline.text(fixed.get() ? array.getLength() : array.getMaxLength());
        BiConsumer<Boolean, String> resize = (isFixed, rows) -> owner.document().edit("Change Size", () -> {
            String number = rows.isBlank() ? null : rows.strip();
            array.setSizing(isFixed ? "fixed-size" : "variable-size");
            array.setLength(isFixed ? number : null);
            array.setMaxLength(isFixed ? null : number);
        });
        owner.fields().text("Most rows", "no limit", length, rows -> resize.accept(fixed.get(), rows));
        owner.fields()
                .check("Always has exactly that many rows", fixed, isFixed -> resize.accept(isFixed, length.get()));
    }

    /** A declaration of another kind, with as much of the old one as fits. */
    private static TypeDeclaration convert(@Nullable TypeDeclaration old, Kind kind) {
        String name = switch (old) {
            case TypeRef ref -> Outline.text(ref.getTypeName());
            case AliasDeclaration alias -> Outline.text(alias.getTypeName());
            case AtomicDeclaration atomic -> Outline.text(atomic.getBaseType());
            case null, default -> "uint32";
        };
        if (old instanceof ArrayDeclaration array && kind.declaration.isInstance(array.getType())) {
            return EcoreUtil.copy(array.getType());
        }
        TypeDeclaration made = switch (kind) {
            case NAMED -> MAKE.createTypeRef();
            case ATOMIC -> MAKE.createAtomicDeclaration();
            case ARRAY -> MAKE.createArrayDeclaration();
            case STRUCT -> MAKE.createStructDeclaration();
            case UNION -> MAKE.createUnionDeclaration();
            case ALIAS -> MAKE.createAliasDeclaration();
        };
        switch (made) {
            case AtomicDeclaration atomic -> atomic.setBaseType(name);
            case ArrayDeclaration array -> array.setType(old == null ? Additions.typeRef(name) : EcoreUtil.copy(old));
            case CompoundDeclaration compound
            when old instanceof CompoundDeclaration before ->
                compound.getFields().addAll(EcoreUtil.copyAll(before.getFields()));
            case CompoundDeclaration compound ->
                Additions.to(compound).getFirst().add().get();
            default -> made.eSet(made.eClass().getEStructuralFeature("typeName"), name);
        }
        return made;
    }
}
