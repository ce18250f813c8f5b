package org.forces.sirius.editor;

import static org.forces.sirius.editor.ViewpointPlugin.CORE;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.ui.IEditorPart;
import org.forces.model.schema.Catalog;
import org.forces.sirius.viewpoint.Host;
import org.forces.sirius.viewpoint.Mirror;
import org.forces.ui.Ui;
import org.forces.ui.project.Workspace;

/**
 * A Sirius session with one diagram over a mirror. Its representations file is scratch, in a hidden project: all that
 * lasts is in the design. UI thread.
 */
final class Session {
    private static final String DIAGRAM = CORE + ".diagram";
    private static final String SUFFIX = ".sirius-diagram";
    private static final IProgressMonitor QUIETLY = new NullProgressMonitor();

    private static boolean swept;

    private final IFile file;
    private final Object sirius;
    private final EditingDomain domain;
    private final Mirror mirror;
    private final Palette palette;
    private final Object representation;

    Session(String name, Host host) throws CoreException {
        file = scratchProject(name).getFile("diagram.aird");
        URI uri = URI.createPlatformResourceURI(file.getFullPath().toString(), true);
        sirius = Reflect.get(
                Reflect.singleton(CORE, CORE + ".business.api.session.SessionManager"), "getSession", uri, QUIETLY);
        Reflect.invoke(sirius, "open", QUIETLY);
        // Otherwise Sirius saves, unasked, whenever a changed session has no editor.
        Reflect.invoke(
                Reflect.get(uiSessions(), "getOrCreateUISession", sirius),
                "notify",
                Reflect.get(
                        Reflect.type(
                                ViewpointPlugin.UI, ViewpointPlugin.UI + ".business.api.session.EditingSessionEvent"),
                        "valueOf",
                        "REPRESENTATION_ABOUT_TO_BE_CREATED_BEFORE_OPENING"));
        domain = (EditingDomain) Reflect.get(sirius, "getTransactionalEditingDomain");
        mirror = new Mirror(uri.trimFileExtension().appendFileExtension("mirror"), host);
        domain.getResourceSet().getResources().add(mirror);
        EObject viewpoint = Reflect.list(
                        domain.getResourceSet()
                                .getResource(URI.createPlatformPluginURI(ViewpointPlugin.DESCRIPTION, true), true)
                                .getContents()
                                .getFirst(),
                        "ownedViewpoints")
                .getFirst();
        EObject description = Reflect.list(viewpoint, "ownedRepresentations").getFirst();
        palette = new Palette(description);
        List<Object> created = new ArrayList<>();
        change(() -> {
            palette.offer(host.graph().catalog());
            Reflect.invoke(sirius, "addSemanticResource", mirror.getURI(), QUIETLY);
            Reflect.invoke(sirius, "createView", viewpoint, List.of(mirror.root()), false, QUIETLY);
            created.add(
                    Reflect.get(dialects(), "createRepresentation", name, mirror.root(), description, sirius, QUIETLY));
        });
        representation = created.getFirst();
        // A preference of Sirius could otherwise leave new LFBs off the diagram.
        change(() -> Reflect.set((EObject) representation, "synchronized", true));
    }

    Mirror mirror() {
        return mirror;
    }

    /** GMF's notation model of the diagram. */
    EObject views() {
        return (EObject) ((Collection<?>) Reflect.get(
                        Reflect.get(sirius, "getServices"), "getCustomData", "GMF_DIAGRAMS", representation))
                .iterator()
                .next();
    }

    IEditorPart openEditor() {
        return (IEditorPart) Reflect.get(dialectUi(), "openEditor", sirius, representation, QUIETLY);
    }

    /** Brings the mirror, the diagram's elements and their views up to date with the design, then places the views. */
    void refresh(String name, Catalog catalog, Runnable placing) {
        change(() -> {
            mirror.follow();
            if (palette.offer(catalog)) {
                Object plugin = Reflect.get(Reflect.type(DIAGRAM, DIAGRAM + ".tools.api.DiagramPlugin"), "getPlugin");
                Object tools = Reflect.get(plugin, "getToolManagement", representation);
                Reflect.invoke(tools, "updateTools", true);
                Ui.later(() -> Reflect.invoke(tools, "notifyToolChangeAfterVSMReload"));
            }
            Reflect.invoke(dialects(), "refresh", representation, true, QUIETLY);
            // Left to the end of the transaction, new views would be arranged by Sirius.
            Object viewMaker = Reflect.get(
                    Reflect.singleton(DIAGRAM, DIAGRAM + ".business.api.refresh.CanonicalSynchronizerFactory"),
                    "createCanonicalSynchronizer",
                    views());
            Reflect.invoke(viewMaker, "storeViewsToArrange", false);
            Reflect.invoke(viewMaker, "synchronize");
            placing.run();
            EObject view = Reflect.list(representations().getContents().getFirst(), "ownedViews")
                    .getFirst();
            Reflect.set(Reflect.list(view, "ownedRepresentationDescriptors").getFirst(), "name", name);
        });
    }

