package org.gearwright.cli.internal.common;

import java.nio.file.Path;
import java.util.Optional;
import org.gearwright.base.internal.InputException;
import org.gearwright.io.internal.InputFile;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.part.Members;
import org.gearwright.tasks.internal.part.PairKind;
import picocli.CommandLine.Option;

/** Lets a command that takes a part take one of a pair's. */
public final class MemberFlag {
    @Option(
            names = "--member",
            paramLabel = "pinion|wheel",
            description = "If the model is a pair: the part to take, in its own frame.")
    private Optional<PairKind.Member> member = Optional.empty();

    public Optional<PairKind.Member> chosen() {
        return member;
    }

    /** For a command that also takes a whole pair. */
    public Model pick(InputFile file) {
        return Members.pick(ModelFiles.read(file), member);
    }

    public Model part(InputFile file) {
        return Members.single(ModelFiles.read(file), member);
    }

    /** For a command whose model is optional. */
    public void requireModel(Optional<Path> model) {
        if (member.isPresent() && model.isEmpty()) {
            throw new InputException("--member needs the model of a pair");
        }
    }
}
