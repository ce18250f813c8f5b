package org.forces.canvas.actions;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IServiceLocator;

/** Gives workbench commands their meaning on a diagram. Their names and keys stand in {@code plugin.xml}. */
final class Handlers {
    private static final String KEYS = "org.forces.canvas.diagram";

    private final IWorkbenchPartSite site;
    private final Map<String, Action> actions = new LinkedHashMap<>();
    private final Set<String> offered = new HashSet<>();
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

    /** These commands also work from a view, such as Trace or Outline, while this editor is the one in front. */
    void offerToViews(String... commandIds) {
        offered.addAll(List.of(commandIds));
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
            actions.forEach((id, action) -> {
                IServiceLocator scope = offered.contains(id) ? site.getWorkbenchWindow() : site;
                IHandlerService handlers = scope.getService(IHandlerService.class);
                IHandlerActivation activation = handlers.activateHandler(
                        id, new ActionHandler(action), offered.contains(id) ? new InFront() : null);
                deactivators.add(() -> handlers.deactivateHandler(activation));
            });
            IContextService contexts = site.getService(IContextService.class);
            IContextActivation keys = contexts.activateContext(KEYS);
            deactivators.add(() -> contexts.deactivateContext(keys));
        }
    }

    private final class InFront extends Expression {
        @Override
        @NonNullByDefault({})
        public EvaluationResult evaluate(IEvaluationContext context) {
            return EvaluationResult.valueOf(context.getVariable(ISources.ACTIVE_EDITOR_NAME) == site.getPart());
        }

        @Override
        @NonNullByDefault({})
        public void collectExpressionInfo(ExpressionInfo info) {
            info.addVariableNameAccess(ISources.ACTIVE_EDITOR_NAME);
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
