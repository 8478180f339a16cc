package org.gearwright.tests.cylindrical;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.io.internal.OutputFiles;
import org.gearwright.kind.cylindrical.internal.GearModels;
import org.gearwright.kind.cylindrical.internal.PairDesign;
import org.gearwright.kind.cylindrical.internal.model.Gear;
import org.gearwright.kind.cylindrical.internal.model.GearPair;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tests.Repository;

/** Models for the tests of cylindrical gears. */
final class Gears {
    private Gears() {}

    /** The assignments are separated by spaces. */
    static Model model(String kind, String assignments) {
        Model model = Kind.named(kind).create();
        for (String assignment : assignments.split(" ")) {
            Attribute.named(model, assignment.split("=")[0]).set(assignment.split("=")[1]);
        }
        return model;
    }

    static Gear gear(String assignments) {
        return (Gear) model("gear", assignments);
    }

    static GearBody body(String assignments) {
        return GearModels.body(gear(assignments));
    }

    static PairDesign pair(String assignments) {
        return PairDesign.of((GearPair) model("gear-pair", assignments));
    }

    static Path file(Path folder, String kind, String assignments) {
        Path file = folder.resolve(kind + "-" + Integer.toHexString(assignments.hashCode()) + ".gw");
        OutputFiles.write(file, ModelFiles.toBytes(model(kind, assignments)));
        return file;
    }

    static Path example(String name) {
        return Repository.example("cylindrical/" + name);
    }

    static double involute(double angle) {
        return Math.tan(angle) - angle;
    }

    static double[] numbers(JsonElement array) {
        return array.getAsJsonArray().asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
    }
}
