package org.gearwright.cli.internal.cylindrical;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.cli.internal.common.Json;
import org.gearwright.cli.internal.common.MemberFlag;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.cli.internal.common.ReportingCommand;
import org.gearwright.io.internal.InputFile;
import org.gearwright.kind.cylindrical.internal.GearModels;
import org.gearwright.metrology.internal.iso.Item;
import org.gearwright.metrology.internal.iso.Standard;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.tasks.internal.inspect.ToleranceSheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gearwright tolerances}. */
@Command(name = "tolerances", description = "List a gear's ISO 1328-1 tolerances for one class.")
final class TolerancesCommand extends ReportingCommand {
    @Parameters(paramLabel = "GEAR", description = "A spur or helical gear.")
    private @Nullable Path file;

    @Option(
            names = "--class",
            required = true,
            paramLabel = "N",
            description = "1 to 11, or 0 to 12 in the 1995 edition.")
    private int toleranceClass;

    @Option(names = "--standard", paramLabel = "NAME", description = "iso1328-2013 (default) or iso1328-1995.")
    private String standard = Standard.ISO1328_2013.key();

    @Mixin
    private MemberFlag member = new MemberFlag();

    @Override
    protected Outcome execute() {
        InputFile input = ModelFiles.open(given(file));
        ToleranceSheet sheet = new ToleranceSheet(
                GearModels.toleranced(GearModels.require(member.part(input))),
                Standard.named(standard),
                toleranceClass);
        JsonObject json = new JsonObject();
        json.addProperty("standard", sheet.standard().key());
        json.addProperty("class", toleranceClass);
        json.add("tolerances_um", Json.object(Item.CLASSED, Item::symbol, item -> new JsonPrimitive(sheet.um(item))));
        return new Outcome(sheet.report(), json).from(List.of(input));
    }
}
