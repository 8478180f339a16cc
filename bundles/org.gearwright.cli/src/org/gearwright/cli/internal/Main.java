package org.gearwright.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.Product;
import org.gearwright.base.internal.Texts;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.cli.internal.bevel.BevelCommands;
import org.gearwright.cli.internal.cam.CamCommands;
import org.gearwright.cli.internal.cylindrical.CylindricalCommands;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code gearwright} command. Every failure becomes one message and an exit code. */
@Command(
        name = "gearwright",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        version = Product.NAME + " " + Product.VERSION,
        description = "Design, make, measure and correct gears. Without a command, opens the workbench.")
public final class Main {
    private static final int UNFIT = 1;
    private static final int BAD_INPUT = 2;
    private static final int SYSTEM_FAILURE = 3;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(arguments, utf8(FileDescriptor.out), utf8(FileDescriptor.err)));
    }

    /** Returns the exit code. */
    public static int run(String[] arguments, PrintWriter out, PrintWriter err) {
        Choice.wordWith(new FlagWording());
        CommandLine commands = new CommandLine(new Main());
        commandsFor(arguments).forEach(commands::addSubcommand);
        commands.addSubcommand(new CommandLine.HelpCommand())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .registerConverter(Double.class, Main::number)
                .registerConverter(Double.TYPE, Main::number)
                .registerConverter(
                        LengthUnit.class,
                        text -> LengthUnit.named(text)
                                .orElseThrow(() -> new CommandLine.TypeConversionException(
                                        Texts.quoted(text) + " is not mm or in")))
                .setParameterExceptionHandler((fault, given) -> {
                    err.println("gearwright: " + fault.getMessage() + "; see '"
                            + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'");
                    return BAD_INPUT;
                })
                .setExecutionExceptionHandler((failure, command, parsed) -> fail(failure, err));
        int code;
        try {
            code = commands.execute(arguments);
        } catch (OutOfMemoryError failure) {
            err.println("gearwright: out of memory; allow more, as in GEARWRIGHT_JAVA_OPTS=-Xmx8g");
            code = SYSTEM_FAILURE;
        }
        if (out.checkError()) {
            err.println("gearwright: the output cannot be written");
            code = SYSTEM_FAILURE;
        }
        err.flush();
        return code;
    }

    private static int fail(Exception failure, PrintWriter err) {
        boolean badInput = failure instanceof InputException || failure instanceof InvalidPathException;
        boolean expected = badInput || failure instanceof UncheckedIOException;
        err.println("gearwright: "
                + (expected ? failure.getMessage() : "internal error (GEARWRIGHT_TRACE=1 shows where): " + failure));
        if (System.getenv("GEARWRIGHT_TRACE") != null) {
            failure.printStackTrace(err);
        }
        return failure instanceof UnfitException ? UNFIT : badInput ? BAD_INPUT : SYSTEM_FAILURE;
    }

    private static Double number(String text) {
        return Decimals.parseTyped(text)
                .orElseThrow(() -> new CommandLine.TypeConversionException(Texts.quoted(text) + " is not a number"));
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
    }

    /** Reading every command's options would take longer than most commands run, so a named one comes alone. */
    private static List<Class<?>> commandsFor(String[] arguments) {
        List<Class<?>> models = List.of(NewCommand.class, SetCommand.class, ShowCommand.class);
        return named(arguments, models).orElseGet(() -> {
            List<Class<?>> all = Stream.of(
                            models,
                            GearCommands.ALL,
                            CylindricalCommands.ALL,
                            BevelCommands.ALL,
                            MachiningCommands.ALL,
                            CamCommands.ALL,
                            ProbingCommands.ALL,
                            CentreCommands.ALL)
                    .<Class<?>>flatMap(List::stream)
                    .toList();
            return named(arguments, all).orElse(all);
        });
    }

    private static Optional<List<Class<?>>> named(String[] arguments, List<Class<?>> commands) {
        return commands.stream()
                .filter(type -> arguments.length > 0
                        && type.getAnnotation(Command.class).name().equals(arguments[0]))
                .findFirst()
                .<List<Class<?>>>map(List::of);
    }
}