    /** Runs a change in a transaction. The design has the undo history, so the session's is thrown away. */
    void change(Runnable body) {
        List<RuntimeException> failures = new ArrayList<>();
        domain.getCommandStack().execute(new AbstractCommand() {
            @Override
            protected boolean prepare() {
                return true;
            }

            @Override
            public void execute() {
                try {
                    body.run();
                } catch (RuntimeException e) {
                    failures.add(e);
                }
            }

            @Override
            public void redo() {
                execute();
            }
        });
        domain.getCommandStack().flush();
        if (!failures.isEmpty()) {
            throw failures.getFirst();
        }
    }

    /** Has Sirius's Save call this, which says whether it saved, and write nothing itself. */
    void saveBy(BooleanSupplier saver) {
        Class<?> type = Reflect.type(CORE, CORE + ".business.api.session.SavingPolicy");
        Reflect.invoke(
                sirius,
                "setSavingPolicy",
                Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (_, method, arguments) -> {
                    if (method.getDeclaringClass() == Object.class) {
                        return method.invoke(this, arguments);
                    }
                    if (saver.getAsBoolean()) {
                        List<Resource> all = List.of(mirror, representations());
                        all.forEach(resource -> resource.setModified(false));
                        Object sync = Reflect.get(
                                Reflect.type(CORE + ".common", CORE + ".common.tools.api.resource.ResourceSetSync"),
                                "getOrInstallResourceSetSync",
                                domain);
                        Reflect.invoke(sync, "save", List.of(), all, Map.of());
                    }
                    return List.of();
                }));
    }

    /** Makes the editor's asterisk agree with the design. */
    void setDirty(boolean dirty) {
        if (dirty == Reflect.get(sirius, "getStatus").toString().equals("DIRTY")) {
            return;
        }
        if (dirty) {
            change(() -> mirror.root().setName(mirror.root().getName() == null ? "changed" : null));
        } else {
            Reflect.invoke(sirius, "save", QUIETLY);
        }
    }

    void select(IEditorPart editor, List<EObject> diagramElements) {
        Reflect.invoke(dialectUi(), "selectAndReveal", editor, diagramElements);
    }

    /** Removes what Diagram > Validate found, which an edit has made stale. */
    void forgetValidation() {
        try {
            file.deleteMarkers(null, true, IResource.DEPTH_ZERO);
        } catch (CoreException e) {
            Ui.log(e);
        }
    }

    void close() {
        Object ui = Reflect.invoke(uiSessions(), "getUISession", sirius);
        if (ui != null) {
            Reflect.invoke(ui, "close", false);
        }
        Reflect.invoke(sirius, "close", QUIETLY);
        try {
            file.getProject().delete(true, true, null);
        } catch (CoreException e) {
            Ui.log(e);
        }
    }

    private Resource representations() {
        return (Resource) Reflect.get(sirius, "getSessionResource");
    }

    /** Sirius names the project when it asks whether to save, so the project is named after the design. */
    private static IProject scratchProject(String design) throws CoreException {
        IWorkspaceRoot root = Workspace.root();
        for (IProject project : root.getProjects(IContainer.INCLUDE_HIDDEN)) {
            // A crash may have left some behind.
            if (!swept && project.isHidden() && project.getName().contains(SUFFIX)) {
                project.delete(true, true, null);
            }
        }
        swept = true;
        String name = design + SUFFIX;
        for (int number = 2; root.getProject(name).exists(); number++) {
            name = design + SUFFIX + number;
        }
        IProject project = root.getProject(name);
        project.create(root.getWorkspace().newProjectDescription(name), IResource.HIDDEN, null);
        project.open(null);
        return project;
    }

    private static Object uiSessions() {
        return Reflect.singleton(ViewpointPlugin.UI, ViewpointPlugin.UI + ".business.api.session.SessionUIManager");
    }

    private static Object dialects() {
        return Reflect.singleton(CORE, CORE + ".business.api.dialect.DialectManager");
    }

    private static Object dialectUi() {
        return Reflect.singleton(ViewpointPlugin.UI, ViewpointPlugin.UI + ".business.api.dialect.DialectUIManager");
    }
}
