package org.gearwright.ui.process.internal;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.gearwright.ui.internal.Perspectives;

/** For process engineers: the model beside the sheet that goes to the machine. */
public final class ProcessPerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(@Nullable IPageLayout given) {
        IPageLayout layout = Objects.requireNonNull(given);
        Perspectives.addExplorer(layout);
        layout.addView(SetupSheetView.ID, IPageLayout.BOTTOM, 0.7f, layout.getEditorArea());
    }
}
