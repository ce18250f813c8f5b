package org.forces.canvas.actions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;

/** Gives workbench commands their meaning on a diagram. Their names and keys stand in {@code plugin.xml}. */
final class Handlers {
    private static final String KEYS = "org.forces.canvas.diagram";

    private final IWorkbenchPartSite site;
    private final Map<String, Action> actions = new LinkedHashMap<>();
    private final List<Runnable> enablers = new ArrayList<>();
    private final List<Runnable> deactivators = new ArrayList<>();

    Handlers(IWorkbenchPartSite site) {
        this.site = site;
    }

    void handle(String commandId, Runnable body) {
        handle(commandId, () -> true, body);
    }

    void handle(String commandId, BooleanSupplier possible, Runnable body) {
        Action action = new Action(name(commandId)) {
            @Override
            public void run() {
                body.run();
            }
        };
        action.setActionDefinitionId(commandId);
        actions.put(commandId, action);
        enablers.add(() -> action.setEnabled(possible.getAsBoolean()));
    }

    Action action(String commandId) {
        return Objects.requireNonNull(actions.get(commandId));
    }

    void updateEnablement() {
        enablers.forEach(Runnable::run);
    }

    /** They step aside while text is being edited, where Delete and Ctrl+C have their usual meanings. */
    void setActive(boolean active) {
        if (!active) {
            deactivators.forEach(Runnable::run);
            deactivators.clear();
        } else if (deactivators.isEmpty()) {
            IHandlerService handlers = site.getService(IHandlerService.class);
            actions.forEach((id, action) -> {
                IHandlerActivation activation = handlers.activateHandler(id, new ActionHandler(action));
                deactivators.add(() -> handlers.deactivateHandler(activation));
            });
            IContextService contexts = site.getService(IContextService.class);
            IContextActivation keys = contexts.activateContext(KEYS);
            deactivators.add(() -> contexts.deactivateContext(keys));
        }
    }

    private String name(String commandId) {
        try {
            return site.getService(ICommandService.class).getCommand(commandId).getName();
        } catch (NotDefinedException e) {
            throw new IllegalArgumentException(commandId, e);
        }
    }
}
