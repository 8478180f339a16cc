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
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Product;
import org.junit.jupiter.api.Test;

class LayersTest {
    private static final List<List<String>> ROWS = List.of(
            List.of("base", "geometry"),
            List.of("envelope", "nc", "cam", "fiveaxis", "metrology", "devices", "measuring", "probing"),
            List.of("model", "io", "report"),
            List.of("tasks"),
            List.of("cli", "ui", "gef"));
    private static final int DATA_ROW = 2;
    private static final int FRONT_END_ROW = 4;
    private static final Pattern IMPORT = Pattern.compile("^import (?:static )?([\\w.]+);", Pattern.MULTILINE);

    @Test
    void eachBundleUsesOnlyItsOwnRowAndThoseAbove() throws IOException {
        List<String> faults = new ArrayList<>();
        int imports = 0;
        for (Path source : sources()) {
            String bundle = Repository.ROOT.relativize(source).getName(1).toString();
            for (MatchResult used :
                    IMPORT.matcher(Repository.text(source)).results().toList()) {
                imports++;
                if (!mayUse(bundle, used.group(1))) {
                    faults.add(source.getFileName() + " uses " + used.group(1));
                }
            }
        }
        assertTrue(imports > 500);
        assertEquals(List.of(), faults);
    }

    @Test
    void theRuleItselfRejectsWrongUses() {
        assertFalse(mayUse("org.gearwright.envelope", "org.gearwright.model.internal.Kind"));
        assertFalse(mayUse("org.gearwright.metrology", "org.eclipse.emf.ecore.EObject"));
        assertFalse(mayUse("org.gearwright.tasks", "org.osgi.framework.Bundle"));
        assertFalse(mayUse("org.gearwright.cli", "org.eclipse.swt.SWT"));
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
        for (Path folder : sources().stream().map(Path::getParent).distinct().toList()) {
            assertTrue(
                    folder.toString().contains("gef.compat")
                            || Repository.text(folder.resolve("package-info.java"))
                                    .contains("@NonNullByDefault"),
                    folder.toString());
        }
    }

    private static boolean mayUse(String bundle, String type) {
        int row = rowOf(bundle);
        if (type.startsWith("org.gearwright.")) {
            return rowOf(type) <= row && !(bundle.endsWith(".cli") && type.startsWith("org.gearwright.ui"));
        }
        if (type.matches("org\\.eclipse\\.(january|jdt\\.annotation)\\..*")) {
            return true;
        }
        if (type.startsWith("org.eclipse.emf.")) {
            return row >= DATA_ROW;
        }
        return !type.matches("org\\.(eclipse|osgi)\\..*") || row == FRONT_END_ROW && !bundle.endsWith(".cli");
    }

    private static int rowOf(String name) {
        return IntStream.range(0, ROWS.size())
                .filter(row -> ROWS.get(row).contains(name.split("\\.")[2]))
                .findFirst()
                .orElseThrow();
    }

    private static List<Path> sources() throws IOException {
        try (Stream<Path> files = Files.walk(Repository.ROOT.resolve("bundles"))) {
            return files.filter(file -> file.toString().endsWith(".java")
                            && Repository.ROOT
                                    .relativize(file)
                                    .getName(2)
                                    .toString()
                                    .equals("src"))
                    .toList();
        }
    }
}
