package org.gearwright.model.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.gearwright.model.internal.gw.Model;
import org.w3c.dom.Comment;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/**
 * The comments on one element of a file and on all within it. The root's travel in the model, so every copy has them,
 * and they outlive the objects that an edit replaces. Nothing changes them after reading.
 *
 * @param identity by which the element is found again: its tag, and in a list its key or else all its values
 * @param beside those on the line where the element ends; for the root, all that follow it
 * @param last those inside it, after its children
 */
record Comments(
        List<String> identity, List<String> above, List<String> beside, List<Comments> children, List<String> last) {
    private static final String INDENT = "  ";

    /** Gives the model the comments of the XML that it was built from. */
    static void read(Element root, Model model) {
        List<String> above = new ArrayList<>();
        List<String> below = new ArrayList<>();
        List<String> side = above;
        for (Node node = root.getParentNode().getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Comment comment) {
                side.add(markup(comment));
            } else if (node == root) {
                side = below;
            }
        }
        Comments comments = of(root, model, above, below);
        if (comments.all().findAny().isPresent()) {
            model.setComments(comments);
        }
    }

    /** Puts the model's comments into the XML that EMF wrote for it. */
    static byte[] restore(Model model, byte[] xml) {
        if (!(model.getComments() instanceof Comments comments)) {
            return xml;
        }
        String plain = new String(xml, StandardCharsets.UTF_8);
        String body = plain.stripTrailing();
        // EMF starts each tag on a line of its own, and escapes every other '<'.
        Iterator<String> tags = Arrays.asList(body.split("\n *(?=<)")).iterator();
        StringBuilder text = new StringBuilder(tags.next());
        comments.write(model, tags, "\n", text);
        comments.beside.forEach(comment -> text.append('\n').append(comment));
        return text.append(plain.substring(body.length())).toString().getBytes(StandardCharsets.UTF_8);
    }

    private static Comments of(Element element, EObject object, List<String> above, List<String> beside) {
        List<Comments> children = new ArrayList<>();
        Map<String, Integer> counts = new HashMap<>();
        List<String> waiting = new ArrayList<>();
        boolean onChildsLine = false;
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Comment comment) {
                (onChildsLine ? children.get(children.size() - 1).beside : waiting).add(markup(comment));
            } else if (node instanceof Text space && space.getData().contains("\n")) {
                onChildsLine = false;
            } else if (node instanceof Element child) {
                Object held = object.eGet(object.eClass().getEStructuralFeature(child.getTagName()));
                int index = counts.merge(child.getTagName(), 1, Integer::sum) - 1;
                EObject built = (EObject) (held instanceof List<?> list ? list.get(index) : held);
                children.add(of(child, built, waiting, new ArrayList<>()));
                waiting = new ArrayList<>();
                onChildsLine = true;
            }
        }
        return new Comments(identityOf(object), above, beside, children, waiting);
    }

    private static String markup(Comment comment) {
        return "<!--" + comment.getData() + "-->";
    }

    private static List<String> identityOf(EObject object) {
        EReference holder = object.eContainmentFeature();
        if (holder == null) {
            return List.of();
        }
        Optional<String> key = Annotations.detail(holder, "key");
        return Stream.concat(
                        Stream.of(holder.getName()),
                        object.eClass().getEAllAttributes().stream()
                                .filter(value -> holder.isMany()
                                        && key.map(value.getName()::equals).orElse(true))
                                .map(value -> String.valueOf(object.eGet(value))))
                .toList();
    }

    private Stream<String> all() {
        return Stream.of(above.stream(), children.stream().flatMap(Comments::all), last.stream(), beside.stream())
                .flatMap(part -> part);
    }

    /** {@code newLine} ends with the element's indent. */
    private void write(EObject object, Iterator<String> tags, String newLine, StringBuilder text) {
        above.forEach(comment -> text.append(newLine).append(comment));
        String start = tags.next();
        List<EObject> present = object.eContents();
        Map<Comments, EObject> found = find(present);
        Map<EObject, Comments> own = new HashMap<>();
        // The comments of an element that is gone stay behind the one that stood before it, or come first.
        Map<EObject, List<String>> orphans = new HashMap<>();
        EObject previous = object;
        for (Comments child : children) {
            if (found.containsKey(child)) {
                previous = found.get(child);
                own.put(previous, child);
            } else {
                child.all().forEach(orphans.computeIfAbsent(previous, none -> new ArrayList<>())::add);
            }
        }
        StringBuilder inside = new StringBuilder();
        String innerLine = newLine + INDENT;
        appendLines(orphans.getOrDefault(object, List.of()), innerLine, inside);
        for (EObject child : present) {
            Comments comments =
                    own.getOrDefault(child, new Comments(List.of(), List.of(), List.of(), List.of(), List.of()));
            comments.write(child, tags, innerLine, inside);
            comments.beside.forEach(comment -> inside.append(' ').append(comment));
            appendLines(orphans.getOrDefault(child, List.of()), innerLine, inside);
        }
        appendLines(last, innerLine, inside);
        text.append(newLine);
        if (inside.isEmpty()) {
            text.append(start);
        } else if (present.isEmpty()) {
            text.append(start, 0, start.length() - "/>".length()).append('>').append(inside);
            text.append(newLine)
                    .append("</")
                    .append(start.split("[<\\s/]", 3)[1])
                    .append('>');
        } else {
            text.append(start).append(inside).append(newLine).append(tags.next());
        }
    }

    private static void appendLines(List<String> comments, String newLine, StringBuilder text) {
        comments.forEach(comment -> text.append(newLine).append(comment));
    }

    /**
     * The object that each child has become. Those that agree in most leading values pair first, so a machine's error
     * is found by its name and position when its value has changed. In a list, the first value at least must agree.
     */
    private Map<Comments, EObject> find(List<EObject> present) {
        Map<Comments, EObject> found = new IdentityHashMap<>();
        Map<EObject, List<String>> free = new HashMap<>();
        present.forEach(object -> free.put(object, identityOf(object)));
        int longest = free.values().stream().mapToInt(List::size).max().orElse(0);
        for (int length = Math.max(2, longest); length >= 2; length--) {
            Map<List<String>, Queue<EObject>> alike = new HashMap<>();
            for (EObject object : present) {
                if (free.containsKey(object)) {
                    alike.computeIfAbsent(leading(free.get(object), length), none -> new ArrayDeque<>())
                            .add(object);
                }
            }
            for (Comments child : children) {
                Queue<EObject> candidates = alike.get(leading(child.identity, length));
                if (candidates != null && !candidates.isEmpty() && !found.containsKey(child)) {
                    found.put(child, candidates.element());
                    free.remove(candidates.remove());
                }
            }
        }
        return found;
    }

    private static List<String> leading(List<String> identity, int length) {
        return identity.subList(0, Math.min(length, identity.size()));
    }
}
