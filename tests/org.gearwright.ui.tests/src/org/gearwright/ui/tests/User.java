package org.gearwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.editor.ModelEditor;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.LatestJob;

/** Works the workbench with the X server's real pointer and keyboard, through xdotool. Runs on the UI thread. */
final class User {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final int POLL_MILLISECONDS = 20;

    private User() {}

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static Shell window() {
        return page().getWorkbenchWindow().getShell();
    }

    static ModelDocument document() {
        return ((ModelEditor) page().getActiveEditor()).document().orElseThrow();
    }

    /** The visible control with this name. */
    static <T extends Control> T find(Class<T> type, String name) {
        return find(type, control -> name.equals(control.getData(Forms.NAME_KEY)), name);
    }

    static <T extends Control> T find(Class<T> type, Predicate<T> test, String what) {
        Supplier<Optional<T>> search = () -> visible(type).filter(test).findFirst();
        waitUntil(what + " is shown", () -> search.get().isPresent());
        return search.get().orElseThrow();
    }

    static <T extends Control> Stream<T> visible(Class<T> type) {
        return Arrays.stream(Display.getCurrent().getShells())
                .flatMap(User::withDescendants)
                .filter(Control::isVisible)
                .filter(type::isInstance)
                .map(type::cast);
    }

    static void click(Control control) {
        click(control, new Rectangle(0, 0, control.getSize().x, control.getSize().y), 1);
    }

    static void click(Control control, Rectangle area, int times) {
        Scrolling.reveal(control, area);
        Point at = control.toDisplay(area.x + area.width / 2, area.y + area.height / 2);
        xdotool("mousemove", at.x, at.y);
        // The gap is part of a double click: without one, the second press is lost.
        untilReceived(SWT.MouseUp, times, "click", "--repeat", times, "--delay", times > 1 ? 60 : 0, 1);
    }

    /** Between two places given in the control's coordinates. */
    static void drag(Control control, Point from, Point to) {
        Scrolling.reveal(control, new Rectangle(from.x, from.y, 1, 1));
        Point start = control.toDisplay(from);
        Point end = control.toDisplay(to);
        // GEF's tools find their target while the pointer moves within the control.
        xdotool("mousemove", start.x + 1, start.y);
        xdotool("mousemove", start.x, start.y);
        untilReceived(SWT.MouseDown, 1, "mousedown", 1);
        // On a busy screen, a hover at the pointer's new place can overtake the first move. Every drag must bear that.
        Event hover = new Event();
        hover.x = (from.x + to.x) / 2;
        hover.y = (from.y + to.y) / 2;
        hover.stateMask = SWT.BUTTON1;
        control.notifyListeners(SWT.MouseHover, hover);
        xdotool("mousemove", (start.x + end.x) / 2, (start.y + end.y) / 2);
        xdotool("mousemove", end.x, end.y);
        xdotool("mouseup", 1);
    }

    /** Between two places on the screen, in steps, as the windows must agree on a transfer on the way. */
    static void dragBetweenWindows(Point from, Point to) {
        xdotool("mousemove", from.x, from.y);
        // SWT takes it for a drag only if the pointer moves within half a second.
        xdotool("mousedown", 1, "sleep", 0.05, "mousemove_relative", 12, 0, "sleep", 0.05, "mousemove_relative", 12, 0);
        for (int step = 1; step <= 8; step++) {
            xdotool(
                    "mousemove",
                    from.x + (to.x - from.x) * step * step / 64,
                    from.y + (to.y - from.y) * step * step / 64);
        }
        try {
            untilReceived(DND.DragOver, 1, "mousemove", to.x + 2, to.y);
        } finally {
            xdotool("mouseup", 1);
        }
    }

    static void press(String buttonText) {
        click(find(Button.class, button -> button.getText().replace("&", "").equals(buttonText), buttonText));
    }

    /** A tool bar button or a perspective, by the start of its text or tool tip. */
    static void tool(String label) {
        Predicate<ToolItem> wanted = item -> item.getText().equals(label)
                || String.valueOf(item.getToolTipText()).startsWith(label);
        ToolBar bar = find(
                ToolBar.class, candidate -> Arrays.stream(candidate.getItems()).anyMatch(wanted), label);
        ToolItem item = Arrays.stream(bar.getItems()).filter(wanted).findFirst().orElseThrow();
        waitUntil(label + " is enabled", item::isEnabled);
        click(bar, item.getBounds(), 1);
    }

    /** A page of the active editor, by its tab. */
    static void turnTo(String page) {
        Predicate<CTabItem> wanted = item -> item.getText().equals(page);
        CTabFolder pages = find(
                CTabFolder.class, folder -> Arrays.stream(folder.getItems()).anyMatch(wanted), "the page " + page);
        click(
                pages,
                Arrays.stream(pages.getItems())
                        .filter(wanted)
                        .findFirst()
                        .orElseThrow()
                        .getBounds(),
                1);
    }

    static void choose(String comboName, String item) {
        Combo combo = find(Combo.class, comboName);
        click(combo);
        waitUntil("the list is open", combo::getListVisible);
        key("Home");
        IntStream.range(0, combo.indexOf(item)).forEach(step -> xdotool("key", "Down"));
        key("Return");
        waitUntil(item + " is chosen", () -> combo.getText().equals(item));
    }

    static void enter(String fieldName, String text) {
        click(find(Text.class, fieldName));
        key("ctrl+a");
        type(text);
    }

    static void type(String text) {
        xdotool("type", "--", text);
    }

    static void key(String keys) {
        xdotool("key", keys);
    }

