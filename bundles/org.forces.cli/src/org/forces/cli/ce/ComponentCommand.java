package org.forces.cli.ce;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.IOException;
import java.util.Optional;
import org.forces.ce.CeException;
import org.forces.ce.Controller;
import org.forces.ce.access.Components;
import org.forces.ce.access.Target;
import org.forces.cli.JsonOutput;
import org.forces.model.schema.DataType;
import org.forces.model.source.FormatException;
import org.forces.model.typed.Notation;
import org.forces.model.value.Value;
import org.forces.protocol.ResultCode;
import picocli.CommandLine.Parameters;

/** What {@code get}, {@code set} and {@code del} share: one LFB of one FE. */
abstract class ComponentCommand extends OneFeCommand {
    @Parameters(index = "0", paramLabel = "CLASS.INSTANCE", description = "The LFB, such as Ext-Splitter.1 or 65537.1.")
    private String lfb = "";

    /** One request, whose result is the value to print, if any. */
    @FunctionalInterface
    interface Request {
        Optional<Value> send(Components components) throws CeException;
    }

    final Target target(String path) throws FormatException {
        Target instance = Target.parse(libraries.catalog(), lfb);
        return path.isBlank() ? instance : instance.resolve(path);
    }

    final int perform(Target target, DataType resultType, Request request) throws IOException {
        int feId = feId();
        try (Controller controller = ce.listen()) {
            Optional<Value> value = request.send(new Components(ce.await(controller, feId)));
            ObjectNode document = JsonOutput.object()
                    .put("fe", feId)
                    .put(
                            "lfb",
                            Target.of(target.lfbClass(), target.instanceId()).toString())
                    .put("path", target.path().text());
            if (value.isEmpty()) {
                print(document.put("result", ResultCode.SUCCESS.toString()));
            } else if (json.wanted()) {
                print(document.putRawValue("value", new RawValue(Notation.toJson(resultType, value.get()))));
            } else {
                Notation.format(resultType, value.get()).lines().forEach(this::say);
            }
        }
        return 0;
    }
}
