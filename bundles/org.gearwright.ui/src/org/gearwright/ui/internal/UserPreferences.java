package org.gearwright.ui.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.nc.internal.dialect.Dialect;

/** What the user has chosen under Preferences. It is kept in the workspace, and may be read on any thread. */
public final class UserPreferences {
    public static final String OPERATOR = "operator";
    public static final String COMPANY = "company";
    public static final String LOGO = "logo";
    public static final String DIALECT = "dialect";
    public static final String LENGTH_UNIT = "lengthUnit";
    public static final String THEME = "theme";

    private static final ScopedPreferenceStore STORE =
            new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.gearwright.ui");

    private UserPreferences() {}

    public static IPreferenceStore store() {
        return STORE;
    }

    /** Writes them now, and not only when the workbench ends. */
    public static void save() {
        try {
            STORE.save();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure.getMessage(), failure);
        }
    }

    /** Empty if none is given. */
    public static String operator() {
        return STORE.getString(OPERATOR).strip();
    }

    /** Empty if none is given. */
    public static String company() {
        return STORE.getString(COMPANY).strip();
    }

    /** The file may have gone since it was chosen. */
    public static Optional<Path> logo() {
        return Optional.of(STORE.getString(LOGO))
                .filter(name -> !name.isBlank())
                .map(Path::of);
    }

    /** One of {@link Dialect#BUILT_IN}. */
    public static String dialect() {
        String chosen = STORE.getString(DIALECT);
        return Dialect.BUILT_IN.contains(chosen) ? chosen : Dialect.BUILT_IN.get(0);
    }

    /** The unit of the lengths in a model's form. It says nothing about any file. */
    public static LengthUnit lengthUnit() {
        return LengthUnit.named(STORE.getString(LENGTH_UNIT)).orElse(LengthUnit.MILLIMETRE);
    }

    /** Calls the listener after each change of one preference, for as long as the widget lives. */
    public static void onChange(Widget owner, String key, Runnable listener) {
        IPropertyChangeListener filter = event -> {
            if (event.getProperty().equals(key)) {
                listener.run();
            }
        };
        STORE.addPropertyChangeListener(filter);
        owner.addListener(SWT.Dispose, event -> STORE.removePropertyChangeListener(filter));
    }
}
