package org.gearwright.ui.internal.workbench;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.menus.WorkbenchWindowControlContribution;
import org.gearwright.ui.internal.Icons;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.Theme;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.widgets.Forms;

/** Counts the open models' problems in the tool bar, so that their view need take no room. A click opens it. */
public final class ProblemsBadge extends WorkbenchWindowControlContribution {
    @Override
    protected Control createControl(@Nullable Composite parent) {
        Composite holder = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(holder);
        CLabel badge = Forms.named("problem count", new CLabel(holder, SWT.NONE));
        Forms.filling().hint(220, SWT.DEFAULT).applyTo(badge);
        Image icon = JFaceResources.managerFor(badge).create(Icons.named("problems"));
        OpenProblems problems = OpenProblems.of(badge);
        problems.follow(badge, () -> {
            List<OpenProblems.Row> rows = problems.rows();
            long errors = rows.stream().filter(OpenProblems.Row::isError).count();
            badge.setText(Stream.concat(counted(errors, "error"), counted(rows.size() - errors, "warning"))
                    .collect(Collectors.joining(", ")));
            badge.setImage(rows.isEmpty() ? null : icon);
            badge.setForeground(errors > 0 ? Theme.alarm() : Theme.text());
            badge.setCursor(rows.isEmpty() ? null : badge.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
            badge.setToolTipText(rows.isEmpty() ? null : "Click to list the problems of the open models");
        });
        badge.addListener(SWT.MouseUp, event -> {
            try {
                if (!problems.rows().isEmpty()) {
                    Workspace.page().showView(ProblemsView.ID);
                }
            } catch (PartInitException failure) {
                Messages.failure("The problems cannot be listed", failure);
            }
        });
        return holder;
    }

    private static Stream<String> counted(long count, String noun) {
        return count == 0 ? Stream.empty() : Stream.of(count + " " + noun + (count == 1 ? "" : "s"));
    }
}
