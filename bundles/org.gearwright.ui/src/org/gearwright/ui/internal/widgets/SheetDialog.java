package org.gearwright.ui.internal.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.gearwright.report.internal.SheetFields;
import org.gearwright.report.internal.drawing.Drawing;

/** A report's pages as they print, beside the fields of its title block. */
final class SheetDialog extends Dialog {
    private static final int SAVE_ID = IDialogConstants.CLIENT_ID;
    private static final int PRINT_ID = SAVE_ID + 1;

    private final TitleFields title;
    private final Function<SheetFields, List<Drawing>> layOut;
    private final Consumer<Shell> save;
    private List<Drawing> pages = List.of();

    /** {@code layOut} is asked off the UI thread. */
    SheetDialog(Shell parent, TitleFields title, Function<SheetFields, List<Drawing>> layOut, Consumer<Shell> save) {
        super(parent);
        this.title = title;
        this.layOut = layOut;
        this.save = save;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Point getInitialSize() {
        Rectangle screen = getParentShell().getMonitor().getClientArea();
        return new Point(Math.min(1180, screen.width - 40), Math.min(1100, screen.height * 7 / 8));
    }

    @Override
    protected Point getInitialLocation(@Nullable Point size) {
        Rectangle screen = getParentShell().getMonitor().getClientArea();
        Point wanted = getInitialSize();
        return new Point(screen.x + (screen.width - wanted.x) / 2, screen.y + (screen.height - wanted.y) / 2);
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText("Sheet");
        Composite area = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(area);
        Composite form = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(form);
        GridDataFactory.fillDefaults().applyTo(form);
        DrawingCanvas preview = Forms.named("pages", DrawingCanvas.ofPages(area));
        Forms.filling().applyTo(preview);
        List<Text> texts = Arrays.stream(SheetFields.Field.values())
                .map(field -> textFor(form, field))
                .toList();
        Label note = new Label(form, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(false, true)
                .hint(260, SWT.DEFAULT)
                .applyTo(note);
        LatestJob job = new LatestJob(area, "Laying out the pages");
        Runnable refresh = () -> {
            Supplier<SheetFields> fields = title.now();
            pages = List.of();
            job.start(
                    progress -> layOut.apply(fields.get()),
                    made -> {
                        pages = made;
                        preview.show(made);
                        note.setText(
                                "An empty field takes what the measured file or the preferences say. The logo is set in the preferences.");
                    },
                    fault -> {
                        preview.show(List.of());
                        note.setText(fault.replace("&", "&&"));
                    });
        };
        texts.forEach(text -> text.addListener(SWT.Modify, event -> refresh.run()));
        refresh.run();
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        Forms.named("Print…", createButton(parent, PRINT_ID, "Print…", false));
        Forms.named("Save…", createButton(parent, SAVE_ID, "Save…", false));
        createButton(parent, IDialogConstants.OK_ID, "Close", false);
    }

    @Override
    protected void buttonPressed(int id) {
        if (id == SAVE_ID) {
            save.accept(getShell());
        } else if (id == PRINT_ID && !pages.isEmpty()) {
            Printing.offer(getShell(), pages);
        } else {
            super.buttonPressed(id);
        }
    }

    private Text textFor(Composite form, SheetFields.Field field) {
        new Label(form, SWT.NONE).setText(field.label());
        Text text = Forms.named(field.label(), new Text(form, SWT.BORDER));
        GridDataFactory.fillDefaults().hint(160, SWT.DEFAULT).applyTo(text);
        text.setText(title.get(field));
        text.setMessage(TitleFields.usual(field));
        text.addListener(SWT.Modify, event -> title.set(field, text.getText()));
        return text;
    }
}
