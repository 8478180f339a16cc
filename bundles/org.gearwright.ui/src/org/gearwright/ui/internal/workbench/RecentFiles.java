package org.gearwright.ui.internal.workbench;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.ContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.gearwright.ui.internal.UserPreferences;
import org.gearwright.ui.internal.Workspace;

/** The menu of the files that were last opened, the latest first. */
public final class RecentFiles extends ContributionItem {
    private static final String KEY = "recentFiles";
    private static final int MOST = 9;

    static void remember(@Nullable IEditorPart editor) {
        if (editor != null && editor.getEditorInput() instanceof IURIEditorInput input && input.getURI() != null) {
            UserPreferences.store()
                    .setValue(
                            KEY,
                            Stream.concat(Stream.of(Path.of(input.getURI())), all())
                                    .distinct()
                                    .limit(MOST)
                                    .map(file -> file.toUri().toString())
                                    .collect(Collectors.joining(" ")));
        }
    }

    private static Stream<Path> all() {
        return Arrays.stream(UserPreferences.store().getString(KEY).split(" "))
                .filter(address -> !address.isEmpty())
                .map(address -> Path.of(URI.create(address)));
    }

    @Override
    public boolean isDynamic() {
        return true;
    }

    @Override
    public boolean isDirty() {
        return true;
    }

    @Override
    public void fill(@Nullable Menu menu, int index) {
        List<Path> files = all().filter(Files::isRegularFile).toList();
        for (int i = 0; i < files.size(); i++) {
            Path file = files.get(i);
            MenuItem item = new MenuItem(menu, SWT.PUSH);
            item.setText(
                    "&" + (i + 1) + " " + (file.getFileName() + "  (" + file.getParent() + ")").replace("&", "&&"));
            item.addListener(SWT.Selection, event -> Workspace.openAll(file.toString()));
        }
        if (files.isEmpty()) {
            MenuItem none = new MenuItem(menu, SWT.PUSH);
            none.setText("None yet");
            none.setEnabled(false);
        }
    }
}
