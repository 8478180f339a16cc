package org.gearwright.ui.internal.help;

import java.net.URL;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** A picture of the manual, made smaller if need be. It lies on white, as drawings have no background. */
final class PictureInset implements Inset {
    private final Image image;
    private Point size = new Point(1, 1);

    PictureInset(URL file) {
        image = ImageDescriptor.createFromURL(file).createImage();
    }

    @Override
    public int fit(int width) {
        Rectangle own = image.getBounds();
        int shown = Math.min(width, own.width);
        size = new Point(shown, Math.max(1, own.height * shown / own.width));
        return size.y;
    }

    @Override
    public void paint(GC gc, int x, int y) {
        gc.setBackground(gc.getDevice().getSystemColor(SWT.COLOR_WHITE));
        gc.fillRectangle(x, y, size.x, size.y);
        gc.setInterpolation(SWT.HIGH);
        gc.drawImage(image, 0, 0, image.getBounds().width, image.getBounds().height, x, y, size.x, size.y);
    }

    @Override
    public void dispose() {
        image.dispose();
    }
}
