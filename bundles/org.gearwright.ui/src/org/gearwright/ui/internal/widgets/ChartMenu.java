package org.gearwright.ui.internal.widgets;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IURIEditorInput;
import org.gearwright.base.internal.InputException;
import org.gearwright.io.internal.JobFile;
import org.gearwright.report.internal.chart.ChartTable;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Svg;
import org.gearwright.report.internal.drawing.Xy;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.Saving;
import org.gearwright.ui.internal.Workspace;

/** The menu of every picture: copy or save it, as a picture or as a table. It opens when the right button is let go, as a right-drag pans. */
final class ChartMenu {
    private static final int CLICK_SLACK = 3;
    private static final int PIXELS_PER_UNIT = 2;

    private final Control owner;
    private final Function<Xy, Optional<Drawing>> drawingAt;
    private final Menu menu;
    private final LatestJob saving;
    private final List<MenuItem> needingData = new ArrayList<>();
    private Optional<Drawing> chosen = Optional.empty();
    private Xy pressed = new Xy(0, 0);
    private Xy pointer = new Xy(0, 0);

    ChartMenu(Control owner, Function<Xy, Optional<Drawing>> drawingAt) {
        this.owner = owner;
        this.drawingAt = drawingAt;
        menu = new Menu(owner);
        saving = new LatestJob(owner, "Saving the chart");
        add("Copy &picture", this::copyPicture);
        needingData.add(add("Copy &table", chart -> copy(ChartTable.of(chart, '\t'), TextTransfer.getInstance())));
        add("&Save picture…", this::savePicture);
        needingData.add(add(
                "Save t&able…",
                chart -> save(
                        chart,
                        ".csv",
                        file -> () -> ("\uFEFF" + ChartTable.of(chart, ',')).getBytes(StandardCharsets.UTF_8),
                        "*.csv")));
        owner.addListener(SWT.MouseMove, event -> pointer = new Xy(event.x, event.y));
        owner.addListener(SWT.MouseDown, event -> pressed = new Xy(event.x, event.y));
        owner.addListener(SWT.MouseUp, event -> {
            if (event.button == 3 && Math.hypot(event.x - pressed.x(), event.y - pressed.y()) <= CLICK_SLACK) {
                open(pressed);
            }
        });
        owner.addListener(SWT.MenuDetect, event -> {
            event.doit = false;
            if (event.detail == SWT.MENU_KEYBOARD) {
                open(pointer);
            }
        });
        owner.addListener(SWT.Dispose, event -> menu.dispose());
    }

    MenuItem add(String text, Consumer<Drawing> action) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(text);
        item.addListener(SWT.Selection, event -> chosen.ifPresent(action));
        return item;
    }

    private void open(Xy place) {
        chosen = drawingAt.apply(place);
        chosen.ifPresent(chart -> {
            needingData.forEach(item -> item.setEnabled(!chart.series().isEmpty()));
            menu.setLocation(owner.toDisplay((int) place.x(), (int) place.y()));
            menu.setVisible(true);
        });
    }

    private void copyPicture(Drawing chart) {
        copy(pixelsOf(chart), ImageTransfer.getInstance());
    }

    private void copy(Object content, Transfer form) {
        Clipboard clipboard = new Clipboard(owner.getDisplay());
        clipboard.setContents(new Object[] {content}, new Transfer[] {form});
        clipboard.dispose();
    }

    private void savePicture(Drawing chart) {
        save(
                chart,
                ".png",
                file -> {
                    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
                        return () -> Svg.render(chart).getBytes(StandardCharsets.UTF_8);
                    }
                    ImageLoader loader = new ImageLoader();
                    loader.data = new ImageData[] {pixelsOf(chart)};
                    ByteArrayOutputStream png = new ByteArrayOutputStream();
                    loader.save(png, SWT.IMAGE_PNG);
                    return png::toByteArray;
                },
                "*.png;*.svg");
    }

    /** {@code content} is asked on the UI thread, and what it gives off it. */
    private void save(Drawing chart, String ending, Function<Path, Supplier<byte[]>> content, String pattern) {
        Path beside = Workspace.page().getActiveEditor() != null
                        && Workspace.page().getActiveEditor().getEditorInput() instanceof IURIEditorInput input
                ? Path.of(input.getURI())
                : Path.of(System.getProperty("user.home"), "chart");
        Workspace.askForOutput(owner.getShell(), beside, JobFile.nameOf(chart.title()) + ending, pattern)
                .ifPresent(file -> {
                    Supplier<byte[]> bytes = content.apply(file);
                    saving.start(
                            progress -> {
                                Saving.write(file, bytes.get(), List.of(beside));
                                return file;
                            },
                            Workspace::refresh,
                            reason -> Messages.failure("The chart was not saved", new InputException(reason)));
                });
    }

    private ImageData pixelsOf(Drawing chart) {
        return ScreenPen.pixelsOf(chart, PIXELS_PER_UNIT, ScreenPen::new);
    }
}
