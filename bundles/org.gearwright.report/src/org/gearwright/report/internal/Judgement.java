package org.gearwright.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gearwright.base.internal.Texts;
import org.gearwright.report.internal.drawing.Colour;

/**
 * A sheet's verdict, from which the exit code and the JSON follow too.
 *
 * @param judged whether any value was held to a limit
 * @param failed the names of what is out of tolerance
 * @param unmeasured the names of what has a limit and no value
 * @param remarks whole sentences
 */
public record Judgement(boolean judged, List<String> failed, List<String> unmeasured, List<String> remarks) {
    public static final Judgement NONE = new Judgement(false, List.of(), List.of(), List.of());

    /** What a verdict comes to. */
    public enum State {
        NOT_JUDGED("Not judged"),
        PASSED("Within tolerance"),
        INCOMPLETE("Within tolerance where measured"),
        FAILED("OUT OF TOLERANCE");

        private final String headline;

        State(String headline) {
            this.headline = headline;
        }

        public String headline() {
            return headline;
        }

        Colour colour() {
            return this == FAILED ? Colour.OUT : this == PASSED ? Colour.WITHIN : Colour.INK;
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public State state() {
        if (!failed.isEmpty()) {
            return State.FAILED;
        }
        return !judged ? State.NOT_JUDGED : unmeasured.isEmpty() ? State.PASSED : State.INCOMPLETE;
    }

    /** The verdict on both together. */
    public Judgement and(Judgement other) {
        return new Judgement(
                judged || other.judged,
                joined(failed, other.failed),
                joined(unmeasured, other.unmeasured),
                joined(remarks, other.remarks));
    }

    /** What follows the headline. */
    public String reasons() {
        List<String> sentences = new ArrayList<>();
        if (!failed.isEmpty()) {
            sentences.add(Texts.listed(failed) + ".");
        }
        if (!unmeasured.isEmpty()) {
            sentences.add("Required, but not measured in full: " + Texts.listed(unmeasured) + ".");
        } else if (!judged) {
            sentences.add("No tolerance was applied.");
        }
        sentences.addAll(remarks);
        return String.join(" ", sentences);
    }

    /** For the terminal and the workbench. A printed sheet has it in its title block instead. */
    public Report.Paragraph paragraph() {
        return new Report.Paragraph((state().headline + (failed.isEmpty() ? ". " : ": ") + reasons()).strip());
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
