package org.forces.model.resolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.BoolType;
import org.forces.model.schema.DataType;
import org.forces.model.schema.IntType;
import org.forces.model.schema.Names;
import org.forces.model.schema.Port;
import org.forces.model.schema.Relation;
import org.forces.model.schema.Relation.Field;
import org.forces.model.schema.StructType;
import org.forces.model.typed.ComponentPath;
import org.forces.model.value.ValueException;
import org.forces.model.xml.XmlElement;

/** Reads the relations that one class declares, and gives every name in them its proper spelling. */
record RelationReader(XmlElement element, StructType struct, List<Port> inputs, List<Port> outputs, Scope scope) {
    List<Relation> read(List<Relation> inherited, Findings findings) {
        List<Relation> all = new ArrayList<>(inherited);
        Declaration.readAll(element, findings, each -> all.add(each.finish(relation(each))));
        return all.stream().distinct().toList();
    }

    private Relation relation(Declaration given) {
        return switch (given.kind()) {
            case "needed" -> new Relation.Needed(table(given), excuse(given.optional("unless")));
            case "output" -> output(given);
            case "input" -> new Relation.Input(port(inputs, given.required("port"), true), table(given));
            case "refers" -> {
                String table = table(given);
                yield new Relation.Refers(field(given), table, number(table, given.optional("key")));
            }
            case "sets" -> new Relation.Sets(field(given), metadata(given.required("metadata")));
            case "lookup" -> lookup(given);
            case "unique" -> {
                String table = table(given);
                yield new Relation.Unique(
                        table,
                        words(given.required("fields")).stream()
                                .map(name -> part(row(table), name).text())
                                .toList());
            }
            case "at-least" -> {
                Field field = field(given);
                yield new Relation.AtLeast(field, number(field.component(), given.required("other")));
            }
            case "nonzero" -> {
                Field field = field(given);
                yield new Relation.Nonzero(
                        field,
                        numbers(field, given.optional("when")),
                        numbers(field, given.optional("unless")),
                        given.required("because"));
            }
            default ->
                throw Declaration.bad(
                        "a class can declare needed, output, input, refers, sets, lookup, unique, at-least and nonzero");
        };
    }

    private Relation output(Declaration given) {
        Field field = field(given);
        DataType row = row(field.component());
        boolean flag = (field.name().isEmpty() ? row : part(row, field.name()).type()).actual() instanceof BoolType;
        String port = port(outputs, given.required("port"), !flag);
        String otherwise = flag ? given.optional("otherwise") : "";
        return new Relation.Output(field, port, otherwise.isEmpty() ? "" : port(outputs, otherwise, false));
    }

    private Relation lookup(Declaration given) {
        String table = table(given);
        String idIn = given.optional("metadata-id-in");
        return new Relation.Lookup(
                table,
                number(table, given.optional("key")),
                idIn.isEmpty() ? metadata(given.required("metadata")) : "",
                idIn.isEmpty() ? "" : numeric(part(struct, idIn)).text(),
                excuse(given.optional("unless")));
    }

    private String table(Declaration given) {
        ComponentPath path = part(struct, given.required("table"));
        if (!(path.type().actual() instanceof ArrayType)) {
            throw Declaration.bad(path + " is not a table");
        }
        return path.text();
    }

    private Field field(Declaration given) {
        String[] names = given.required("field").split("\\.", 2);
        String component = part(struct, names[0]).text();
        if (names.length == 1 && !isNumber(row(component))) {
            throw Declaration.bad(component + " is not a number; name one of its fields after a dot");
        }
        return new Field(component, number(component, names.length > 1 ? names[1] : ""));
    }

    private List<String> numbers(Field beside, String names) {
        return words(names).stream()
                .map(name -> number(beside.component(), name))
                .toList();
    }

    private String number(String component, String name) {
        return name.isEmpty() ? "" : numeric(part(row(component), name)).text();
    }

    private DataType row(String component) {
        DataType type = part(struct, component).type().actual();
        return type instanceof ArrayType array ? array.element() : type;
    }

    /** An output, or a boolean component. */
    private String excuse(String name) {
        return name.isEmpty()
                ? ""
                : Names.find(outputs, Port::name, name)
                        .map(Port::name)
                        .orElseGet(() -> numeric(part(struct, name)).text());
    }

    private String metadata(String name) {
        scope.checkMetadata(element, name);
        return name;
    }

    private static String port(List<Port> ports, String name, boolean group) {
        return Names.find(ports, Port::name, name)
                .filter(port -> port.group() == group)
                .orElseThrow(() -> Declaration.bad(
                        "the class has no such " + (group ? "port group" : "single port") + ": " + name))
                .name();
    }

    private static ComponentPath part(DataType type, String name) {
        ComponentPath path = ComponentPath.root(type).resolve(name);
        if (path.ids().size() > 1 || type.actual() instanceof ArrayType) {
            throw Declaration.bad(
                    ValueException.quote(name) + " lies too deep; name a component, or a field of its rows");
        }
        return path;
    }

    private static ComponentPath numeric(ComponentPath path) {
        if (!isNumber(path.type())) {
            throw Declaration.bad(path + " is neither a whole number nor a boolean");
        }
        return path;
    }

    private static boolean isNumber(DataType type) {
        return type.actual() instanceof IntType || type.actual() instanceof BoolType;
    }

    private static List<String> words(String text) {
        return text.isEmpty() ? List.of() : Arrays.asList(text.split(" "));
    }
}
