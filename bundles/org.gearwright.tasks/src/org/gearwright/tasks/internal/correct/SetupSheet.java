package org.gearwright.tasks.internal.correct;

import java.util.List;
import java.util.Locale;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Unit;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.Report;

/** A model's machine settings for the operator, with angles also in minutes and seconds and lengths in inches. */
public final class SetupSheet {
    private static final long SECONDS_PER_TURN = 360 * 3600;

    private SetupSheet() {}

    public static Report.Tabular of(Model model) {
        return new Report.Tabular(
                List.of("Group", "Setting", "Value", "Unit", "On a dial"),
                Attribute.allOf(model).stream()
                        .filter(Attribute::isSettingInUse)
                        .map(setting -> List.of(
                                setting.section(),
                                setting.label(),
                                Decimals.fixed(
                                        setting.number(), Adjustable.of(setting).decimals()),
                                setting.unit().symbol(),
                                onDial(setting)))
                        .toList());
    }

    private static String onDial(Attribute setting) {
        if (setting.unit() == Unit.MILLIMETRE) {
            return Decimals.fixed(setting.number() / LengthUnit.INCH.millimetres(), 5) + " in";
        }
        if (setting.unit() != Unit.DEGREE) {
            return "";
        }
        long seconds = Math.round(Math.abs(setting.number()) * 3600) % SECONDS_PER_TURN;
        return String.format(
                Locale.ROOT,
                "%s%d° %02d′ %02d″",
                setting.number() < 0 && seconds > 0 ? "-" : "",
                seconds / 3600,
                seconds / 60 % 60,
                seconds % 60);
    }
}
