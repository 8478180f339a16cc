package org.gearwright.ui.design.internal;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.gearwright.ui.internal.Perspectives;
import org.gearwright.ui.internal.workbench.ProblemsView;

/** For design engineers: the model's form beside its picture, above its problems and its grid. */
public final class DesignPerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(@Nullable IPageLayout given) {
        IPageLayout layout = Objects.requireNonNull(given);
        Perspectives.addExplorer(layout);
        IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.8f, layout.getEditorArea());
        below.addView(ProblemsView.ID);
        below.addView(GridView.ID);
    }
}
