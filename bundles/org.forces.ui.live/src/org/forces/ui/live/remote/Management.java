package org.forces.ui.live.remote;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.forces.ce.runtime.Subsidiary;
import org.forces.model.schema.IntKind;
import org.forces.model.schema.LfbClass;
import org.forces.model.typed.Numbers;
import org.forces.model.value.ValueException;
import org.forces.tml.Endpoint;
import org.forces.tml.ForcesIds;
import org.forces.ui.Background;
import org.forces.ui.live.fleet.Fe;

/** The actions of the SM LFB (RFC 7729), each a small dialog. UI thread. */
public final class Management {
    private Management() {}

    public static void setLogLevel(Fe fe) {
        Background.run("Set Log Level", _ -> new Subsidiary(fe.association()).logModules(), levels -> {
            String first = levels.keySet().stream().findFirst().orElse("fe");
            String now = levels.isEmpty()
                    ? "No level has been set."
                    : "Now: "
                            + levels.entrySet().stream()
                                    .map(each -> each.getKey() + " " + each.getValue())
                                    .collect(Collectors.joining(", "));
            new Prompt(fe, "Set Log Level", now + " The Java FE's modules are fe, tml, engine and lfbs.", grid -> {
                        Text module = grid.text("&Module:", first, "");
                        Combo level = grid.choice(
                                "&Level:",
                                Subsidiary.logLevels(),
                                Subsidiary.logLevels().size() - 1);
                        return () -> {
                            List<String> chosen = List.of(module.getText().strip(), level.getText());
                            return sm -> sm.setLogLevel(chosen.get(0), chosen.get(1));
                        };
                    })
                    .open();
        });
    }

    public static void loadClass(Fe fe) {
        new Prompt(fe, "Load a Class", "The Java FE loads it from the jars in its --plugins folder.", grid -> {
                    Text type = grid.text("&Class:", "", "its ID, or its name in a library of the FE's design");
                    return () -> {
                        String typed = type.getText().strip();
                        return sm -> sm.loadClass(
                                fe.catalog().lfbClass(typed).map(LfbClass::id).orElseGet(() -> classId(typed)));
                    };
                })
                .open();
    }

    private static int classId(String typed) {
        return (int) Numbers.parse(typed, IntKind.UINT32)
                .orElseThrow(() -> new IllegalArgumentException(
                        "No loaded library has a class named " + ValueException.quote(typed) + ". Give its ID."));
    }

    public static void addCe(Fe fe) {
        new Prompt(fe, "Add a CE", "The FE associates with one more CE, as a backup.", grid -> {
                    Text host = grid.text("&Address:", "", "the CE's host name or IP address");
                    Text id = grid.text("CE &ID:", "0x40000002", "");
                    return () -> {
                        List<String> typed =
                                List.of(host.getText().strip(), id.getText().strip());
                        return sm -> {
                            if (typed.get(0).isEmpty()) {
                                throw new IllegalArgumentException("Give the CE's address.");
                            }
                            sm.addCe(Endpoint.of(typed.get(0)).resolve().getFirst(), ForcesIds.parse(typed.get(1)));
                        };
                    };
                })
                .open();
    }
}
