package org.gearwright.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gearwright.base.internal.Product;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class LayersTest {
    /** From the bottom up. A bundle is in the first layer whose pattern matches its name. */
    private enum Layer {
        MATHS("base|geometry"),
        DOMAIN("envelope|contact|nc|cam|fiveaxis|metrology|measuring|probing|devices(\\..*)?"),
        DATA("model|io|report"),
        USE_CASES("tasks"),
        AREAS("tasks\\..*"),
        KINDS("kind\\..*"),
        FRONT_ENDS("cli|ui(\\..*)?");

        private final String bundles;

        Layer(String bundles) {
            this.bundles = bundles;
        }

        static Layer of(String packageOrType) {
            return Arrays.stream(values())
                    .filter(layer -> bundleOf(packageOrType).matches(layer.bundles))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(packageOrType + " is in no layer"));
        }
    }

    private static final String OURS = "org.gearwright.";
    private static final Pattern FLAG = Pattern.compile("--[a-z]|[ '(]-o\\b");
    private static final Pattern KIND_OWNED =
            Pattern.compile("org\\.gearwright\\.(?:kind|ui|cli\\.internal)\\.(\\w+)\\b.*");
    private static final List<SourceFile> PRODUCT = new ArrayList<>();

    @BeforeAll
    static void readTheProduct() throws IOException {
        for (Path path : SourceFile.paths()) {
            // That bundle stands in for a part of JFace.
            if (!path.toString().contains("gef.compat")) {
                PRODUCT.add(SourceFile.of(path.getFileName().toString(), Repository.text(path)));
            }
        }
        assertTrue(PRODUCT.stream().mapToInt(source -> source.uses().size()).sum() > 500);
        assertTrue(PRODUCT.stream().mapToInt(source -> source.literals().size()).sum() > 500);
    }

    @Test
    void eachBundleUsesOnlyItsOwnLayerAndThoseBelow() {
        assertEquals(List.of(), wrongUses(PRODUCT, (source, type) -> mayUse(source.packageName(), type)));
    }

    @Test
    void aWrongLayerIsFound() {
        assertFalse(mayUse(OURS + "envelope.internal", OURS + "model.internal.Kind"));
        assertFalse(mayUse(OURS + "metrology.internal", "org.eclipse.emf.ecore.EObject"));
        assertFalse(mayUse(OURS + "tasks.internal", "org.osgi.framework.Bundle"));
        assertFalse(mayUse(OURS + "tasks.internal.part", OURS + "tasks.centre.internal.Drivers"));
        assertFalse(mayUse(OURS + "tasks.probing.internal", OURS + "kind.face.internal.FacePart"));
        assertFalse(mayUse(OURS + "kind.cam.internal", OURS + "ui.cam.internal.MotionPage"));
        assertFalse(mayUse(OURS + "cli.internal", "org.eclipse.swt.SWT"));
        assertFalse(mayUse(OURS + "cli.internal", OURS + "ui.internal.Messages"));
        assertFalse(mayUse(OURS + "ui.internal", OURS + "cli.internal.Main"));
    }

    @Test
    void onlyAKindsOwnCodeUsesIt() {
        assertEquals(List.of(), usesOfOtherKinds(PRODUCT));
    }

    @Test
    void aUseOfAnotherKindIsFound() {
        SourceFile cam = source("kind.cam.internal", "");
        for (String user : List.of(
                "kind.face.internal",
                "ui.design.internal",
                "ui.cylindrical.internal",
                "cli.internal",
                "cli.internal.common")) {
            for (String used :
                    List.of("kind.cam.internal.CamKind", "ui.cam.internal.MotionPage", "cli.internal.cam.CamCommand")) {
                assertEquals(
                        1,
                        usesOfOtherKinds(List.of(cam, source(user, "import " + OURS + used + ";")))
                                .size(),
                        user + " uses " + used);
            }
        }
    }

    @Test
    void noPackageLiesOnACircle() {
        assertEquals(List.of(), circles(PRODUCT));
    }

    @Test
    void aCircleIsFoundWithinABundleAndThroughFullNames() {
        SourceFile first = source("io.internal", "import static org.gearwright.io.internal.b.B.of;");
        SourceFile second =
                source("io.internal.b", "class B { char quote = '\"'; org.gearwright.io.internal\n.c.C field; }");
        assertEquals(
                3,
                circles(List.of(first, second, source("io.internal.c", "import org.gearwright.io.internal.A;")))
                        .size());
        assertEquals(
                List.of(),
                circles(List.of(first, second, source("io.internal.c", "// Unlike org.gearwright.io.internal.A"))));
    }

    @Test
    void nothingBelowTheFrontEndsNamesAFlag() {
        assertEquals(List.of(), flagsBelowTheFrontEnds(PRODUCT));
    }

    @Test
    void aFlagIsFoundInAnyLiteral() {
        for (String code :
                List.of("s = \"give --tool\";", "s = \"a \\\" // --tool\";", "s = \"\"\"\n use 'hob -o'\n\"\"\";")) {
            assertEquals(
                    1,
                    flagsBelowTheFrontEnds(List.of(source("nc.internal", code))).size(),
                    code);
            assertEquals(List.of(), flagsBelowTheFrontEnds(List.of(source("cli.internal", code))), code);
        }
        assertEquals(List.of(), flagsBelowTheFrontEnds(List.of(source("nc.internal", "a[--i] = \"\"; // --tool"))));
    }

    @Test
    void noJavaPackageIsPublic() throws IOException {
        try (Stream<Path> bundles = Files.list(Repository.ROOT.resolve("bundles"))) {
            for (Path bundle : bundles.filter(folder -> Files.isDirectory(folder.resolve("META-INF")))
                    .toList()) {
                Attributes manifest = new Manifest(
                                new ByteArrayInputStream(Files.readAllBytes(bundle.resolve("META-INF/MANIFEST.MF"))))
                        .getMainAttributes();
                assertEquals(Product.VERSION + ".qualifier", manifest.getValue("Bundle-Version"), bundle.toString());
                Stream.ofNullable(manifest.getValue("Export-Package"))
                        .flatMap(exports -> Arrays.stream(exports.split(",")))
                        .forEach(export -> assertTrue(export.matches(".*\\.internal\\b.*;x-internal:=true"), export));
            }
        }
    }

    @Test
    void everyPackageIsNonNullByDefault() throws IOException {
        for (Path folder :
                SourceFile.paths().stream().map(Path::getParent).distinct().toList()) {
            assertTrue(
                    folder.toString().contains("gef.compat")
                            || Repository.text(folder.resolve("package-info.java"))
                                    .contains("@NonNullByDefault"),
                    folder.toString());
        }
    }

    private static SourceFile source(String packageName, String code) {
        return SourceFile.of("Sample.java", "package " + OURS + packageName + ";\n" + code);
    }

    private static List<String> wrongUses(List<SourceFile> sources, BiPredicate<SourceFile, String> allowed) {
        return sources.stream()
                .flatMap(source -> source.uses().stream()
                        .filter(type -> !allowed.test(source, type))
                        .map(type -> source.name() + " uses " + type))
                .toList();
    }

    private static boolean mayUse(String user, String type) {
        Layer layer = Layer.of(user);
        boolean commandLine = bundleOf(user).equals("cli");
        if (type.startsWith(OURS)) {
            return Layer.of(type).compareTo(layer) <= 0
                    && (Layer.of(type) != Layer.FRONT_ENDS
                            || commandLine == bundleOf(type).equals("cli"));
        }
        if (type.matches("org\\.eclipse\\.(january|jdt\\.annotation)\\..*")) {
            return true;
        }
        if (type.startsWith("org.eclipse.emf.")) {
            return layer.compareTo(Layer.DATA) >= 0;
        }
        return !type.matches("org\\.(eclipse|osgi)\\..*") || layer == Layer.FRONT_ENDS && !commandLine;
    }

    /** A kind owns its bundle, its pages and its commands. Main alone may list those commands. */
    private static List<String> usesOfOtherKinds(List<SourceFile> sources) {
        Set<String> kinds = sources.stream()
                .map(SourceFile::packageName)
                .filter(name -> Layer.of(name) == Layer.KINDS)
                .map(LayersTest::ownerOf)
                .collect(Collectors.toSet());
        return wrongUses(
                sources,
                (source, type) -> !kinds.contains(ownerOf(type))
                        || ownerOf(type).equals(ownerOf(source.packageName()))
                        || source.name().equals("Main.java") && type.endsWith("Commands"));
    }

    private static String ownerOf(String packageOrType) {
        Matcher owned = KIND_OWNED.matcher(packageOrType);
        return owned.matches() ? owned.group(1) : "";
    }

    /** Each use from which a way leads back to the user's package. */
    private static List<String> circles(List<SourceFile> sources) {
        Map<String, Set<String>> reached = new HashMap<>();
        for (SourceFile source : sources) {
            source.uses()
                    .forEach(type -> reached.computeIfAbsent(source.packageName(), name -> new HashSet<>())
                            .add(packageOf(type)));
        }
        // Warshall's transitive closure.
        reached.forEach((via, beyond) -> reached.values().stream()
                .filter(targets -> targets.contains(via))
                .forEach(targets -> targets.addAll(List.copyOf(beyond))));
        return wrongUses(
                sources,
                (source, type) -> packageOf(type).equals(source.packageName())
                        || !reached.getOrDefault(packageOf(type), Set.of()).contains(source.packageName()));
    }

    private static List<String> flagsBelowTheFrontEnds(List<SourceFile> sources) {
        return sources.stream()
                .filter(source -> Layer.of(source.packageName()) != Layer.FRONT_ENDS)
                .flatMap(source -> source.literals().stream()
                        .filter(FLAG.asPredicate())
                        .map(literal -> source.name() + ": " + literal))
                .toList();
    }

    private static String packageOf(String type) {
        return type.substring(0, type.lastIndexOf('.'));
    }

    private static String bundleOf(String packageOrType) {
        return packageOrType.substring(OURS.length()).replaceFirst("\\.internal\\b.*", "");
    }
}
