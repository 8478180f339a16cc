package org.gearwright.ui.tests;

import java.io.File;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Takes pictures of the screen. */
final class Pictures {
    private Pictures() {}

    /** The window, with any dialog over it. */
    static void save(String name) {
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {
            of(Display.getCurrent().map(User.window(), null, User.window().getClientArea()))
        };
        new File("target/screenshots").mkdirs();
        loader.save("target/screenshots/" + name + ".png", SWT.IMAGE_PNG);
    }

    static ImageData of(Control control) {
        User.settle();
        return of(control.getDisplay().map(control.getParent(), null, control.getBounds()));
    }

    private static ImageData of(Rectangle area) {
        Image image = new Image(Display.getCurrent(), area.width, area.height);
        GC screen = new GC(Display.getCurrent());
        screen.copyArea(image, area.x, area.y);
        screen.dispose();
        ImageData data = image.getImageData();
        image.dispose();
        return data;
    }
}
