package org.gearwright.io.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Where the content of a file went when an output replaced it. */
public record KeptCopy(Path replaced, Path copy) {
    /** NAME.bak, NAME.2.bak and so on: the first that is free, or that holds the same already. */
    static KeptCopy of(Path file) throws IOException {
        for (int number = 1; ; number++) {
            Path copy = file.resolveSibling(file.getFileName() + (number == 1 ? "" : "." + number) + ".bak");
            if (!Files.exists(copy, LinkOption.NOFOLLOW_LINKS)
                    || Files.isRegularFile(copy, LinkOption.NOFOLLOW_LINKS)
                            && Files.isReadable(copy)
                            && Files.mismatch(file, copy) < 0) {
                return new KeptCopy(file, copy);
            }
        }
    }

    public String message() {
        return replaced + " was replaced; a copy of what it held is kept as " + copy.getFileName();
    }
}
