package org.gearwright.ui.internal;

import org.eclipse.ui.IPageLayout;

/** What the three perspectives have in common. */
public final class Perspectives {
    private Perspectives() {}

    public static void addExplorer(IPageLayout layout) {
        layout.addView(Workspace.EXPLORER, IPageLayout.LEFT, 0.19f, layout.getEditorArea());
        layout.getViewLayout(Workspace.EXPLORER).setCloseable(false);
    }
}