    /** Presses a button that opens a native file dialog, which blocks this thread until it closes. */
    static void pressAndPickFile(String buttonName, Path file) {
        Control button = find(Button.class, buttonName);
        Scrolling.reveal(button, new Rectangle(0, 0, 20, 20));
        Point at = button.toDisplay(10, 10);
        xdotool("mousemove", at.x, at.y);
        FilePicker picker = FilePicker.expecting(file);
        try {
            xdotool("click", "--delay", 0, 1);
            waitUntil("the file is picked", picker::isDone);
        } finally {
            picker.stop();
        }
        settle();
    }

    /** Double-clicks a file of the Examples project in the explorer. */
    static void openExample(String path) {
        IFile file =
                ResourcesPlugin.getWorkspace().getRoot().getProject("Examples").getFile(path);
        ((ISetSelectionTarget) page().findView(Workspace.EXPLORER)).selectReveal(new StructuredSelection(file));
        settle();
        Tree tree = find(
                Tree.class,
                candidate -> candidate.getSelectionCount() == 1 && file.equals(candidate.getSelection()[0].getData()),
                path);
        click(tree, tree.getSelection()[0].getBounds(), 2);
        waitUntil(
                path + " is open",
                () -> page().getActiveEditor() != null
                        && page().getActiveEditor().getTitle().equals(file.getName()));
        settle();
    }

    /** A modal dialog blocks this thread until it closes, so the steps within it run from its event loop. */
    static void inDialog(Runnable open, Runnable steps) {
        inDialogs(open, List.of(steps));
    }

    /** For dialogs of which each opens when the one before has closed. */
    static void inDialogs(Runnable open, List<Runnable> stepsOfEach) {
        CompletableFuture<Void> done = new CompletableFuture<>();
        whenShown(stepsOfEach, done);
        open.run();
        waitUntil("the dialog is done", done::isDone);
        done.join();
        settle();
    }

    private static void whenShown(List<Runnable> stepsOfEach, CompletableFuture<Void> done) {
        Display display = Display.getCurrent();
        display.addFilter(SWT.Show, new Listener() {
            @Override
            public void handleEvent(Event event) {
                if (event.widget instanceof Shell dialog
                        && dialog.getData() instanceof org.eclipse.jface.window.Window) {
                    display.removeFilter(SWT.Show, this);
                    display.asyncExec(() -> {
                        try {
                            waitUntil("the dialog has the focus", () -> display.getActiveShell() == dialog);
                            if (stepsOfEach.size() > 1) {
                                whenShown(stepsOfEach.subList(1, stepsOfEach.size()), done);
                            }
                            stepsOfEach.get(0).run();
                            if (stepsOfEach.size() == 1) {
                                done.complete(null);
                            }
                        } catch (AssertionError | RuntimeException failure) {
                            done.completeExceptionally(failure);
                            dialog.close();
                        }
                    });
                }
            }
        });
    }

    static String status() {
        return find(StyledText.class, "status").getText();
    }

    static void waitUntil(String what, BooleanSupplier condition) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!condition.getAsBoolean()) {
            if (Instant.now().isAfter(deadline)) {
                Pictures.save("timeout-" + what.replaceAll("\\W+", "-"));
                fail("Gave up waiting until " + what);
            }
            pump();
        }
    }

    /** Until background work has ended and its result is on the screen. */
    static void settle() {
        do {
            waitUntil("the jobs have ended", () -> Job.getJobManager().find(LatestJob.FAMILY).length == 0);
            nextFrame();
        } while (Job.getJobManager().find(LatestJob.FAMILY).length > 0);
    }

    /** Until the input sent so far is handled and the window is painted. GTK holds moves and layout for a frame. */
    private static void nextFrame() {
        // The X server answers this after the events that it has for us.
        Display.getCurrent().getCursorLocation();
        dispatchPending();
        AtomicBoolean painted = new AtomicBoolean();
        Listener listener = event -> painted.set(true);
        Shell window = window();
        window.addListener(SWT.Paint, listener);
        try {
            window.redraw(0, 0, 1, 1, true);
            waitUntil("the window is painted", painted::get);
        } finally {
            window.removeListener(SWT.Paint, listener);
        }
    }

    /** Saves the window's picture under target/screenshots. */
    static void screenshot(String name) {
        nextFrame();
        Pictures.save(name);
    }

    static void xdotool(Object... words) {
        run(Stream.concat(Stream.of("xdotool"), Arrays.stream(words).map(String::valueOf))
                .toArray(String[]::new));
    }

    /** The window manager holds each press until it has looked at it, which can outlast xdotool. */
    private static void untilReceived(int eventType, int count, Object... words) {
        AtomicInteger received = new AtomicInteger();
        Listener counter = event -> received.incrementAndGet();
        Display.getCurrent().addFilter(eventType, counter);
        try {
            xdotool(words);
            if (received.get() < count) {
                waitUntil("the mouse is noticed", () -> received.get() >= count);
                settle();
            }
        } finally {
            Display.getCurrent().removeFilter(eventType, counter);
        }
    }

    private static void run(String... command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            waitUntil("xdotool has ended", () -> !process.isAlive());
            assertEquals(0, process.exitValue());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        settle();
    }

    private static void pump() {
        Display display = Display.getCurrent();
        AtomicBoolean over = new AtomicBoolean();
        display.timerExec(POLL_MILLISECONDS, () -> over.set(true));
        while (!over.get()) {
            if (!display.readAndDispatch()) {
                display.sleep();
            }
        }
        // On a busy machine the timer can overtake work that jobs have handed to this thread.
        dispatchPending();
    }

    private static void dispatchPending() {
        for (int events = 0; events < 1000 && Display.getCurrent().readAndDispatch(); ) {
            events++;
        }
    }

    private static Stream<Control> withDescendants(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Arrays.stream(parent.getChildren()).flatMap(User::withDescendants)
                        : Stream.empty());
    }
}
