package org.gearwright.cli.internal.common;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gearwright.envelope.internal.grid.GridIndex;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.metrology.internal.Topography;

/** Builds the JSON that commands print. */
public final class Json {
    private Json() {}

    public static JsonArray array(Stream<? extends JsonElement> elements) {
        JsonArray array = new JsonArray();
        elements.forEachOrdered(array::add);
        return array;
    }

    public static JsonArray strings(List<String> texts) {
        return array(texts.stream().map(JsonPrimitive::new));
    }

    public static JsonArray numbers(DoubleStream values) {
        return array(values.mapToObj(JsonPrimitive::new));
    }

    public static JsonArray of(Vec3 vector) {
        return numbers(DoubleStream.of(vector.x(), vector.y(), vector.z()));
    }

    public static JsonElement of(OptionalDouble value) {
        return value.isPresent() ? new JsonPrimitive(value.getAsDouble()) : JsonNull.INSTANCE;
    }

    public static JsonArray deviations(Topography topography, List<GridIndex> order) {
        return numbers(order.stream().mapToDouble(topography::um));
    }

    public static <T> JsonObject object(List<T> items, Function<T, String> key, Function<T, JsonElement> value) {
        JsonObject object = new JsonObject();
        items.forEach(item -> object.add(key.apply(item), value.apply(item)));
        return object;
    }

    public static String text(JsonObject object) {
        return new GsonBuilder()
                .setPrettyPrinting()
                .serializeNulls()
                .disableHtmlEscaping()
                .create()
                .toJson(object);
    }
}
