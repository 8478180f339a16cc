package org.gearwright.ui.internal.widgets;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.printing.PrintDialog;
import org.eclipse.swt.printing.Printer;
import org.eclipse.swt.printing.PrinterData;
import org.eclipse.swt.widgets.Shell;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Product;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.ui.internal.Messages;

/** Sends pages to a printer of the user's choice, each as large as the printable area allows. */
final class Printing {
    private static final double PIXELS_PER_POINT = 300.0 / 72;

    private Printing() {}

    static void offer(Shell shell, List<Drawing> pages) {
        PrintDialog dialog = new PrintDialog(shell);
        PrinterData wanted = dialog.getPrinterData();
        wanted.orientation =
                pages.get(0).width() > pages.get(0).height() ? PrinterData.LANDSCAPE : PrinterData.PORTRAIT;
        dialog.setPrinterData(wanted);
        PrinterData chosen = dialog.open();
        if (chosen == null) {
            return;
        }
        Printer printer = new Printer(chosen);
        try {
            if (!printer.startJob(Product.NAME)) {
                Messages.failure(
                        "Nothing was printed",
                        new InputException("The printer " + chosen.name + " did not take the job."));
                return;
            }
            GC gc = new GC(printer);
            IntStream.range(0, pages.size())
                    .filter(i -> chosen.scope != PrinterData.PAGE_RANGE
                            || i + 1 >= chosen.startPage && i + 1 <= chosen.endPage)
                    .forEach(i -> print(printer, gc, pages.get(i)));
            gc.dispose();
            printer.endJob();
        } finally {
            printer.dispose();
        }
    }

    /** As pixels, since setting a transform for text would undo the printer's own. */
    private static void print(Printer printer, GC gc, Drawing page) {
        Rectangle area = printer.getClientArea();
        double scale = Math.min(area.width / page.width(), area.height / page.height());
        ImageData pixels = ScreenPen.pixelsOf(page, PIXELS_PER_POINT, ScreenPen::asPrinted);
        Image image = new Image(printer, pixels);
        printer.startPage();
        gc.drawImage(image, 0, 0, pixels.width, pixels.height, 0, 0, (int) (scale * page.width()), (int)
                (scale * page.height()));
        printer.endPage();
        image.dispose();
    }
}
