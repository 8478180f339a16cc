package org.gearwright.ui.internal.workbench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.gearwright.ui.internal.Examples;
import org.gearwright.ui.internal.FilelessEditor;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.editor.ModelEditor;
import org.gearwright.ui.internal.widgets.Forms;

/** The first page: tasks for each role, each of which opens an example in its perspective. */
public final class WelcomeEditor extends FilelessEditor {
    private static final String ID = "org.gearwright.ui.welcome";

    private record Task(String title, String example, String page, String steps) {}

    private record Role(String title, String perspective, List<Task> tasks) {}

    private static final List<Role> ROLES = List.of(
            new Role(
                    "Design engineer",
                    "design",
                    List.of(
                            new Task(
                                    "Fit a gear pair to a centre distance",
                                    "cylindrical/pair.gw",
                                    "mesh",
                                    "Drag the wheel, and watch profile shift and contact ratio follow."),
                            new Task(
                                    "Shape a cam's motion",
                                    "cam/flat.gw",
                                    "motion",
                                    "Edit its segments, or drag them in the diagram, then turn the cam with the slider."),
                            new Task(
                                    "Lay out a report",
                                    "reports/company.gw",
                                    "template",
                                    "Place a logo, charts and tables, then tick Use for my reports."))),
            new Role(
                    "Process engineer",
                    "process",
                    List.of(
                            new Task(
                                    "Post a compensated five-axis program",
                                    "five-axis/table-ac.gw",
                                    "program",
                                    "Press Post, read the proof, then save the program."),
                            new Task(
                                    "Hob a crowned gear without twist",
                                    "cylindrical/hobbed.gw",
                                    "hobbing",
                                    "Give the crowning, and compare the two methods."),
                            new Task(
                                    "Mill a cam",
                                    "cam/rocker.gw",
                                    "milling",
                                    "Choose the cutter and passes, and save the program."))),
            new Role(
                    "Metrologist",
                    "metrology",
                    List.of(
                            new Task(
                                    "Correct a hypoid pinion's settings",
                                    "hypoid/pinion.gw",
                                    "correction",
                                    "A real measurement is picked already. Compare the methods, then press Apply."),
                            new Task(
                                    "Measure a gear on the virtual centre",
                                    "centre/master.gw",
                                    "measure",
                                    "Plant an error, such as fHa=8, and press Run."),
                            new Task(
                                    "Probe a face gear on the grinder",
                                    "face/gear.gw",
                                    "onMachine",
                                    "Five steps lead from the sphere to the match, on a simulator."),
                            new Task(
                                    "Grade a gear",
                                    "cylindrical/helical.gw",
                                    "inspection",
                                    "Choose a tolerance class for the simulated traces, and save the report."))));

    private Runnable focus = () -> {};

    static void open() throws PartInitException {
        open(ID, "Welcome");
    }

    @Override
    public void createPartControl(@Nullable Composite parent) {
        FormToolkit toolkit = new FormToolkit(Display.getCurrent());
        ScrolledForm form = toolkit.createScrolledForm(parent);
        form.addListener(SWT.Dispose, event -> toolkit.dispose());
        form.setText("Gearwright: design, make, measure, correct");
        toolkit.decorateFormHeading(form.getForm());
        focus = form::setFocus;
        GridLayoutFactory.swtDefaults()
                .numColumns(ROLES.size())
                .equalWidth(true)
                .margins(16, 16)
                .spacing(24, 24)
                .applyTo(form.getBody());
        for (Role role : ROLES) {
            Composite column = Forms.section(form.getBody(), toolkit, role.title, 1, Forms.wide());
            for (Task task : role.tasks) {
                Hyperlink link = Forms.named(task.title, toolkit.createHyperlink(column, task.title, SWT.NONE));
                GridDataFactory.swtDefaults().indent(0, 12).applyTo(link);
                link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> start(role, task)));
                Forms.wide().hint(200, SWT.DEFAULT).applyTo(toolkit.createLabel(column, task.steps, SWT.WRAP));
            }
        }
        Forms.wide()
                .span(ROLES.size(), 1)
                .hint(400, SWT.DEFAULT)
                .applyTo(toolkit.createLabel(
                        form.getBody(),
                        "Ctrl+N makes a model of your own. Ctrl+O opens a file from anywhere, as does dropping it here. Alt+1, Alt+2 and Alt+3 change the role, and F1 opens the manual at the page that you are on. Help > Welcome brings this page back.",
                        SWT.WRAP));
    }

    @Override
    public void setFocus() {
        focus.run();
    }

    private void start(Role role, Task task) {
        try {
            PlatformUI.getWorkbench()
                    .showPerspective(
                            "org.gearwright.ui." + role.perspective + ".perspective",
                            getSite().getWorkbenchWindow());
            Workspace.open(Examples.file(task.example));
            if (Workspace.page().getActiveEditor() instanceof ModelEditor editor) {
                editor.setActivePage(task.page);
            }
        } catch (CoreException | IOException | UncheckedIOException failure) {
            Messages.failure("The example cannot be opened", failure);
        }
    }
}
