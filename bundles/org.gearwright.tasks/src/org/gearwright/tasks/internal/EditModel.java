package org.gearwright.tasks.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.io.internal.OutputFiles;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Consequences;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;

/** Creates a model or changes its attributes. Nothing is written unless every value is good. */
public final class EditModel {
    private EditModel() {}

    /** Each assignment is {@code name=value}. */
    public static Model create(Kind kind, Path file, List<String> assignments, boolean replace) {
        if (!replace && Files.exists(file)) {
            throw new InputException(file + ": the file exists; change it with 'set', or replace it with --force");
        }
        return save(kind.create(), file, assignments);
    }

    public static Model change(Path file, List<String> assignments) {
        return save(ModelFiles.read(file), file, assignments);
    }

    private static Model save(Model model, Path file, List<String> assignments) {
        byte[] content;
        try {
            Set<String> assigned = new HashSet<>();
            for (String assignment : assignments.stream()
                    .sorted(Comparator.comparing(text -> !Consequences.comesFirst(text.split("=", 2)[0].strip())))
                    .toList()) {
                String[] sides = assignment.split("=", 2);
                if (sides.length < 2) {
                    throw new InputException(Texts.quoted(assignment) + " is not of the form name=value");
                }
                Attribute attribute = Attribute.named(model, sides[0].strip());
                if (!assigned.add(attribute.name())) {
                    throw new InputException(attribute.name() + " is given twice");
                }
                Consequences.set(model, attribute.name(), sides[1]);
            }
            content = ModelFiles.toBytes(model);
        } catch (InputException fault) {
            throw fault.at(file.toString());
        }
        OutputFiles.write(file, content);
        return model;
    }
}
