package org.gearwright.ui.process.internal;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.gearwright.ui.internal.Perspectives;

/** For process engineers: machines, programs and set-up sheets, with all the room for the editor. */
public final class ProcessPerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(@Nullable IPageLayout given) {
        Perspectives.layOut(Objects.requireNonNull(given));
    }
}
