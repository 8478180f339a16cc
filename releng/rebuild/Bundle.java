import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** The next jar of one bundle. It starts as the one in the product, so it keeps what Tycho added. */
final class Bundle {
    private static final String GENERATED = "src-gen";

    private final Path folder;
    private final Path installed;
    private final Path scratch;
    private final Path keptGenerated;
    private final Properties build = new Properties();
    private final Map<String, byte[]> before = new LinkedHashMap<>();
    private final Map<String, byte[]> entries = new LinkedHashMap<>();

    Bundle(Path folder, Path installed, Path work) {
        this.folder = folder;
        this.installed = installed;
        scratch = work.resolve("rebuild").resolve(folder.getFileName());
        // Not the bundle's own src-gen, which any run of Maven may have made from another state of the model.
        keptGenerated = work.resolve("generated").resolve(folder.getFileName());
    }

    boolean hasModel() {
        return Files.isDirectory(folder.resolve("model"));
    }

    /** Reads the jar, then puts in or takes out those of the edited files that build.properties ships. */
    void takeResources(Set<String> edited) throws IOException {
        try (InputStream in = Files.newInputStream(folder.resolve("build.properties"));
                ZipFile jar = new ZipFile(installed.toFile())) {
            build.load(in);
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (!entry.isDirectory()) {
                    before.put(entry.getName(), jar.getInputStream(entry).readAllBytes());
                }
            }
        }
        entries.putAll(before);
        for (String path : edited) {
            if (matches("bin.includes", path) && !matches("bin.excludes", path)) {
                take(path, path);
            }
            for (String source : listed("source..")) {
                if (Path.of(path).startsWith(source) && !path.endsWith(".java")) {
                    take(Path.of(source).relativize(Path.of(path)).toString(), path);
                }
            }
        }
    }

    private void take(String entry, String path) throws IOException {
        if (Files.exists(folder.resolve(path))) {
            entries.put(entry, Files.readAllBytes(folder.resolve(path)));
        } else {
            entries.remove(entry);
        }
    }

    private boolean matches(String key, String path) {
        return listed(key).stream()
                .map(pattern -> "glob:" + (pattern.endsWith("/") ? pattern + "**" : pattern))
                .anyMatch(glob -> folder.getFileSystem().getPathMatcher(glob).matches(Path.of(path)));
    }

    private List<String> listed(String key) {
        return Arrays.stream(build.getProperty(key, "").split(","))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    boolean compile(Tools tools, List<String> classPath, boolean modelChanged)
            throws IOException, InterruptedException {
        Path generated = keptGenerated;
        if (modelChanged || hasModel() && !Files.exists(generated)) {
            if (!tools.generate(folder.getFileName().toString(), folder.resolve("model"), scratch)) {
                return false;
            }
            generated = scratch.resolve(GENERATED);
            // EMF loads a large package from a copy of its ecore.
            Map<String, byte[]> resources = Folders.read(generated);
            resources.keySet().removeIf(name -> name.endsWith(".java"));
            entries.putAll(resources);
        }
        List<Path> sources = new ArrayList<>();
        for (String source : listed("source..")) {
            sources.add(Path.of(source).endsWith(GENERATED) ? generated : folder.resolve(source));
        }
        sources.removeIf(source -> !Files.isDirectory(source));
        Path classes = Files.createDirectories(scratch.resolve("classes"));
        if (!tools.compile(sources, classPath, classes)) {
            return false;
        }
        entries.keySet().removeIf(name -> name.endsWith(".class"));
        entries.putAll(Folders.read(classes));
        return true;
    }

    Path pack() throws IOException {
        Files.createDirectories(scratch);
        Set<String> folders = new HashSet<>();
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(staged())))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                String name = entry.getKey();
                for (int end = name.indexOf('/'); end >= 0; end = name.indexOf('/', end + 1)) {
                    if (folders.add(name.substring(0, end))) {
                        out.putNextEntry(new ZipEntry(name.substring(0, end + 1)));
                    }
                }
                out.putNextEntry(new ZipEntry(name));
                out.write(entry.getValue());
            }
        }
        return staged();
    }

    /** Whether the bundles above must be compiled again. Call it after {@link #pack}. */
    boolean apiChanged() {
        Set<String> names = namedClasses(entries);
        return !names.equals(namedClasses(before))
                || names.stream()
                        .filter(name -> !Arrays.equals(before.get(name), entries.get(name)))
                        .anyMatch(name -> !Tools.api(installed, name).equals(Tools.api(staged(), name)));
    }

    private static Set<String> namedClasses(Map<String, byte[]> files) {
        return files.keySet().stream()
                .filter(name -> name.endsWith(".class") && !name.matches(".*\\$\\d.*"))
                .collect(Collectors.toSet());
    }

    void install() throws IOException {
        if (Files.exists(scratch.resolve(GENERATED))) {
            Folders.replace(keptGenerated, scratch.resolve(GENERATED));
            Folders.replace(folder.resolve(GENERATED), keptGenerated);
        }
        Files.move(staged(), installed, StandardCopyOption.ATOMIC_MOVE);
    }

    private Path staged() {
        return scratch.resolve("bundle.jar");
    }
}
