import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.spi.ToolProvider;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** The generator, the compiler and the class reader. The first two print their own faults. */
record Tools(Path root, String classPath) {
    boolean generate(String bundle, Path model, Path output) throws IOException, InterruptedException {
        return new ProcessBuilder(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-XX:TieredStopAtLevel=1",
                                "-cp",
                                classPath,
                                root.resolve("releng/emf/GenerateModel.java").toString(),
                                bundle,
                                model.toString(),
                                output.toString())
                        .directory(model.getParent().toFile())
                        .inheritIO()
                        .start()
                        .waitFor()
                == 0;
    }

    boolean compile(List<Path> sources, List<String> libraries, Path output) {
        List<String> path = new ArrayList<>(libraries);
        // The null annotations are not shipped.
        Arrays.stream(classPath.split(File.pathSeparator))
                .filter(jar -> jar.contains("org.eclipse.jdt.annotation"))
                .forEach(path::add);
        List<String> words = new ArrayList<>(List.of("-17", "-g", "-proc:none", "-encoding", "UTF-8"));
        words.addAll(
                List.of("-properties", root.resolve("releng/compiler.prefs").toString()));
        words.add("-err:+forbidden");
        words.addAll(List.of("-d", output.toString(), "-cp", String.join(File.pathSeparator, path)));
        sources.forEach(folder -> words.add(folder.toString()));
        StringWriter said = new StringWriter();
        PrintWriter out = new PrintWriter(said);
        boolean compiled = BatchCompiler.compile(words.toArray(String[]::new), out, out, null);
        if (!compiled) {
            Arrays.stream(said.toString().split("-{10}\\R"))
                    .filter(problem -> !problem.matches("(?s)\\d+\\. (WARNING|INFO) .*"))
                    .forEach(System.err::print);
        }
        return compiled;
    }

    /** All that another bundle's compilation can read from a class: signatures, annotations and constants. */
    static List<String> api(Path jar, String entry) {
        StringWriter said = new StringWriter();
        PrintWriter out = new PrintWriter(said);
        int code =
                ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-v", "jar:" + jar.toUri() + "!/" + entry);
        if (code != 0) {
            throw new IllegalStateException(said.toString());
        }
        List<String> kept = new ArrayList<>();
        int skipBeyond = Integer.MAX_VALUE;
        for (String line : said.toString().lines().toList()) {
            int indent = line.length() - line.stripLeading().length();
            if (indent <= skipBeyond) {
                boolean inner = line.matches(
                        "Classfile .*|(Constant pool|BootstrapMethods|InnerClasses|NestMembers| {4}Code):");
                skipBeyond = inner ? indent : Integer.MAX_VALUE;
                if (!inner && !line.startsWith("  interfaces: ")) {
                    kept.add(line.startsWith("    ConstantValue: ") ? line : line.replaceAll("#\\d+ *", ""));
                }
            }
        }
        return kept;
    }
}
