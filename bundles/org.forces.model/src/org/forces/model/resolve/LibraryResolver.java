package org.forces.model.resolve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.DataType;
import org.forces.model.schema.FrameDef;
import org.forces.model.schema.IntKind;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.Library;
import org.forces.model.schema.MetadataDef;
import org.forces.model.schema.TypeDef;
import org.forces.model.schema.UnknownType;
import org.forces.model.source.Fault;
import org.forces.model.xml.Vocabulary;
import org.forces.model.xml.XmlDocument;
import org.forces.model.xml.XmlElement;

/** One library file on its way to a {@link Library}. Definitions resolve on demand, so libraries may load each other. */
final class LibraryResolver implements Definitions {
    private static final String DECLARATION = " typeRef atomic array struct union alias";
    private static final Vocabulary VOCABULARY = new Vocabulary("""
        LFBLibrary @provides description load frameDefs dataTypeDefs metadataDefs LFBClassDefs
        load @library @location
        frameDefs frameDef
        frameDef name synopsis description
        dataTypeDefs dataTypeDef
        dataTypeDef name derivedFrom synopsis description defaultValue TYPE
        derivedFrom @version .
        atomic baseType rangeRestriction specialValues
        rangeRestriction allowedRange
        allowedRange @min @max
        specialValues specialValue
        specialValue @value name synopsis
        array @type @length @maxLength @maxlength contentKey TYPE
        contentKey @contentKeyID contentKeyField
        struct,union derivedFrom component
        component @componentID @access name synopsis description optional defaultValue TYPE
        capability @componentID name synopsis description optional TYPE
        metadataDefs metadataDef
        metadataDef name synopsis metadataID description TYPE
        LFBClassDefs LFBClassDef
        LFBClassDef @LFBClassID name synopsis version derivedFrom inputPorts outputPorts components capabilities events description
        inputPorts inputPort
        outputPorts outputPort
        inputPort @group name synopsis expectation description
        outputPort @group name synopsis product description
        expectation frameExpected metadataExpected
        product frameProduced metadataProduced
        frameExpected,frameProduced ref
        metadataExpected,metadataProduced,one-of,metadataSet ref one-of metadataSet
        ref @dependency @defaultValue @availability .
        components component
        capabilities capability
        events @baseID event
        event @eventID name synopsis eventTarget eventReports description \
        eventCreated eventDeleted eventChanged eventGreaterThan eventLessThan eventBecomesEqualTo
        eventReports eventReport
        eventTarget,eventReport eventField eventSubscript
        """.replace(" TYPE", DECLARATION));

    private final XmlElement root;
    private final Findings findings;
    private final Scope scope;
    private final TypeReader typeReader;
    private final List<Definitions> loaded = new ArrayList<>();
    private final Map<Object, XmlElement> frames;
    private final Map<Object, XmlElement> types;
    private final Map<Object, XmlElement> metadata;
    private final OnDemand<TypeDef> resolvedTypes;
    private final OnDemand<LfbClass> resolvedClasses;

    LibraryResolver(XmlDocument document, Catalog catalog, TypeSizes sizes) {
        root = document.root();
        findings = new Findings(document);
        scope = new Scope(this, findings, catalog);
        typeReader = new TypeReader(findings, scope, sizes);
        resolvedTypes = new OnDemand<>(findings, sizes, typeReader::definition);
        resolvedClasses = new OnDemand<>(findings, sizes, new ClassReader(name(), findings, scope, typeReader)::read);
        frames = index(root.children("frameDefs", "frameDef"), "the frame name");
        types = index(root.children("dataTypeDefs", "dataTypeDef"), "the type name");
        metadata = index(root.children("metadataDefs", "metadataDef"), "the metadata name");
        List<Fault> strangers = new ArrayList<>();
        VOCABULARY.check(root, document.file(), strangers);
        strangers.forEach(findings::add);
        Declaration.checkPlaces(root, findings);
        if (name().isEmpty()) {
            findings.error(Findings.SYNTAX, root, "the library has no name; add provides=\"...\" to <LFBLibrary>");
        }
    }

