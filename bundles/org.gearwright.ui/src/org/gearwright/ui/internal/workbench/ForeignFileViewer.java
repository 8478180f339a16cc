package org.gearwright.ui.internal.workbench;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IURIEditorInput;
import org.gearwright.base.internal.InputException;
import org.gearwright.ui.internal.ReadOnlyEditor;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.LatestJob;
import org.gearwright.ui.internal.widgets.StatusText;

/** Shows a picture, and says of any other file that is no text why it cannot be shown. */
public final class ForeignFileViewer extends ReadOnlyEditor {
    static final String ID = "org.gearwright.ui.foreignFile";
    static final String PICTURES = "(?i).*\\.(png|jpe?g|gif|bmp)";

    private Runnable focus = () -> {};

    @Override
    public void createPartControl(@Nullable Composite parent) {
        Path file = Path.of(((IURIEditorInput) getEditorInput()).getURI());
        setPartName(getEditorInput().getName());
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(12, 12).applyTo(page);
        focus = page::setFocus;
        StatusText status = new StatusText(page, 3);
        if (!file.toString().matches(PICTURES)) {
            status.showNote(
                    "No program for this kind of file is installed, and the workbench cannot show it.\n" + file);
            return;
        }
        status.showNote(file.toString());
        Canvas canvas = Forms.named("picture", new Canvas(page, SWT.DOUBLE_BUFFERED));
        Forms.filling().applyTo(canvas);
        new LatestJob(page, "Reading the picture")
                .start(progress -> read(file), data -> show(canvas, data), status::showError);
    }

    @Override
    public void setFocus() {
        focus.run();
    }

    private static ImageData read(Path file) {
        try {
            return new ImageData(file.toString());
        } catch (SWTException | IllegalArgumentException | IndexOutOfBoundsException unreadable) {
            throw new InputException(file + ": this picture cannot be read");
        }
    }

    private static void show(Canvas canvas, ImageData data) {
        Image image = new Image(canvas.getDisplay(), data);
        canvas.addListener(SWT.Dispose, event -> image.dispose());
        canvas.addListener(SWT.Paint, event -> {
            Point room = canvas.getSize();
            double scale = Math.min(1, Math.min((double) room.x / data.width, (double) room.y / data.height));
            event.gc.drawImage(image, 0, 0, data.width, data.height, 0, 0, (int) (scale * data.width), (int)
                    (scale * data.height));
        });
        canvas.redraw();
    }
}
