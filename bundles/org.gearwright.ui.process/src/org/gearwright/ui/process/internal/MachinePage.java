package org.gearwright.ui.process.internal;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.machining.internal.MachineEdits;
import org.gearwright.tasks.machining.internal.MachineSummary;
import org.gearwright.tasks.machining.internal.model.Machine;
import org.gearwright.ui.internal.UserPreferences;
import org.gearwright.ui.internal.editor.Diagrams;
import org.gearwright.ui.internal.editor.FormHost;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.SideForm;
import org.gearwright.ui.internal.widgets.StatusText;

/** The machine's chain, with the settings and the errors of the link that is selected in it. */
public final class MachinePage extends FormHost {
    private String selected = "";

    @Override
    public boolean appliesTo(Model model) {
        return model instanceof Machine;
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(body);
        Composite chain = Forms.section(
                body,
                toolkit,
                "Chain: click a link to edit it, drag it to reorder",
                2,
                Forms.wide().span(2, 1));
        SideForm forms = new SideForm(body, toolkit, 640);
        Composite errorSection = Forms.section(
                body, toolkit, "Errors of the selected link", 1, Forms.filling().hint(380, 280));
        Composite diagram = Forms.group(chain, toolkit, 1, Forms.wide().span(2, 1));
        Composite buttons = Forms.group(chain, toolkit, 4, GridDataFactory.swtDefaults());
        StatusText status = new StatusText(chain, 2);
        GraphicalViewer viewer = Diagrams.viewer(
                diagram,
                "chain",
                (parent, model) -> model instanceof String link
                        ? new LinkPart(document, link)
                        : new ChainPart(document, status::showError));
        Forms.wide().hint(400, 76).applyTo(viewer.getControl());
        viewer.setContents(document);
        addButtons(buttons, toolkit, document, status);
        ErrorsPanel errors = new ErrorsPanel(errorSection, toolkit, document, status::showError);
        Runnable showFaults = () -> status.show(
                Stream.concat(faults().stream(), MachineSummary.of((Machine) document.model()).warnings().stream())
                        .toList(),
                List.of());
        Runnable follow = () -> {
            List<String> links = MachineEdits.links((Machine) document.model());
            selected = links.contains(selected) ? selected : links.get(1);
            showElement(
                    forms,
                    toolkit,
                    document,
                    name -> name.startsWith(selected + ".") && !name.endsWith(".carrier"),
                    showFaults);
            if (MachineSummary.of((Machine) document.model()).warnings().isEmpty()) {
                errors.show(selected);
            }
            showFaults.run();
        };
        viewer.addSelectionChangedListener(event -> {
            if (((IStructuredSelection) event.getSelection()).getFirstElement() instanceof LinkPart part
                    && !part.getModel().equals(selected)) {
                commit();
                selected = (String) part.getModel();
                follow.run();
            }
        });
        // Later, since the change may come from a field that the new form replaces.
        Runnable refresh = () -> body.getDisplay().asyncExec(() -> {
            if (!body.isDisposed()) {
                viewer.getContents().refresh();
                follow.run();
                viewer.select((EditPart) viewer.getEditPartRegistry().get(selected));
            }
        });
        document.onChange(body, refresh);
        UserPreferences.onChange(body, UserPreferences.LENGTH_UNIT, refresh);
        follow.run();
        refresh.run();
    }

    private void addButtons(Composite buttons, FormToolkit toolkit, ModelDocument document, StatusText status) {
        BiConsumer<String, Consumer<Machine>> edit = (label, change) -> Diagrams.edit(
                        document, label, model -> change.accept((Machine) model), status::showError)
                .execute();
        "ABC"
                .chars()
                .forEach(letter -> Forms.button(
                        buttons,
                        "Add " + (char) letter,
                        () -> edit.accept("Add axis", machine -> MachineEdits.add(machine, (char) letter))));
        Forms.button(
                buttons,
                "Remove axis",
                () -> edit.accept("Remove axis", machine -> MachineEdits.remove(machine, selected)));
    }
}
