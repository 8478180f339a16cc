package org.gearwright.ui.metrology.internal;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.gearwright.ui.internal.Perspectives;
import org.gearwright.ui.internal.Workspace;

/** For metrologists: the correction editor, with every deviation listed beside it. */
public final class MetrologyPerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(@Nullable IPageLayout given) {
        IPageLayout layout = Objects.requireNonNull(given);
        Perspectives.addExplorer(layout);
        layout.addView(DeviationsView.ID, IPageLayout.BOTTOM, 0.5f, Workspace.EXPLORER);
    }
}
