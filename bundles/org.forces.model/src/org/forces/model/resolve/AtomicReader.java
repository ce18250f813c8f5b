package org.forces.model.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.forces.model.schema.BoolType;
import org.forces.model.schema.DataType;
import org.forces.model.schema.FloatType;
import org.forces.model.schema.IntKind;
import org.forces.model.schema.IntType;
import org.forces.model.schema.Names;
import org.forces.model.schema.SpecialText;
import org.forces.model.schema.TextualType;
import org.forces.model.typed.Notation;
import org.forces.model.value.ValueException;
import org.forces.model.xml.XmlElement;

/** Applies an {@code atomic} element's ranges and special values to its base type (RFC 5812, 4.5.2). */
final class AtomicReader {
    private AtomicReader() {}

    static DataType read(XmlElement atomic, DataType base, Findings findings) {
        List<XmlElement> ranges = atomic.children("rangeRestriction", "allowedRange");
        List<XmlElement> specials = new ArrayList<>(atomic.children("specialValues", "specialValue"));
        if (base instanceof IntType integer) {
            return new IntType(
                    base.name(),
                    integer.kind(),
                    ranges.isEmpty() ? integer.ranges() : ranges(ranges, integer, findings),
                    specials(specials, integer, findings));
        }
        if (base instanceof BoolType) {
            // RFC 6956 restates the two truth values in order to describe them.
            specials.removeIf(special -> List.of("true", "false").contains(Names.fold(special.childText("name"))));
        }
        if (!base.isScalar()) {
            findings.error(
                    Findings.TYPE, atomic, "the base of an atomic type must be atomic, but " + base.name() + " is not");
        }
        if (!(base instanceof TextualType textual)) {
            return base;
        }
        if (textual instanceof FloatType real && !ranges.isEmpty()) {
            return new FloatType(
                    real.name(),
                    real.bytes(),
                    ranges(ranges, IntType.of(IntKind.INT64), findings),
                    specials(specials, real, findings));
        }
        if (!ranges.isEmpty()) {
            findings.warning(Findings.TYPE, atomic, "ranges apply to numbers; on " + base.name() + " they are ignored");
        }
        return textual.withSpecials(specials(specials, textual, findings));
    }

    private static List<IntType.Range> ranges(List<XmlElement> elements, IntType base, Findings findings) {
        List<IntType.Range> ranges = new ArrayList<>();
        for (XmlElement element : elements) {
            OptionalLong min = findings.number(element, "min", element.attribute("min"), base.kind());
            OptionalLong max = findings.number(element, "max", element.attribute("max"), base.kind());
            if (min.isEmpty() || max.isEmpty()) {
                continue;
            }
            if (base.kind().compare(min.getAsLong(), max.getAsLong()) > 0) {
                findings.error(Findings.TYPE, element, "the range is empty: min is above max");
            } else if (!base.allows(min.getAsLong()) || !base.allows(max.getAsLong())) {
                findings.error(
                        Findings.TYPE,
                        element,
                        "the range is wider than its base " + base.name() + ", which allows " + base.allowedText());
            } else {
                ranges.add(new IntType.Range(min.getAsLong(), max.getAsLong()));
            }
        }
        return ranges;
    }

    private static List<IntType.Special> specials(List<XmlElement> elements, IntType base, Findings findings) {
        List<IntType.Special> specials = new ArrayList<>(base.specials());
        Map<Object, XmlElement> seen = new HashMap<>();
        for (XmlElement element : elements) {
            String name = findings.name(element);
            OptionalLong value = findings.number(element, "value", element.attribute("value"), base.kind());
            if (value.isPresent() && findings.unique(seen, name, element, "the special value's name")) {
                findings.unique(seen, value.getAsLong(), element, "the special value");
                specials.removeIf(inherited -> inherited.name().equals(name));
                specials.add(new IntType.Special(name, value.getAsLong(), element.childText("synopsis")));
            }
        }
        return specials;
    }

    private static List<SpecialText> specials(List<XmlElement> elements, TextualType base, Findings findings) {
        DataType unrestricted = base instanceof FloatType real
                ? new FloatType(real.name(), real.bytes())
                : base.withSpecials(List.of());
        List<SpecialText> specials = new ArrayList<>(base.specials());
        Map<Object, XmlElement> names = new HashMap<>();
        Map<Object, XmlElement> texts = new HashMap<>();
        for (XmlElement element : elements) {
            String name = findings.name(element);
            try {
                String text = Notation.format(unrestricted, Notation.parse(unrestricted, element.attribute("value")));
                if (findings.unique(names, name, element, "the special value's name")) {
                    findings.unique(texts, text, element, "the special value");
                    specials.removeIf(inherited -> inherited.name().equals(name));
                    specials.add(new SpecialText(name, text));
                }
            } catch (ValueException e) {
                findings.error(Findings.SYNTAX, element, "value of " + name + ": " + e.getMessage());
            }
        }
        return specials;
    }
}
