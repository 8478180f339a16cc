package org.gearwright.ui.internal.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.editor.FormPage;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.ui.internal.jobs.OpenJobs;

/** A contributed page in its tab. */
final class HostedPage extends FormPage {
    private static final String EXTENSION_POINT = "org.gearwright.ui.editorPages";

    private final ModelPage content;
    private final ModelDocument document;
    private final String perspectiveId;
    private final Optional<OpenJobs> jobs;

    private HostedPage(
            FormEditor editor,
            IConfigurationElement declaration,
            ModelPage content,
            ModelDocument document,
            OpenJobs open) {
        super(editor, declaration.getAttribute("id"), declaration.getAttribute("name"));
        this.content = content;
        this.document = document;
        perspectiveId = declaration.getAttribute("perspective");
        jobs = Optional.of(open).filter(all -> Boolean.parseBoolean(declaration.getAttribute("job")));
    }

    static List<HostedPage> allFor(FormEditor editor, ModelDocument document, OpenJobs jobs) throws CoreException {
        IConfigurationElement[] declarations =
                Platform.getExtensionRegistry().getConfigurationElementsFor(EXTENSION_POINT);
        Arrays.sort(
                declarations, Comparator.comparing(declaration -> Integer.valueOf(declaration.getAttribute("order"))));
        List<HostedPage> pages = new ArrayList<>();
        Set<String> replaced = new HashSet<>();
        for (IConfigurationElement declaration : declarations) {
            ModelPage content = (ModelPage) declaration.createExecutableExtension("class");
            if (content.appliesTo(document.model())) {
                pages.add(new HostedPage(editor, declaration, content, document, jobs));
                Optional.ofNullable(declaration.getAttribute("replaces")).ifPresent(replaced::add);
            }
        }
        pages.removeIf(page -> replaced.contains(page.getId()));
        return pages;
    }

    ModelPage content() {
        return content;
    }

    boolean belongsTo(@Nullable IPerspectiveDescriptor perspective) {
        return perspective != null && perspective.getId().equals(perspectiveId);
    }

    @Override
    protected void createFormContent(@Nullable IManagedForm managed) {
        ScrolledForm form = getManagedForm().getForm();
        Runnable showTitle =
                () -> form.setText(ModelSummary.titleOf(document.model()).replace("&", "&&"));
        showTitle.run();
        document.onChange(form, showTitle);
        getManagedForm().getToolkit().decorateFormHeading(form.getForm());
        Runnable fill = () -> content.create(form.getBody(), getManagedForm().getToolkit(), document);
        jobs.ifPresentOrElse(all -> all.add(form, getId(), document::file, fill), fill);
    }
}
