package org.gearwright.ui.design.internal;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.gearwright.ui.internal.Perspectives;

/** For design engineers: the model's form beside its picture. */
public final class DesignPerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(@Nullable IPageLayout given) {
        Perspectives.layOut(Objects.requireNonNull(given), GridView.ID);
    }
}
