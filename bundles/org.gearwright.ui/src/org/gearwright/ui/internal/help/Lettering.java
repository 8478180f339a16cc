package org.gearwright.ui.internal.help;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.widgets.Control;
import org.gearwright.ui.internal.Theme;

/** The manual's fonts and colours. */
final class Lettering {
    private final ResourceManager resources;
    private final FontDescriptor plain;
    private final FontDescriptor code;

    Lettering(Control owner) {
        resources = JFaceResources.managerFor(owner);
        plain = FontDescriptor.createFrom(owner.getFont());
        code = JFaceResources.getTextFontDescriptor().setHeight(plain.getFontData()[0].getHeight());
    }

    StyleRange heading(int level) {
        StyleRange style = new StyleRange();
        style.font = resources.create(plain.setStyle(SWT.BOLD).increaseHeight(Math.max(0, 9 - 3 * level)));
        style.foreground = Theme.link();
        return style;
    }

    /** A link's target is the style's data. */
    StyleRange of(Markdown.Face face, String link) {
        StyleRange style = new StyleRange();
        style.font = resources.create(
                switch (face) {
                    case PLAIN -> plain;
                    case BOLD -> plain.setStyle(SWT.BOLD);
                    case ITALIC -> plain.setStyle(SWT.ITALIC);
                    case CODE -> code;
                });
        if (!link.isEmpty()) {
            style.foreground = Theme.link();
            style.underline = true;
            style.data = link;
        }
        return style;
    }
}
