import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Brings the jars in .build/product up to date without Tycho. Arguments: the checkout, and the class path of ecj and of
 * EMF's generator. Exits 1 on a fault in the source, and 4 if the change needs Maven; the product is then untouched.
 */
public final class Rebuild {
    private static final int NEEDS_MAVEN = 4;
    private static final Pattern IN_BUNDLE =
            Pattern.compile("bundles/([^/]+)/(?!(?:META-INF/MANIFEST\\.MF|build\\.properties|pom\\.xml)$)(.+)");

    private final Path root;
    private final Path build;
    private final Path product;
    private final Plugins plugins;
    private final Tools tools;

    private Rebuild(Path root, String toolPath) throws IOException {
        this.root = root;
        build = root.resolve(".build");
        product = build.resolve("product");
        plugins = new Plugins(product.resolve("plugins"));
        tools = new Tools(root, toolPath);
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        System.exit(new Rebuild(Path.of(args[0]), args[1]).run());
    }

    private int run() throws IOException, InterruptedException {
        Map<String, Set<String>> edits = new TreeMap<>();
        for (String path : changedPaths()) {
            Matcher parts = IN_BUNDLE.matcher(path);
            if (!parts.matches() || !plugins.has(parts.group(1))) {
                return NEEDS_MAVEN;
            }
            edits.computeIfAbsent(parts.group(1), name -> new TreeSet<>()).add(parts.group(2));
        }
        Folders.delete(build.resolve("rebuild"));
        Set<String> newApi = new HashSet<>();
        Set<String> newModel = new HashSet<>();
        Map<String, Bundle> staged = new LinkedHashMap<>();
        for (String name : plugins.inOrder(Folders.names(root.resolve("bundles")))) {
            Set<String> edited = edits.getOrDefault(name, Set.of());
            Set<String> below = plugins.allBelow(name);
            Bundle bundle = new Bundle(root.resolve("bundles").resolve(name), plugins.jar(name), build);
            if (edited.stream().anyMatch(path -> path.startsWith("model/"))) {
                newModel.add(name);
            }
            boolean generate = bundle.hasModel()
                    && (newModel.contains(name) || below.stream().anyMatch(newModel::contains));
            boolean compile = generate
                    || below.stream().anyMatch(newApi::contains)
                    || edited.stream().anyMatch(path -> path.endsWith(".java"));
            if (!compile && edited.isEmpty()) {
                continue;
            }
            System.err.println("Rebuilding " + name + ".");
            bundle.takeResources(edited);
            if (compile && !bundle.compile(tools, plugins.classPath(name), generate)) {
                return 1;
            }
            plugins.replace(name, bundle.pack());
            staged.put(name, bundle);
            if (compile && bundle.apiChanged()) {
                newApi.add(name);
            }
        }
        install(List.copyOf(staged.values()), !newApi.isEmpty());
        return 0;
    }

    /** The files that were added, removed or edited. A line of the lists is a checksum, a size and a path. */
    private List<String> changedPaths() throws IOException {
        Set<String> built = Set.copyOf(Files.readAllLines(product.resolve("sources")));
        Set<String> now = Set.copyOf(Files.readAllLines(build.resolve("sources")));
        List<String> lines = new ArrayList<>(built);
        lines.addAll(now);
        return lines.stream()
                .filter(line -> built.contains(line) != now.contains(line))
                .map(line -> line.split(" ", 3)[2])
                .toList();
    }

    private void install(List<Bundle> bundles, boolean newApi) throws IOException {
        // If this is cut short, the missing list makes the next run build afresh.
        Files.delete(product.resolve("sources"));
        if (newApi) {
            Files.deleteIfExists(build.resolve("tests/current"));
        }
        for (Bundle bundle : bundles) {
            bundle.install();
        }
        // The jars keep their versions, so OSGi would trust what it has cached of them, such as each plugin.xml.
        Folders.delete(product.resolve("configuration/org.eclipse.osgi"));
        Folders.delete(product.resolve("configuration/org.eclipse.core.runtime"));
        // The product's launcher renews its class archive when this file is the newer.
        product.resolve("cli-bundles.txt").toFile().setLastModified(System.currentTimeMillis());
        Path list =
                Files.copy(build.resolve("sources"), build.resolve("sources.new"), StandardCopyOption.REPLACE_EXISTING);
        Files.move(list, product.resolve("sources"), StandardCopyOption.ATOMIC_MOVE);
    }
}
