package org.gearwright.ui.internal;

import org.eclipse.jface.resource.ImageDescriptor;
import org.osgi.framework.FrameworkUtil;

/** The product's own icons. */
public final class Icons {
    private Icons() {}

    public static ImageDescriptor named(String name) {
        return ImageDescriptor.createFromURL(
                FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".svg"));
    }
}
