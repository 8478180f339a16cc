package org.gearwright.ui.metrology.internal;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.gearwright.ui.internal.Perspectives;

/** For metrologists: corrections, inspections and measurements. */
public final class MetrologyPerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(@Nullable IPageLayout given) {
        Perspectives.layOut(Objects.requireNonNull(given), DeviationsView.ID);
    }
}
