package org.gearwright.ui.design.internal;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.gearwright.ui.internal.Perspectives;

/** For design engineers: the model's form beside its picture, above its grid. */
public final class DesignPerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(@Nullable IPageLayout given) {
        IPageLayout layout = Objects.requireNonNull(given);
        Perspectives.addExplorer(layout);
        layout.addView(GridView.ID, IPageLayout.BOTTOM, 0.8f, layout.getEditorArea());
    }
}
