package org.gearwright.ui.internal.widgets;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.gearwright.io.internal.JobFile;

/** A value of a page that belongs to its job, and can be written down and put back. Files are named from the given folder. */
public interface JobSetting {
    /** A control that has data under this key, and all within it, only changes what is shown. */
    String VIEW_ONLY = "org.gearwright.viewOnly";

    String KEY = "org.gearwright.jobSetting";

    /** Several settings that one control stands for, by their labels. */
    record Group(Map<String, JobSetting> settings) {}

    String text(Path folder);

    /** What enters the text as a user would. Throws if it cannot be taken, so that a job is loaded whole or not at all. */
    Runnable entering(String text, Path folder);

    /** Picking a file may reset other settings, so files are entered first. */
    default boolean isFile() {
        return false;
    }

    /** Those of the named controls, by their names in a job's file. */
    static Map<String, JobSetting> allIn(Control page) {
        Map<String, JobSetting> settings = new LinkedHashMap<>();
        controlsIn(page)
                .forEach(control -> of(control).forEach((label, setting) -> {
                    if (settings.put(JobFile.nameOf(label), setting) != null) {
                        throw new IllegalStateException("Two fields are called " + label);
                    }
                }));
        return settings;
    }

    /** The named controls that may hold a setting. */
    static Stream<Control> controlsIn(Control control) {
        if (control.getData(VIEW_ONLY) != null) {
            return Stream.empty();
        }
        return Stream.concat(
                Stream.of(control).filter(each -> each.getData(Forms.NAME_KEY) != null),
                control instanceof Composite parent
                        ? Arrays.stream(parent.getChildren()).flatMap(JobSetting::controlsIn)
                        : Stream.empty());
    }

    static <T extends Control> T viewOnly(T control) {
        control.setData(VIEW_ONLY, true);
        return control;
    }

    private static Map<String, JobSetting> of(Control control) {
        String label = (String) control.getData(Forms.NAME_KEY);
        if (control.getData(KEY) instanceof Group group) {
            return group.settings;
        }
        if (control.getData(KEY) instanceof JobSetting own) {
            return Map.of(label, own);
        }
        return control instanceof Text
                        || control instanceof Combo
                        || control instanceof Button && (control.getStyle() & SWT.CHECK) != 0
                ? Map.of(label, new FieldSetting(control))
                : Map.of();
    }
}
