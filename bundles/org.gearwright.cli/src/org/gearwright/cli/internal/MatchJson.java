package org.gearwright.cli.internal;

import com.google.gson.JsonObject;
import java.util.Arrays;
import org.gearwright.cli.internal.common.Json;
import org.gearwright.metrology.internal.RigidMatch;

/** What the commands that match have in common: the help for it, and its motion as JSON. */
final class MatchJson {
    static final String KINDS = "The motion to take out: none, rotation (about the axis), pinned, seen, bounded or six";
    static final String LIMIT = "Of each motion in a bounded match (default: 0.02).";

    private MatchJson() {}

    static JsonObject of(RigidMatch match) {
        JsonObject json = new JsonObject();
        json.add("shift_mm", Json.of(match.shift()));
        json.add("angles_mrad", Json.of(match.angles().times(1000)));
        json.addProperty("removed_percent", 100 * match.removed());
        json.addProperty("condition", match.condition());
        json.add("singular_values", Json.numbers(Arrays.stream(match.singularValues())));
        return json;
    }
}
