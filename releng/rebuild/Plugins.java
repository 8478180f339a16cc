import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The product's bundles, and what their manifests let each of them see. */
final class Plugins {
    private final Map<String, Path> jars = new TreeMap<>();
    private final Map<String, Attributes> headers = new TreeMap<>();
    private final Map<String, Set<String>> needs = new TreeMap<>();
    private final Map<String, List<String>> exporters = new TreeMap<>();
    private final Map<String, List<String>> fragments = new TreeMap<>();

    Plugins(Path folder) throws IOException {
        for (String file : Folders.names(folder)) {
            try (JarFile jar = new JarFile(folder.resolve(file).toFile(), false)) {
                Attributes main = jar.getManifest().getMainAttributes();
                String name = main.getValue("Bundle-SymbolicName").split(";")[0].strip();
                jars.put(name, folder.resolve(file));
                headers.put(name, main);
                named(name, "Export-Package").forEach(exported -> add(exporters, exported, name));
                named(name, "Fragment-Host").forEach(host -> add(fragments, host, name));
            }
        }
    }

    private static void add(Map<String, List<String>> lists, String key, String value) {
        lists.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
    }

    boolean has(String name) {
        return jars.containsKey(name);
    }

    Path jar(String name) {
        return jars.get(name);
    }

    /** Later class paths hold this jar in the place of the product's. */
    void replace(String name, Path jar) {
        jars.put(name, jar);
    }

    /** Those of the names that the product has, each after all that it needs. */
    List<String> inOrder(List<String> names) {
        Set<String> seen = new LinkedHashSet<>();
        List<String> order = new ArrayList<>();
        names.stream().filter(this::has).forEach(name -> visit(name, seen, order));
        return order.stream().filter(names::contains).toList();
    }

    /** Also through others, as a class inherits from bundles that its own does not name. */
    Set<String> allBelow(String name) {
        Set<String> seen = new LinkedHashSet<>();
        visit(name, seen, new ArrayList<>());
        seen.remove(name);
        return seen;
    }

    private void visit(String name, Set<String> seen, List<String> order) {
        if (seen.add(name)) {
            needs.computeIfAbsent(name, this::needed).forEach(other -> visit(other, seen, order));
            order.add(name);
        }
    }

    private Set<String> needed(String name) {
        Set<String> direct = required(name);
        named(name, "Import-Package").forEach(imported -> direct.addAll(exporters.getOrDefault(imported, List.of())));
        return direct;
    }

    /** With ecj's access rules, so that what OSGi would not load does not compile. */
    List<String> classPath(String name) {
        Set<String> required = required(name);
        List<String> imported = named(name, "Import-Package");
        List<String> entries = new ArrayList<>();
        for (String other : allBelow(name)) {
            String allowed = named(other, "Export-Package").stream()
                    .filter(exported -> required.contains(other) || imported.contains(exported))
                    .map(exported -> "+" + exported.replace('.', '/') + "/*" + File.pathSeparator)
                    .collect(Collectors.joining());
            String rules = named(name, "Fragment-Host").contains(other) ? "" : "[" + allowed + "-**/*]";
            entries.add(jars.get(other) + rules);
            // SWT's classes are in a fragment, though its host exports them.
            fragments.getOrDefault(other, List.of()).stream()
                    .filter(fragment -> !fragment.equals(name))
                    .forEach(fragment -> entries.add(jars.get(fragment) + rules));
        }
        return entries;
    }

    private Set<String> required(String name) {
        Set<String> required = new LinkedHashSet<>();
        addWithReexports(named(name, "Require-Bundle"), required);
        for (String host : named(name, "Fragment-Host")) {
            addWithReexports(List.of(host), required);
            addWithReexports(named(host, "Require-Bundle"), required);
        }
        return required;
    }

    private void addWithReexports(Collection<String> names, Set<String> found) {
        for (String name : names) {
            if (has(name) && found.add(name)) {
                addWithReexports(
                        names(clauses(name, "Require-Bundle").filter(clause -> clause.contains("reexport"))), found);
            }
        }
    }

    private List<String> named(String bundle, String header) {
        return names(clauses(bundle, header));
    }

    private static List<String> names(Stream<String> clauses) {
        return clauses.map(clause -> clause.split(";")[0].strip()).toList();
    }

    private Stream<String> clauses(String bundle, String header) {
        String value = has(bundle) ? headers.get(bundle).getValue(header) : null;
        // Quoted ranges and lists hold commas too.
        return value == null
                ? Stream.empty()
                : Arrays.stream(value.replace("\"reexport\"", "reexport")
                        .replaceAll("\"[^\"]*\"", "")
                        .split(","));
    }
}
