package org.gearwright.tasks.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.KeptCopy;
import org.gearwright.io.internal.OutputFiles;
import org.gearwright.io.internal.StaleFileException;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;

/** Creates a model or changes its attributes. Nothing is written unless every value is good. */
public final class EditModel {
    /** A try fails only because another program's change got in, so this many can change one file at once. */
    private static final int TRIES = 200;

    /** The model as it was saved, and any copy that was kept of its file. */
    public record Changed(Model model, List<KeptCopy> copies) {}

    private EditModel() {}

    /** Each assignment is {@code name=value}. The file appears when the outputs are committed. */
    public static Model create(Kind kind, Path file, List<String> assignments, boolean replace, OutputFiles outputs) {
        if (!replace) {
            outputs.requireNew(
                    file,
                    "the file exists; change it with " + Choice.EDIT_MODEL.named() + ", or replace it with "
                            + Choice.REPLACE_FILE.named());
        }
        Model model = kind.create();
        outputs.add(file, assigned(model, file, assignments));
        return model;
    }

    /** If another program changes the file meanwhile, the assignments are made again on what that wrote. */
    public static Changed change(Path file, List<String> assignments) {
        for (int tries = 1; ; tries++) {
            InputFile read = ModelFiles.open(file);
            Model model = ModelFiles.read(read);
            try (OutputFiles outputs = new OutputFiles(List.of())) {
                outputs.update(read);
                outputs.add(file, assigned(model, file, assignments));
                return new Changed(model, outputs.commit());
            } catch (StaleFileException overtaken) {
                if (tries == TRIES) {
                    throw overtaken;
                }
            }
        }
    }

    private static byte[] assigned(Model model, Path file, List<String> assignments) {
        try {
            Set<String> assigned = new HashSet<>();
            Map<Attribute, Object> settings = new LinkedHashMap<>();
            for (String assignment : assignments.stream()
                    .sorted(Comparator.comparing(
                            text -> !Kind.of(model).definition().isSetFirst(text.split("=", 2)[0].strip())))
                    .toList()) {
                String[] sides = assignment.split("=", 2);
                if (sides.length < 2) {
                    throw new InputException(Texts.quoted(assignment) + " is not of the form name=value");
                }
                Attribute attribute = Attribute.named(model, sides[0].strip());
                if (!assigned.add(attribute.name())) {
                    throw new InputException(attribute.name() + " is given twice");
                }
                attribute.enter(sides[1]);
                if (attribute.role() != Attribute.Role.DATA) {
                    settings.put(attribute, attribute.value());
                }
                settings.forEach((earlier, value) -> {
                    if (!earlier.value().equals(value)) {
                        throw new InputException(earlier.name() + " and " + attribute.name()
                                + " are one setting, which both flanks share; give them one value");
                    }
                });
            }
            return ModelFiles.toBytes(model);
        } catch (InputException fault) {
            throw fault.at(file.toString());
        }
    }
}
