package org.forces.model.graph;

import java.util.OptionalLong;
import org.forces.model.schema.IntKind;
import org.forces.model.schema.Port;
import org.forces.model.source.Blanks;
import org.forces.model.typed.Numbers;

/**
 * One end of a link, such as {@code split.SplitterOut[0]}. Nothing says that the LFB or port exists.
 *
 * @param port empty if the text named none; the whole rest of the text if its index was not a number
 * @param index the place in a port group; 0 when not {@code indexed}
 * @param indexed whether an index was written
 */
public record Endpoint(String lfb, String port, int index, boolean indexed) {
    public static Endpoint of(String lfb, String port) {
        return new Endpoint(lfb, port, 0, false);
    }

    public static Endpoint of(String lfb, String port, int index) {
        return new Endpoint(lfb, port, index, true);
    }

    /** The end at a port, with an index only if the port is a group. */
    public static Endpoint of(String lfb, Port port, int index) {
        return new Endpoint(lfb, port.name(), index, port.group() || index != 0);
    }

    /** Reads any text. The port follows the last dot, so an LFB's name may hold dots. */
    public static Endpoint parse(String text) {
        int dot = text.lastIndexOf('.');
        if (dot < 0) {
            return of(Blanks.strip(text), "");
        }
        String lfb = Blanks.strip(text.substring(0, dot));
        String port = Blanks.strip(text.substring(dot + 1));
        int bracket = port.indexOf('[');
        OptionalLong index = bracket >= 0 && port.endsWith("]")
                ? Numbers.parse(port.substring(bracket + 1, port.length() - 1), IntKind.UINT32)
                : OptionalLong.empty();
        return index.isEmpty()
                ? of(lfb, port)
                : of(lfb, Blanks.strip(port.substring(0, bracket)), (int) index.getAsLong());
    }

    public Endpoint withLfb(String otherLfb) {
        return new Endpoint(otherLfb, port, index, indexed);
    }

    /** The text of a design file. */
    @Override
    public String toString() {
        return lfb + (port.isEmpty() ? "" : "." + port) + (indexed ? "[" + Integer.toUnsignedString(index) + "]" : "");
    }
}
