package org.forces.ce.runtime;

import java.net.InetAddress;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.forces.ce.Association;
import org.forces.ce.CeException;
import org.forces.ce.LfbId;
import org.forces.ce.access.Components;
import org.forces.ce.access.Target;
import org.forces.ce.access.Write;
import org.forces.model.schema.DataType;
import org.forces.model.schema.IntType;
import org.forces.model.typed.Notation;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;

/** The actions of the SM LFB (RFC 7729). Any thread may call any method. */
public final class Subsidiary {
    private static final Target DEBUG = Target.of(LfbId.SM, "Debug");
    private static final Target LFB_LOAD = Target.of(LfbId.SM, "LFBLoad");
    private static final Target CES = Target.of(LfbId.SM, "CEs");
    private static final int AF_INET = 2;
    private static final int AF_INET6 = 10;

    private final Components components;

    public Subsidiary(Association fe) {
        components = new Components(fe);
    }

    /** The names of the log levels, from off to the most detailed. */
    public static List<String> logLevels() {
        return ((IntType) levelType().actual())
                .specials().stream().map(IntType.Special::name).toList();
    }

    /** The log level of each module that the FE lists. */
    public Map<String, String> logModules() throws CeException {
        Map<String, String> modules = new LinkedHashMap<>();
        components
                .get(DEBUG)
                .asArray()
                .forEach((_, row) -> modules.put(
                        row.asStruct().get("lmodule").asString(),
                        row.asStruct()
                                .find("deblvl")
                                .map(level -> Notation.format(levelType(), level))
                                .orElse("")));
        return modules;
    }

    /** @param level one of {@link #logLevels} */
    public void setLogLevel(String module, String level) throws CeException {
        Value value = Notation.parse(levelType(), level);
        ArrayValue rows = components.get(DEBUG).asArray();
        for (ArrayValue.Row row : rows.rows()) {
            if (row.value().asStruct().get("lmodule").asString().equals(module)) {
                components.set(DEBUG.child(row.index()).resolve("deblvl"), value);
                return;
            }
        }
        put(DEBUG, (int) rows.nextIndex(), DEBUG.row(Value.of(module), null, value));
    }

    /** Loads a class. LFBLoad cannot be read, so the class's ID serves as its row, by which it is found again. */
    public void loadClass(int classId) throws CeException {
        put(LFB_LOAD, classId, LFB_LOAD.row(Value.unsigned(classId), null, null, null));
    }

    /** Unloads a class that {@link #loadClass} has loaded. */
    public void unloadClass(int classId) throws CeException {
        components.delete(LFB_LOAD.child(classId));
    }

    /** Makes the FE associate with one more CE. CEs cannot be read, so the CE's ID serves as its row. */
    public void addCe(InetAddress address, int ceId) throws CeException {
        byte[] bytes = address.getAddress();
        put(
                CES,
                ceId,
                CES.row(
                        Value.of(bytes.length == Integer.BYTES ? AF_INET : AF_INET6),
                        Value.of(bytes),
                        Value.unsigned(ceId)));
    }

    /** Removes a CE that {@link #addCe} has added. */
    public void removeCe(int ceId) throws CeException {
        components.delete(CES.child(ceId));
    }

    private void put(Target table, int index, Value row) throws CeException {
        components.apply(List.of(new Write.Rows(table, ArrayValue.EMPTY.with(index, row))));
    }

    private static DataType levelType() {
        return DEBUG.child(0).resolve("deblvl").type();
    }
}
