package org.gearwright.ui.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.gearwright.io.internal.OutputFiles;
import org.osgi.framework.FrameworkUtil;

/** The examples that ship with the product, as a project that the user may change. */
public final class Examples {
    private static final String PROJECT = "Examples";
    private static final String FOLDER = "/examples/";

    private Examples() {}

    /** Copies the files that the project lacks; the user's changes stay. */
    public static void install() throws CoreException, IOException {
        IProject project = Workspace.project(PROJECT);
        for (URL entry :
                Collections.list(FrameworkUtil.getBundle(Examples.class).findEntries(FOLDER, "*.*", true))) {
            Path target = project.getLocation().toPath().resolve(entry.getPath().substring(FOLDER.length()));
            if (!Files.exists(target)) {
                Files.createDirectories(target.getParent());
                try (InputStream content = entry.openStream()) {
                    OutputFiles.write(target, content.readAllBytes());
                }
            }
        }
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
    }

    /** Restores the example if it has been deleted. */
    public static Path file(String name) throws CoreException, IOException {
        install();
        return Workspace.project(PROJECT).getFile(name).getLocation().toPath();
    }
}
