package org.gearwright.cli.internal.common;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gearwright.contact.internal.Backlash;
import org.gearwright.contact.internal.Contact;
import org.gearwright.contact.internal.Edge;
import org.gearwright.contact.internal.GapMap;
import org.gearwright.contact.internal.Touch;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.tasks.internal.contact.ContactResult;

/** One side's unloaded contact, as commands print it. Places are [radius, z] on the wheel. */
public final class ContactJson {
    private static final GridShape EASE_OFF = GridShape.STANDARD;

    private ContactJson() {}

    public static JsonObject of(ContactResult.Running running) {
        JsonObject json = of(running.contact());
        json.add(
                "normal_backlash_mm",
                Json.of(running.backlash().stream()
                        .mapToDouble(Backlash::normal)
                        .findAny()));
        json.add(
                "circumferential_backlash_mm",
                Json.of(running.backlash().stream().mapToDouble(Backlash::arc).findAny()));
        running.vhCheck().ifPresent(check -> {
            JsonObject shifts = new JsonObject();
            shifts.add(
                    "toe_mm",
                    Json.numbers(DoubleStream.of(check.toe().v(), check.toe().h())));
            shifts.add(
                    "heel_mm",
                    Json.numbers(DoubleStream.of(check.heel().v(), check.heel().h())));
            json.add("vh_check", shifts);
        });
        return json;
    }

    public static JsonObject of(Contact contact) {
        List<Touch> path = contact.motion().path();
        DoubleSummaryStatistics radii =
                contact.pattern().stream().mapToDouble(AxialPoint::radius).summaryStatistics();
        JsonObject json = new JsonObject();
        json.addProperty("side", contact.side().key());
        json.addProperty("transmission_error_urad", 1e6 * contact.transmissionError());
        json.add("peak_mm", of(contact.peak()));
        json.addProperty("edge_contact", contact.hasEdgeContact());
        json.add("edges", Json.strings(contact.edges().stream().map(Edge::key).toList()));
        json.add(
                "grazed_edges",
                Json.strings(contact.grazedEdges().stream().map(Edge::key).toList()));
        json.addProperty("line_contact", contact.isLineContact());
        json.add("entry_mm", of(path.get(0).onWheel()));
        json.add("exit_mm", of(path.get(path.size() - 1).onWheel()));
        json.add("pattern_radii_mm", Json.numbers(DoubleStream.of(radii.getMin(), radii.getMax())));
        json.addProperty("pattern_length", contact.patternLength());
        json.add("pattern_centre", Json.numbers(Arrays.stream(contact.patternCentre())));
        json.add("path_mm", Json.array(path.stream().map(touch -> of(touch.onWheel()))));
        json.add(
                "ease_off_um",
                Json.array(IntStream.range(0, EASE_OFF.sections())
                        .mapToObj(section -> Json.array(IntStream.range(0, EASE_OFF.points())
                                .mapToObj(point -> Json.of(DoubleStream.of(1000
                                                * contact.easeOff().gaps()[nodeOf(contact.easeOff(), section, point)])
                                        .filter(Double::isFinite)
                                        .findAny()))))));
        return json;
    }

    private static int nodeOf(GapMap map, int section, int point) {
        GridShape shape = map.points().shape();
        return section * (shape.sections() - 1) / (EASE_OFF.sections() - 1) * shape.points()
                + point * (shape.points() - 1) / (EASE_OFF.points() - 1);
    }

    private static JsonArray of(AxialPoint place) {
        return Json.numbers(DoubleStream.of(place.radius(), place.z()));
    }
}
