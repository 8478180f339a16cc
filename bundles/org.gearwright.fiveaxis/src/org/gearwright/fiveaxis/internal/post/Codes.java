package org.gearwright.fiveaxis.internal.post;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.nc.internal.dialect.Dialect;
import org.gearwright.nc.internal.dialect.NcWriter;

/** Writes a dialect's codes, and keeps what the user must be told about them. */
final class Codes {
    private final Dialect dialect;
    private final NcWriter nc;
    private final Map<String, String> warningsByTopic = new LinkedHashMap<>();

    Codes(Dialect dialect, NcWriter nc) {
        this.dialect = dialect;
        this.nc = nc;
    }

    List<String> warnings() {
        return List.copyOf(warningsByTopic.values());
    }

    void write(String key) {
        nc.code(key, Map.of());
    }

    /** For a code without which the program still makes the same part. */
    void writeOrWarn(String key, int line) {
        if (dialect.has(key)) {
            write(key);
        } else {
            warnOnce(key, lacking(key, line) + ", so it is left out");
        }
    }

    String needed(String key, int line) {
        if (!dialect.has(key)) {
            throw new InputException(lacking(key, line));
        }
        return key;
    }

    String lacking(String key, int line) {
        return at(line) + " needs " + key + ", which is empty in the dialect " + dialect.name();
    }

    /** A switch that a file from release 1 lacks. {@code risk} says what happens if its fallback is wrong. */
    boolean relyOn(String key, int line, String risk) {
        if (!dialect.states(key) && !warningsByTopic.containsKey(key)) {
            warnOnce(
                    key,
                    "the dialect " + dialect.name() + " does not state " + key + ", and " + at(line) + " takes it as "
                            + dialect.has(key) + "; " + risk);
        }
        return dialect.has(key);
    }

    void requireAtMost(String key, double value, String what, int line) {
        if (value > dialect.most(key)) {
            throw new InputException(at(line) + " has " + what + " " + Decimals.exact(value) + ", and " + key
                    + " of the dialect " + dialect.name() + " is " + Decimals.exact(dialect.most(key)));
        }
    }

    void warnOnce(String topic, String warning) {
        warningsByTopic.putIfAbsent(topic, warning);
    }

    /** For a warning that many blocks may give. */
    void warnOnce(String topic, Supplier<String> warning) {
        warningsByTopic.computeIfAbsent(topic, unused -> warning.get());
    }

    /** Line 0 stands for what a flag or a generated path asks. */
    static String at(int line) {
        return line > 0 ? "line " + line : "the program";
    }
}
