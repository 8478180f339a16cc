package org.gearwright.ui.internal.widgets;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.ColumnLayout;
import org.eclipse.ui.forms.widgets.FormToolkit;

/**
 * A page's fields, beside its picture. They scroll by themselves, so the picture stays in sight, and they take a second column where
 * the page is wide enough.
 */
public final class SideForm {
    /** More room beside than any screen has. */
    public static final int ONE_COLUMN = 100_000;

    private static final int GAP = 10;

    private final ScrolledComposite scroller;
    private final Composite content;
    private final ColumnLayout layout = new ColumnLayout();
    private final GridData placement = new GridData(SWT.FILL, SWT.FILL, false, true);
    private final int roomBeside;

    /** @param roomBeside the width that the rest of the page must keep before there is a second column */
    public SideForm(Composite parent, FormToolkit toolkit, int roomBeside) {
        this.roomBeside = roomBeside;
        scroller = Forms.scroller(parent, toolkit);
        placement.heightHint = 100;
        placement.widthHint = 100;
        scroller.setLayoutData(placement);
        content = (Composite) scroller.getContent();
        layout.leftMargin = 0;
        layout.rightMargin = Forms.SCROLL_BAR;
        layout.topMargin = 0;
        layout.horizontalSpacing = GAP;
        content.setLayout(layout);
        parent.addListener(SWT.Resize, event -> fit());
    }

    /** Its children flow down the columns. Call {@link #fit} after adding some. */
    public Composite content() {
        return content;
    }

    /** After the content has changed. */
    public void fit() {
        Arrays.stream(content.getChildren()).forEach(child -> child.setLayoutData(null));
        Point size = sizeIn(1);
        if (content.getChildren().length > 1
                && 2 * size.x + GAP + roomBeside <= scroller.getParent().getSize().x) {
            size = sizeIn(2);
        }
        placement.widthHint = size.x;
        scroller.setMinSize(size);
        scroller.getParent().layout();
        content.layout();
    }

    private Point sizeIn(int columns) {
        layout.minNumColumns = columns;
        layout.maxNumColumns = columns;
        return content.computeSize(SWT.DEFAULT, SWT.DEFAULT, false);
    }
}
