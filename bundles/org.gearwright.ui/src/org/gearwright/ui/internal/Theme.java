package org.gearwright.ui.internal;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.JFacePreferences;
import org.eclipse.jface.preference.PreferenceConverter;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.forms.IFormColors;
import org.eclipse.ui.forms.widgets.AbstractHyperlink;
import org.eclipse.ui.forms.widgets.Form;
import org.eclipse.ui.forms.widgets.Hyperlink;

/**
 * The workbench's colours, light or dark. It dresses each control as it appears, so a page needs to do nothing. Canvases that paint
 * themselves are left alone: they are paper. UI thread only.
 */
public final class Theme {
    /** What the user may ask for. */
    public enum Wish {
        DESKTOP,
        LIGHT,
        DARK;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final Color DARK_PAGE = new Color(0x2d, 0x2d, 0x2d);
    private static final Color DARK_FIELD = new Color(0x22, 0x22, 0x22);
    private static final Color DARK_TEXT = new Color(0xee, 0xee, 0xec);
    private static boolean dark;

    private Theme() {}

    /** Before any window opens. */
    public static void install(Display display) {
        IPreferenceStore store = UserPreferences.store();
        store.setDefault(
                UserPreferences.THEME,
                Objects.requireNonNullElse(System.getenv("GEARWRIGHT_THEME"), Wish.DESKTOP.key()));
        String wish = store.getString(UserPreferences.THEME);
        if (wish.equals(Wish.DARK.key()) || wish.equals(Wish.LIGHT.key())) {
            askSystemFor(wish.equals(Wish.DARK.key()), display);
        }
        // The system may refuse either wish: GTK_THEME binds GTK, and Windows has no dark system colours.
        boolean systemIsDark =
                display.getSystemColor(SWT.COLOR_LIST_BACKGROUND).getRGB().getHSB()[2] < 0.5;
        dark = systemIsDark || wish.equals(Wish.DARK.key());
        if (dark) {
            display.addListener(SWT.Skin, event -> {
                if (event.widget instanceof Control control) {
                    // Later, since whoever makes the control may not have given it its colours yet.
                    display.asyncExec(() -> dress(control, systemIsDark));
                }
            });
        }
    }

    /** Once the workbench has its preferences: the colours of links and of the text editor. */
    public static void dressWorkbench() {
        if (dark) {
            Stream.of(JFacePreferences.HYPERLINK_COLOR, JFacePreferences.ACTIVE_HYPERLINK_COLOR)
                    .forEach(key -> JFaceResources.getColorRegistry().put(key, link().getRGB()));
            IPreferenceStore editors = EditorsUI.getPreferenceStore();
            PreferenceConverter.setDefault(editors, "currentLineColor", band().getRGB());
            PreferenceConverter.setDefault(editors, "lineNumberColor", muted().getRGB());
        }
    }

    public static boolean isDark() {
        return dark;
    }

    public static Color text() {
        return dark ? DARK_TEXT : Display.getCurrent().getSystemColor(SWT.COLOR_LIST_FOREGROUND);
    }

    public static Color muted() {
        return dark ? new Color(0xa4, 0xab, 0xb3) : new Color(0x66, 0x72, 0x7f);
    }

    /** For faults and values out of tolerance. */
    public static Color alarm() {
        return dark ? new Color(0xff, 0x94, 0x78) : new Color(0xc8, 0x40, 0x1e);
    }

    /** For links and headings. */
    public static Color link() {
        return dark ? new Color(0x8c, 0xbe, 0xf5) : new Color(0x1d, 0x4e, 0x89);
    }

    /** Behind a heading's row, or code. */
    public static Color band() {
        return dark ? new Color(0x3c, 0x42, 0x49) : new Color(0xee, 0xf2, 0xf6);
    }

    /** SWT has this switch on every system, but in no public class. */
    private static void askSystemFor(boolean darkness, Display display) {
        try {
            Class.forName("org.eclipse.swt.internal." + SWT.getPlatform() + ".OS", true, Display.class.getClassLoader())
                    .getMethod("setTheme", boolean.class)
                    .invoke(null, darkness);
        } catch (ReflectiveOperationException failure) {
            ILog.of(Theme.class).warn("The system's controls keep the desktop's theme", failure);
        }
        // SWT reads the system's colours anew when it hears of the change.
        while (display.readAndDispatch()) {
            Thread.onSpinWait();
        }
    }

    private static void dress(Control control, boolean systemIsDark) {
        if (!control.isDisposed()) {
            if (!systemIsDark) {
                darken(control);
            }
            dressForm(control);
        }
    }

    private static void darken(Control control) {
        if (control instanceof ToolBar) {
            // The system paints the words and the pressed buttons.
            control.setBackground(control.getDisplay().getSystemColor(SWT.COLOR_WIDGET_BACKGROUND));
            control.setForeground(control.getDisplay().getSystemColor(SWT.COLOR_WIDGET_FOREGROUND));
            return;
        }
        boolean holdsText = control instanceof Text
                || control instanceof StyledText
                || control instanceof Combo
                || control instanceof Table
                || control instanceof Tree;
        boolean paper = control instanceof Canvas
                && !holdsText
                && !(control instanceof Shell
                        || control instanceof CLabel
                        || control instanceof AbstractHyperlink
                        || control.getClass().getName().startsWith("org.eclipse.ui.")
                        || control.getClass().getName().startsWith("org.eclipse.jface."));
        if (paper) {
            return;
        }
        // A label that has a colour of its own shows a state by it.
        if (!(control instanceof CLabel && control.getBackground().getRGB().getHSB()[1] > 0.1)) {
            control.setBackground(control instanceof Text || control instanceof Combo ? DARK_FIELD : DARK_PAGE);
        }
        control.setForeground(
                List.of(muted(), alarm(), link()).contains(control.getForeground())
                        ? control.getForeground()
                        : DARK_TEXT);
        if (control instanceof CTabFolder tabs) {
            tabs.setSelectionBackground(band());
            tabs.setSelectionForeground(DARK_TEXT);
        }
        if (control instanceof Table table) {
            table.setHeaderBackground(band());
            table.setHeaderForeground(DARK_TEXT);
        }
    }

    /** The toolkit mixes these colours for a white page. */
    private static void dressForm(Control control) {
        if (control instanceof Form form) {
            form.setTextBackground(new Color[] {form.getBackground(), form.getBackground()}, new int[] {100}, true);
            form.setForeground(link());
            form.setHeadColor(IFormColors.H_BOTTOM_KEYLINE1, band());
            form.setHeadColor(IFormColors.H_BOTTOM_KEYLINE2, band());
        } else if (control instanceof Scale) {
            // Its groove has the page's own colour.
            control.setBackground(band());
        } else if (control instanceof Hyperlink) {
            control.setForeground(link());
        }
    }
}
