package org.forces.ui.live.launch;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.forces.ui.Icons;
import org.forces.ui.Ui;
import org.forces.ui.project.Workspace;
import org.forces.ui.widgets.FileChooser;
import org.forces.ui.widgets.Grid;

/** Edits a {@link FeSetup}. */
final class FeTab extends AbstractLaunchConfigurationTab {
    /** In the order of the setup's attributes. */
    private List<Text> fields = List.of();

    @Override
    public String getName() {
        return "Java FE";
    }

    @Override
    public Image getImage() {
        return Icons.FE.image();
    }

    @Override
    public void createControl(Composite parent) {
        Grid grid = new Grid(parent);
        fields = List.of(
                grid.text(
                        "&Input:",
                        "",
                        "a capture file, or generator:rate=1000",
                        "Browse...",
                        field -> browse(field, "*.pcap;*.pcapng;*.gz")),
                grid.text("Input p&ort:", "", "an EtherPHYCop's instance ID"),
                grid.text("O&utput ports:", "", "2, 3"),
                grid.text("Output &files start with:", "", "a path, to which the port and .pcap are added"),
                grid.text(
                        "&Profile:",
                        "",
                        "limits to advertise and enforce",
                        "Browse...",
                        field -> browse(field, "*.feprofile")),
                grid.text("Fur&ther options:", "", "as for forces fe, such as --workers 2 --plugins DIR"));
        fields.forEach(field -> field.addModifyListener(_ -> updateLaunchConfigurationDialog()));
        setControl(grid.control());
    }

    private static void browse(Text field, String patterns) {
        FileChooser.open("Choose a File", patterns, Workspace.path(Workspace.root()))
                .map(Path::toString)
                .ifPresent(field::setText);
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
        new FeSetup("", "1", "", "", "", "").writeTo(configuration);
    }

    @Override
    public void initializeFrom(ILaunchConfiguration configuration) {
        try {
            FeSetup setup = FeSetup.of(configuration);
            List<String> values = List.of(
                    setup.input(),
                    setup.inputPort(),
                    setup.outputPorts(),
                    setup.outputPrefix(),
                    setup.profile(),
                    setup.options());
            IntStream.range(0, values.size()).forEach(i -> fields.get(i).setText(values.get(i)));
        } catch (CoreException e) {
            setErrorMessage(Ui.reason(e));
        }
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
        new FeSetup(text(0), text(1), text(2), text(3), text(4), text(5)).writeTo(configuration);
    }

    private String text(int field) {
        return fields.get(field).getText().strip();
    }
}
