package org.gearwright.ui.metrology.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescriber;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.io.internal.Encodings;
import org.gearwright.io.internal.points.PointFiles;

/** Tells a grid from other tables by its header, so that it opens as a job. */
public final class GridDescriber implements IContentDescriber {
    private static final int SNIFFED_BYTES = 4096;

    @Override
    public int describe(@Nullable InputStream contents, @Nullable IContentDescription description) throws IOException {
        return PointFiles.startsAsGrid(
                        Encodings.decode(Objects.requireNonNull(contents).readNBytes(SNIFFED_BYTES)))
                ? VALID
                : INVALID;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[0];
    }
}
