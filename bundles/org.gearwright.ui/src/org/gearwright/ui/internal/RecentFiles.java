package org.gearwright.ui.internal;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.ContributionItem;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.navigator.CommonNavigator;

/** The menu of the files that were last opened, the latest first. */
public final class RecentFiles extends ContributionItem {
    private static final String KEY = "recentFiles";
    private static final int MOST = 9;

    /** Notes the files of editors, and those that are opened in the explorer: a job's file gets no editor of its own. */
    public static void watch(IWorkbenchPage page) {
        page.addPartListener(new IPartListener2() {
            @Override
            public void partOpened(@Nullable IWorkbenchPartReference part) {
                if (Objects.requireNonNull(part).getPart(false) instanceof IEditorPart editor
                        && editor.getEditorInput() instanceof IURIEditorInput input
                        && input.getURI() != null) {
                    remember(Path.of(input.getURI()));
                }
            }

            @Override
            public void partInputChanged(@Nullable IWorkbenchPartReference part) {
                partOpened(part);
            }
        });
        if (page.findView(Workspace.EXPLORER) instanceof CommonNavigator explorer) {
            explorer.getCommonViewer().addOpenListener(event -> {
                if (((IStructuredSelection) event.getSelection()).getFirstElement() instanceof IFile file) {
                    remember(file.getLocation().toPath());
                }
            });
        }
    }

    static void remember(Path opened) {
        UserPreferences.store()
                .setValue(
                        KEY,
                        Stream.concat(Stream.of(opened), all())
                                .distinct()
                                .limit(MOST)
                                .map(file -> file.toUri().toString())
                                .collect(Collectors.joining(" ")));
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
