package org.forces.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Packs operations, in order, into as few LFBselect TLVs and message bodies as their length fields allow. Full bodies
 * are handed over as they come, so a large table never stands in memory twice. For one thread.
 */
public final class Batcher {
    private static final int SELECT_HEADER = 12;
    private static final int SELECTS_IN_A_REQUEST = 15;

    private final int mostSelects;
    private final int maxBody;
    private final int maxSelect;
    private final Consumer<List<Tlv>> bodies;
    private final List<Tlv> body = new ArrayList<>();
    private final List<Operation> operations = new ArrayList<>();
    private final List<Tlv> children = new ArrayList<>();
    private @Nullable OperationType type;
    private int classId;
    private int instanceId;
    private int bodySize;
    private int selectSize;

    /** @param maxMessageSize the longest message that the transport takes, at most {@link Message#MAX_SIZE} */
    public Batcher(int maxMessageSize, Consumer<List<Tlv>> bodies) {
        this(maxMessageSize, Integer.MAX_VALUE, bodies);
    }

    /** For requests, which their sender may divide as it likes: at most the 15 LFBselects that tcpdump reads. */
    public static Batcher forRequests(int maxMessageSize, Consumer<List<Tlv>> bodies) {
        return new Batcher(maxMessageSize, SELECTS_IN_A_REQUEST, bodies);
    }

    private Batcher(int maxMessageSize, int mostSelects, Consumer<List<Tlv>> bodies) {
        this.mostSelects = mostSelects;
        this.maxBody = Math.min(maxMessageSize, Message.MAX_SIZE) - Header.SIZE;
        this.maxSelect = Math.min(maxBody, Tlv.MAX_SIZE & ~3);
        this.bodies = bodies;
    }

    /** The largest path, with all that it holds, that {@link #add} takes. */
    public int maxPathSize() {
        return maxSelect - SELECT_HEADER - TlvTypes.TLV_HEADER;
    }

    /**
     * Adds a path (or the result of a COMMIT-RESPONSE). A path that is too large only because it holds many paths is
     * repeated, with some of them each time.
     *
     * @throws IllegalArgumentException if its data alone is larger than {@link #maxPathSize}
     */
    public void add(int lfbClass, int instance, OperationType operation, Tlv child) {
        int size = MessageCodec.size(child);
        if (size > maxPathSize()) {
            divide(child, maxPathSize()).forEach(part -> add(lfbClass, instance, operation, part));
            return;
        }
        int growth = size + (operation == type ? 0 : TlvTypes.TLV_HEADER);
        boolean sameLfb = type != null && lfbClass == classId && instance == instanceId;
        if (!sameLfb || selectSize + growth > maxSelect || bodySize + selectSize + growth > maxBody) {
            closeSelect();
            growth = size + TlvTypes.TLV_HEADER;
            if (bodySize + SELECT_HEADER + growth > maxBody || body.size() == mostSelects) {
                flush();
            }
            classId = lfbClass;
            instanceId = instance;
            selectSize = SELECT_HEADER;
        } else if (operation != type) {
            closeOperation();
        }
        type = operation;
        children.add(child);
        selectSize += growth;
    }

    /** Hands over what has been added since the last full body, if anything. */
    public void flush() {
        closeSelect();
        if (!body.isEmpty()) {
            List<Tlv> full = List.copyOf(body);
            body.clear();
            bodySize = 0;
            bodies.accept(full);
        }
    }

    private static List<Tlv> divide(Tlv tlv, int room) {
        if (MessageCodec.size(tlv) <= room) {
            return List.of(tlv);
        }
        if (!(tlv instanceof Tlv.PathData path)
                || path.paths().isEmpty()
                || path.paths().size() < path.children().size()) {
            throw new IllegalArgumentException("A TLV of " + MessageCodec.size(tlv) + " bytes exceeds " + room);
        }
        int inner = room - MessageCodec.size(Tlv.PathData.of(path.ids()));
        List<Tlv> parts = new ArrayList<>();
        List<Tlv> group = new ArrayList<>();
        int used = 0;
        for (Tlv child : path.children()) {
            for (Tlv piece : divide(child, inner)) {
                int size = MessageCodec.size(piece);
                if (used + size > inner) {
                    parts.add(Tlv.PathData.of(path.ids(), group));
                    group.clear();
                    used = 0;
                }
                group.add(piece);
                used += size;
            }
        }
        parts.add(Tlv.PathData.of(path.ids(), group));
        return parts;
    }

    private void closeOperation() {
        OperationType open = type;
        if (open != null) {
            operations.add(new Operation(open, children));
            children.clear();
            type = null;
        }
    }

    private void closeSelect() {
        closeOperation();
        if (!operations.isEmpty()) {
            body.add(new Tlv.LfbSelect(classId, instanceId, operations));
            operations.clear();
            bodySize += selectSize;
            selectSize = 0;
        }
    }
}
