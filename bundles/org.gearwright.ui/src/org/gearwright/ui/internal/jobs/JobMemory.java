package org.gearwright.ui.internal.jobs;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.JobFile;
import org.osgi.framework.FrameworkUtil;

/** Each page's settings as they were left, kept in the workspace from one start to the next. */
public final class JobMemory {
    /** The job's own file, if it has one, is kept among the settings under this name. */
    static final String SAVED_AS = "saved-as";

    private JobMemory() {}

    /** Files are named from the subject's folder. */
    static Optional<JobFile> recall(String kind, Path subject) {
        return Optional.of(fileOf(kind, subject)).filter(Files::exists).map(JobFile::read);
    }

    static void keep(JobFile job) {
        Path file = fileOf(job.kind(), job.subject());
        try {
            Files.createDirectories(folder());
            Path draft = Files.write(Files.createTempFile(folder(), "draft", ""), job.toBytes(folder()));
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException failure) {
            ILog.of(JobMemory.class).error("The settings of " + job.subject() + " cannot be remembered", failure);
        }
    }

    /** Saved jobs stay. */
    public static void forgetAll() {
        Arrays.stream(Objects.requireNonNullElse(folder().toFile().listFiles(), new File[0]))
                .forEach(File::delete);
    }

    private static Path fileOf(String kind, Path subject) {
        return folder().resolve(
                        InputFile.sha256((kind + " " + subject).getBytes(StandardCharsets.UTF_8)) + JobFile.ENDING);
    }

    private static Path folder() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(JobMemory.class))
                .toPath()
                .resolve("jobs");
    }
}
