package org.gearwright.ui.internal.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.ui.internal.Theme;

/** Short forms for laying out pages. */
public final class Forms {
    /** The key of the name by which tests and scripts find a control. */
    public static final String NAME_KEY = "org.gearwright.name";

    /** The margin that a scroller's content needs on its right, since GTK lays the bar over it. */
    public static final int SCROLL_BAR = 18;

    private Forms() {}

    /** A titled section whose client, which is returned, has a grid of this many columns. */
    public static Composite section(
            Composite parent, FormToolkit toolkit, String title, int columns, GridDataFactory placement) {
        // The toolkit's own section paints its title bar for a white page at 100 % alone.
        Composite section = toolkit.createComposite(parent);
        GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(section);
        placement.applyTo(section);
        CLabel heading = new CLabel(section, SWT.NONE);
        heading.setText(title);
        heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        heading.setBackground(Theme.band());
        heading.setForeground(Theme.link());
        heading.setMargins(6, 2, 6, 2);
        wide().applyTo(heading);
        Composite client = toolkit.createComposite(section);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 3).applyTo(client);
        filling().applyTo(client);
        return client;
    }

    public static Composite group(Composite parent, FormToolkit toolkit, int columns, GridDataFactory placement) {
        Composite group = toolkit.createComposite(parent);
        GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(group);
        placement.applyTo(group);
        return group;
    }

    /** Scrolls a new composite, its content, up and down, and to the field that gets the focus. */
    public static ScrolledComposite scroller(Composite parent, FormToolkit toolkit) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller.setBackground(toolkit.getColors().getBackground());
        scroller.setContent(toolkit.createComposite(scroller));
        // A bar that hides would not tell that there is more.
        scroller.setScrollbarsMode(SWT.NONE);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.getVerticalBar().setIncrement(16);
        return scroller;
    }

    public static GridDataFactory wide() {
        return GridDataFactory.fillDefaults().grab(true, false);
    }

    public static GridDataFactory filling() {
        return GridDataFactory.fillDefaults().grab(true, true);
    }

    public static <T extends Control> T named(String name, T control) {
        control.setData(NAME_KEY, name);
        return control;
    }

    public static Optional<Control> find(Control within, String name) {
        if (name.equals(within.getData(NAME_KEY))) {
            return Optional.of(within);
        }
        return within instanceof Composite parent
                ? Arrays.stream(parent.getChildren())
                        .flatMap(child -> find(child, name).stream())
                        .findFirst()
                : Optional.empty();
    }

    public static Button button(Composite parent, String text, Runnable action) {
        // With the toolkit's colours, a disabled button would not look disabled.
        Button button = named(text, new Button(parent, SWT.PUSH));
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    public static Button check(Composite parent, FormToolkit toolkit, String text, Runnable onChange) {
        Button box = named(text, toolkit.createButton(parent, text, SWT.CHECK));
        box.addListener(SWT.Selection, event -> onChange.run());
        return box;
    }

    /** A labelled list to choose from, with the first item chosen. */
    public static Combo choice(
            Composite parent, FormToolkit toolkit, String label, List<String> items, Runnable onChange) {
        toolkit.createLabel(parent, label);
        Combo combo = named(label, new Combo(parent, SWT.READ_ONLY));
        combo.setItems(items.toArray(String[]::new));
        combo.select(0);
        combo.addListener(SWT.Selection, event -> onChange.run());
        return combo;
    }
}
