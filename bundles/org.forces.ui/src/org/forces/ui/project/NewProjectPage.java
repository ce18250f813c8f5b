package org.forces.ui.project;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.forces.io.TypedPaths;
import org.forces.ui.Icons;
import org.forces.ui.Ui;

/** Asks for a project's name and what it starts with. */
final class NewProjectPage extends WizardPage {
    private static final String EMPTY_NAME = "datapath";
    private static final String EMPTY_DESCRIPTION = "A blank diagram. Drag LFBs onto it from the palette.";

    private final List<Example> examples = Examples.all();
    private String name = "";
    private String suggestion = "";
    private @Nullable Example example;

    NewProjectPage() {
        super("project");
        setTitle("ForCES Project");
        setDescription("A project holds designs, with their captures, libraries and FE profiles.");
    }

    String projectName() {
        return name;
    }

    Optional<Example> example() {
        return Optional.ofNullable(example);
    }

    @Override
    public void createControl(Composite parent) {
        Composite body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(10, 8).applyTo(body);
        new Label(body, SWT.NONE).setText("Project &name:");
        Text nameField = new Text(body, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(nameField);
        nameField.addModifyListener(_ -> check(nameField.getText().strip()));

        Label startWith = new Label(body, SWT.NONE);
        startWith.setText("&Start with:");
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(startWith);
        Table choices = new Table(body, SWT.BORDER | SWT.SINGLE);
        GridDataFactory.fillDefaults().grab(true, true).hint(420, 220).applyTo(choices);
        choice(choices, "An empty design", Icons.ADD);
        examples.forEach(each -> choice(choices, "Example: " + each.name(), Icons.DESIGN));

        new Label(body, SWT.NONE);
        Label description = new Label(body, SWT.WRAP);
        GridDataFactory.fillDefaults().hint(420, 72).applyTo(description);
        choices.addListener(SWT.Selection, _ -> choose(choices.getSelectionIndex(), nameField, description));
        choices.select(0);
        choose(0, nameField, description);
        nameField.selectAll();
        setControl(body);
    }

    private static void choice(Table table, String text, Icons icon) {
        TableItem item = new TableItem(table, SWT.NONE);
        item.setText(text);
        item.setImage(icon.image());
    }

    private void choose(int row, Text nameField, Label description) {
        example = row > 0 ? examples.get(row - 1) : null;
        description.setText(Ui.literal(example().map(Example::description).orElse(EMPTY_DESCRIPTION)));
        if (name.equals(suggestion)) {
            suggestion = Workspace.freeName(example().map(Example::name).orElse(EMPTY_NAME), NewProjectPage::taken);
            nameField.setText(suggestion);
        }
    }

    private static boolean taken(String project) {
        return Workspace.root().getProject(project).exists();
    }

    private void check(String typed) {
        name = typed;
        IStatus legal = ResourcesPlugin.getWorkspace().validateName(typed, IResource.PROJECT);
        if (!legal.isOK()) {
            setErrorMessage(typed.isEmpty() ? "Give the project a name." : legal.getMessage());
        } else if (!TypedPaths.charset().newEncoder().canEncode(typed)) {
            setErrorMessage("No folder can have this name: " + TypedPaths.localeAdvice() + ".");
        } else {
            setErrorMessage(taken(typed) ? "There is already a project named " + typed + "." : null);
        }
        setPageComplete(getErrorMessage() == null);
    }
}
