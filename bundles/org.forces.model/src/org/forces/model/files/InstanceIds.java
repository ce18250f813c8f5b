package org.forces.model.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.forces.model.schema.IntKind;
import org.forces.model.schema.Names;
import org.forces.model.typed.Numbers;
import org.forces.model.xml.XmlElement;

/** An LFB with no instance ID gets the lowest free one of its class, from 1, in file order. */
public final class InstanceIds {
    private InstanceIds() {}

    /** The design with an {@code instance} on every LFB that had none. */
    public static XmlElement complete(XmlElement root) {
        int[] ids = of(root.children("lfb"));
        List<XmlElement> children = new ArrayList<>();
        int next = 0;
        for (XmlElement child : root.children()) {
            boolean lfb = child.tag().equals("lfb");
            children.add(
                    lfb && child.attribute("instance").isEmpty()
                            ? child.with("instance", Integer.toString(ids[next]))
                            : child);
            next += lfb ? 1 : 0;
        }
        return root.withChildren(children);
    }

    static int[] of(List<XmlElement> lfbs) {
        Map<String, Set<Long>> taken = new HashMap<>();
        long[] ids = new long[lfbs.size()];
        for (int i = 0; i < ids.length; i++) {
            ids[i] = Numbers.parse(lfbs.get(i).attribute("instance"), IntKind.UINT32)
                    .orElse(-1);
            taken.computeIfAbsent(Names.fold(lfbs.get(i).attribute("class")), _ -> new HashSet<>())
                    .add(ids[i]);
        }
        Map<String, Long> last = new HashMap<>();
        for (int i = 0; i < ids.length; i++) {
            if (ids[i] < 0) {
                String lfbClass = Names.fold(lfbs.get(i).attribute("class"));
                long id = last.getOrDefault(lfbClass, 0L) + 1;
                while (taken.getOrDefault(lfbClass, Set.of()).contains(id)) {
                    id++;
                }
                last.put(lfbClass, id);
                ids[i] = id;
            }
        }
        return Arrays.stream(ids).mapToInt(id -> (int) id).toArray();
    }
}
