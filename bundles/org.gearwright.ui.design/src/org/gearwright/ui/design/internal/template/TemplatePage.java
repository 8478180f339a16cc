package org.gearwright.ui.design.internal.template;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.InputException;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.tasks.internal.reports.TemplateFrames;
import org.gearwright.tasks.internal.reports.Templates;
import org.gearwright.tasks.internal.template.FrameContent;
import org.gearwright.tasks.internal.template.ReportTemplate;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.editor.Diagrams;
import org.gearwright.ui.internal.editor.FormHost;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.LatestJob;
import org.gearwright.ui.internal.widgets.Reports;
import org.gearwright.ui.internal.widgets.ScreenPen;
import org.gearwright.ui.internal.widgets.SideForm;
import org.gearwright.ui.internal.widgets.StatusText;

/** Lays out a report's pages, with the latest result or a sample in the frames. */
public final class TemplatePage extends FormHost {
    private String selected = "";

    private List<Drawing> pages = List.of();
    private Runnable showPage = () -> {};

    @Override
    public boolean appliesTo(Model model) {
        return model instanceof ReportTemplate;
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(body);
        Composite left = Forms.group(body, toolkit, 2, GridDataFactory.fillDefaults());
        Composite middle = Forms.group(body, toolkit, 1, Forms.filling());
        SideForm form = new SideForm(body, toolkit, SideForm.ONE_COLUMN);
        StatusText status = new StatusText(middle, 2);
        SheetPart sheet = new SheetPart(document, status::showError, id -> selected = id);
        GraphicalViewer viewer = Diagrams.viewer(
                middle, "sheet", (parent, model) -> model instanceof String id ? new FramePart(sheet, id) : sheet);
        viewer.getControl().setBackground(ScreenPen.color(Colour.RULE));
        Forms.filling().hint(300, 300).applyTo(viewer.getControl());
        viewer.setContents(document);
        Forms.wide().span(2, 1).hint(150, 200).applyTo(FramePalette.create(left, viewer.getEditDomain()));
        Combo page = Forms.choice(left, toolkit, "Page", List.of("1"), () -> showPage.run());
        LatestJob job = new LatestJob(body, "Laying the pages out");
        Combo source = Forms.choice(left, toolkit, "Show", List.of("latest result", "sample"), () -> {});
        Runnable layOut = () -> layOut(job, document, source.getSelectionIndex() == 0, status);
        source.addListener(SWT.Selection, event -> layOut.run());
        addButtons(Forms.group(left, toolkit, 1, Forms.wide().span(2, 1)), toolkit, document, sheet, status);
        showPage = () -> {
            int index = Math.min(page.getSelectionIndex(), pages.size());
            page.setItems(IntStream.rangeClosed(1, pages.size() + 1)
                    .mapToObj(number -> number > pages.size() ? "new" : "" + number)
                    .toArray(String[]::new));
            page.select(index);
            sheet.show(index + 1, pages.stream().skip(index).findFirst());
            if (viewer.getEditPartRegistry().get(selected.intern()) instanceof EditPart part
                    && part.getSelected() == EditPart.SELECTED_NONE) {
                viewer.select(part);
            }
            rebuildForm(form, toolkit, document, status);
        };
        viewer.addSelectionChangedListener(event -> {
            if (((IStructuredSelection) event.getSelection()).getFirstElement() instanceof FramePart part
                    && !part.getModel().equals(selected)) {
                commit();
                selected = (String) part.getModel();
                rebuildForm(form, toolkit, document, status);
            }
        });
        viewer.getControl().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                sheet.remove(selected).execute();
            }
        });
        viewer.getControl()
                .addListener(
                        SWT.Resize,
                        event -> body.getDisplay().asyncExec(() -> {
                            if (!body.isDisposed() && !pages.isEmpty()) {
                                showPage.run();
                            }
                        }));
        document.onEdit(body, layOut);
        rebuildForm(form, toolkit, document, status);
        layOut.run();
    }

    private void layOut(LatestJob job, ModelDocument document, boolean withLatest, StatusText status) {
        Model template = document.snapshot();
        Optional<Report> report = Reports.latest().filter(latest -> withLatest);
        job.start(
                progress -> Templates.layoutOf(template).pages(report.orElseGet(Templates::sample), LocalDate.now()),
                laidOut -> {
                    pages = laidOut;
                    status.showNote("Pick a tool, then click or drag on the page. Delete removes the selected frame.");
                    showPage.run();
                },
                fault -> {
                    status.showError(fault);
                    showPage.run();
                });
    }

    private void addButtons(
            Composite parent, FormToolkit toolkit, ModelDocument document, SheetPart sheet, StatusText status) {
        Forms.button(parent, "Remove frame", () -> sheet.remove(selected).execute());
        Forms.button(
                parent,
                "Logo's picture…",
                () -> Workspace.askForInput(parent.getShell(), document.file(), "A PNG or JPEG file")
                        .ifPresent(file -> Diagrams.edit(
                                        document,
                                        "Change the logo",
                                        model -> {
                                            ReportTemplate template = (ReportTemplate) model;
                                            Stream.concat(
                                                            TemplateFrames.find(template, selected).stream(),
                                                            template.getFrames().stream())
                                                    .filter(frame -> frame.getContent() == FrameContent.LOGO)
                                                    .findFirst()
                                                    .orElseThrow(() -> new InputException("Add a logo frame first."))
                                                    .setPicture(Templates.storedPicture(file));
                                        },
                                        status::showError)
                                .execute()));
        Button use = Forms.named("use", toolkit.createButton(parent, "Use for my reports", SWT.CHECK));
        use.setToolTipText("Every Save report… then uses this file, as last saved");
        Runnable showUse = () -> use.setSelection(Reports.template().equals(Optional.of(document.file())));
        showUse.run();
        // Preferences can change it too.
        IPropertyChangeListener follower = event -> showUse.run();
        PlatformUI.getPreferenceStore().addPropertyChangeListener(follower);
        use.addListener(SWT.Dispose, event -> PlatformUI.getPreferenceStore().removePropertyChangeListener(follower));
        use.addListener(
                SWT.Selection,
                event -> Reports.useTemplate(Optional.of(document.file()).filter(file -> use.getSelection())));
    }

    private void rebuildForm(SideForm form, FormToolkit toolkit, ModelDocument document, StatusText status) {
        showElement(
                form,
                toolkit,
                document,
                name -> name.startsWith(selected + "."),
                () -> faults().stream().findFirst().ifPresent(status::showError));
    }
}
