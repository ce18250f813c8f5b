package org.forces.edit.diagram;

import static org.forces.edit.geometry.Point.GRID;

import java.util.List;
import java.util.stream.Stream;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Lettering;
import org.forces.edit.geometry.Point;

/**
 * What a node shows, and so how large it is: a header, then one row for each input and output.
 *
 * @param family which of the theme's hues the class has, or {@link #UNKNOWN_CLASS}
 */
public record Face(String name, String className, int family, List<Socket> inputs, List<Socket> outputs) {
    public static final int UNKNOWN_CLASS = -1;
    public static final int HEADER = 38;
    public static final int PADDING = 11;
    public static final int ROW = 2 * GRID;
    public static final int MOST_LABEL = 185;

    private static final int FIRST_ROW = 5 * GRID;
    private static final int LEAST_WIDTH = 100;
    private static final int MOST_WIDTH = 400;

    /** The name and class on one line, for lists. */
    public String title() {
        return name + "  ·  " + className;
    }

    /** Whether any link begins or ends here. */
    public boolean isLinked() {
        return Stream.concat(inputs.stream(), outputs.stream())
                .anyMatch(socket -> socket.state() == Socket.State.LINKED || socket.state() == Socket.State.UNKNOWN);
    }

    /** The node's box when its top left corner is at the point. */
    public Box at(Point corner) {
        int rows = Math.max(inputs.size(), outputs.size());
        int text = Math.max(Lettering.TITLE.width(name), Lettering.SMALL.width(className));
        for (int row = 0; row < rows; row++) {
            text = Math.max(text, labelWidth(inputs, row) + labelWidth(outputs, row) + 4);
        }
        int width = Math.clamp(Math.ceilDiv(text + 2 * PADDING, GRID) * GRID, LEAST_WIDTH, MOST_WIDTH);
        return new Box(corner.x(), corner.y(), width, rows == 0 ? FIRST_ROW : rowOffset(rows - 1) + 14);
    }

    /** How far below the node's top a row's middle lies. */
    public static int rowOffset(int row) {
        return FIRST_ROW + row * ROW;
    }

    private static int labelWidth(List<Socket> sockets, int row) {
        return row < sockets.size()
                ? Math.min(MOST_LABEL, Lettering.SMALL.width(sockets.get(row).label()))
                : 0;
    }
}
