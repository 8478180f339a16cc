package org.gearwright.base.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Helpers for the wording of messages. */
public final class Texts {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 12;

    private Texts() {}

    /** A user's text in quotes, cut short and without control characters, fit for a one-line message. */
    public static String quoted(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
    }

    /** "a, b and c"; a long list ends with a count of the rest. */
    public static String listed(Collection<?> items) {
        List<String> words = new ArrayList<>(
                items.stream().limit(LONGEST_LIST).map(String::valueOf).toList());
        if (items.size() > LONGEST_LIST) {
            words.add(items.size() - LONGEST_LIST + " more");
        }
        int last = words.size() - 1;
        return last < 1
                ? String.join("", words)
                : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
    }
}
