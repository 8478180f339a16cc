package org.gearwright.model.internal;

import java.util.List;
import java.util.function.Consumer;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Product;
import org.gearwright.base.internal.Texts;
import org.w3c.dom.Element;

/**
 * The steps that bring an older file up to today's format. They work on the XML, before EMF sees it, so that they can
 * rename and convert freely.
 *
 * @param steps the first takes format 1 to 2, the second 2 to 3, and so on
 */
public record Migrations(List<Consumer<Element>> steps) {
    /** Adding a step here is what raises the format version. Format 2 only added optional attributes, so its step is empty. */
    public static final Migrations RELEASED = new Migrations(List.of(root -> {}));

    private static final String VERSION = "formatVersion";

    public int currentVersion() {
        return steps.size() + 1;
    }

    void apply(Element root) {
        String written = root.getAttribute(VERSION);
        if (!written.matches("[1-9]\\d{0,8}")) {
            throw new InputException(
                    written.isEmpty()
                            ? VERSION + " is missing"
                            : VERSION + " is " + Texts.quoted(written) + "; it must be a whole number from 1");
        }
        int version = Integer.parseInt(written);
        if (version > currentVersion()) {
            throw new InputException("the file has format " + version + ", which is newer than this " + Product.NAME
                    + " reads (format " + currentVersion() + "); update " + Product.NAME);
        }
        steps.subList(version - 1, steps.size()).forEach(step -> step.accept(root));
        root.setAttribute(VERSION, Integer.toString(currentVersion()));
    }
}