    Findings findings() {
        return findings;
    }

    List<XmlElement> loadElements() {
        return root.children("load");
    }

    /** Takes the result of one {@code load}; all come before the first definition is resolved. */
    void load(Optional<Definitions> library) {
        library.ifPresentOrElse(loaded::add, scope::noteFailedLoad);
    }

    Library resolve() {
        List<FrameDef> frameDefs = frames.values().stream()
                .map(frame ->
                        new FrameDef(frame.childText("name"), frame.childText("synopsis"), findings.origin(frame)))
                .toList();
        List<TypeDef> typeDefs = types.values().stream()
                .flatMap(type -> resolvedTypes.get(type).stream())
                .toList();
        List<MetadataDef> metadataDefs = metadataDefs();
        List<LfbClass> classes = classes();
        return new Library(
                name(),
                root.childText("description"),
                loaded.stream().map(Definitions::name).toList(),
                frameDefs,
                typeDefs,
                metadataDefs,
                classes,
                findings.inLineOrder(),
                findings.origin(root));
    }

    @Override
    public String name() {
        return root.attribute("provides");
    }

    @Override
    public List<Definitions> loaded() {
        return loaded;
    }

    @Override
    public Optional<TypeDef> type(String typeName) {
        XmlElement definition = types.get(typeName);
        return definition == null
                ? Optional.empty()
                : resolvedTypes
                        .get(definition)
                        .or(() -> Optional.of(
                                new TypeDef(typeName, "", new UnknownType(typeName), "", findings.origin(definition))));
    }

    @Override
    public boolean hasFrame(String frameName) {
        return frames.containsKey(frameName);
    }

    @Override
    public boolean hasMetadata(String metadataName) {
        return metadata.containsKey(metadataName);
    }

    @Override
    public Optional<LfbClass> lfbClass(String className, String version) {
        return root.children("LFBClassDefs", "LFBClassDef").stream()
                .filter(each -> each.childText("name").equals(className)
                        && (version.isEmpty() || each.childText("version").equals(version)))
                .min(Comparator.comparing(each -> each.childText("version"), Catalog.VERSION_ORDER))
                .map(each -> resolvedClasses.get(each).orElseGet(() -> ClassReader.empty(className)));
    }

    private List<MetadataDef> metadataDefs() {
        List<MetadataDef> definitions = new ArrayList<>();
        Map<Object, XmlElement> ids = new HashMap<>();
        for (XmlElement element : metadata.values()) {
            OptionalLong id = findings.number(element, "metadataID", element.childText("metadataID"), IntKind.UINT32);
            DataType type = typeReader.declared(element).type();
            if (id.isPresent() && findings.unique(ids, id.getAsLong(), element, "the metadata ID")) {
                definitions.add(new MetadataDef(
                        (int) id.getAsLong(),
                        element.childText("name"),
                        element.childText("synopsis"),
                        type,
                        findings.origin(element)));
            }
        }
        return definitions;
    }

    private List<LfbClass> classes() {
        List<LfbClass> classes = new ArrayList<>();
        Map<Object, XmlElement> names = new HashMap<>();
        Map<Object, XmlElement> ids = new HashMap<>();
        for (XmlElement element : root.children("LFBClassDefs", "LFBClassDef")) {
            OptionalLong id = findings.id(element, "LFBClassID");
            Optional<LfbClass> lfbClass = resolvedClasses.get(element);
            if (findings.unique(names, element.childText("name"), element, "the class name")
                    && id.isPresent()
                    && findings.unique(ids, id.getAsLong(), element, "the class ID")) {
                lfbClass.ifPresent(classes::add);
            }
        }
        return classes;
    }

    private Map<Object, XmlElement> index(List<XmlElement> definitions, String what) {
        Map<Object, XmlElement> byName = new LinkedHashMap<>();
        definitions.forEach(definition -> findings.unique(byName, findings.name(definition), definition, what));
        return byName;
    }
}
