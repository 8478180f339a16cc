package org.gearwright.io.internal.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gearwright.base.internal.LengthUnit;

/**
 * A unit that a table's numbers can be in.
 *
 * @param size in millimetres, degrees, millimetres a minute, milliseconds or volts
 */
public record ColumnUnit(Quantity quantity, double size) {
    /** What a number measures, with the units that a message offers and the size past which it is damage. */
    public enum Quantity {
        LENGTH("mm, um, cm, m, in or thou", 1e7),
        ANGLE("deg, rad, mrad, urad, arcmin or arcsec", 1e6),
        SPEED("mm/min, mm/s, m/min or in/min", 1e7),
        TIME("ms, us or s", 1e7),
        SIGNAL("V or mV", 1e9),
        /** Of a section, a point or a tooth. */
        COUNT("no unit", 1e9),
        /** A component of a unit vector, which is the same in every unit of length. */
        DIRECTION("no unit", 1e3);

        final String offered;
        final double largest;

        Quantity(String offered, double largest) {
            this.offered = offered;
            this.largest = largest;
        }
    }

    public static final ColumnUnit MILLIMETRE = new ColumnUnit(Quantity.LENGTH, 1);
    public static final ColumnUnit MICROMETRE = new ColumnUnit(Quantity.LENGTH, 1e-3);
    public static final ColumnUnit INCH = of(LengthUnit.INCH);
    public static final ColumnUnit DEGREE = new ColumnUnit(Quantity.ANGLE, 1);
    public static final ColumnUnit MICRORADIAN = new ColumnUnit(Quantity.ANGLE, Math.toDegrees(1e-6));
    public static final ColumnUnit MILLIMETRE_PER_MINUTE = new ColumnUnit(Quantity.SPEED, 1);
    public static final ColumnUnit MILLISECOND = new ColumnUnit(Quantity.TIME, 1);
    public static final ColumnUnit VOLT = new ColumnUnit(Quantity.SIGNAL, 1);
    public static final ColumnUnit COUNT = new ColumnUnit(Quantity.COUNT, 1);
    public static final ColumnUnit DIRECTION = new ColumnUnit(Quantity.DIRECTION, 1);

    private static final String METRES = "met(re|er)s?";
    private static final String SHAFT = "(crank(shaft)?|cam(shaft)?|ca|kw|nw)";

    /** "grad" alone is left out on purpose: it is a degree in German and a gon in English. Inches "x 1000" are thousandths, as no part is measured in kilo-inches. */
    private static final List<Map.Entry<Pattern, ColumnUnit>> SPELLINGS = List.of(
            spelt("[uμ]m|microns?|(micro|mikro)" + METRES + "|微米", MICROMETRE),
            spelt("nm|nano" + METRES, MILLIMETRE.times(1e-6)),
            spelt("cm|centi" + METRES, MILLIMETRE.times(10)),
            spelt("m|" + METRES, MILLIMETRE.times(1000)),
            spelt("ins|''|′′|”", INCH),
            spelt("mils?|thou(s|sandths?)?((ofan)?(inch|in))?", INCH.times(1e-3)),
            spelt("[x×*]?1000(in|inch(es)?)", INCH.times(1e-3)),
            spelt("[uμ]in(ch)?|microinch(es)?", INCH.times(1e-6)),
            spelt("ft|foot|feet", INCH.times(12)),
            spelt(
                    "(" + SHAFT + "?(deg(ree)?s?|°|度)" + SHAFT
                            + "?|grad(kw|nw)|crank|cam|cad?)(atdc|(from|about)(the)?(nose|peak|tdc))?",
                    DEGREE),
            spelt("rad(ian)?s?", DEGREE.times(Math.toDegrees(1))),
            spelt("mrad|millirad(ian)?s?|mm/m", DEGREE.times(Math.toDegrees(1e-3))),
            spelt("[uμ]rad|microrad(ian)?s?|[uμ]m/m", MICRORADIAN),
            spelt("arcmin(ute)?s?", DEGREE.times(1.0 / 60)),
            spelt("arcsec(ond)?s?", DEGREE.times(1.0 / 3600)),
            spelt("gon", DEGREE.times(0.9)),
            spelt("revs?|turns?", DEGREE.times(360)),
            spelt("mm/min|mmpm", MILLIMETRE_PER_MINUTE),
            spelt("mm/s(ec)?", MILLIMETRE_PER_MINUTE.times(60)),
            spelt("m/min", MILLIMETRE_PER_MINUTE.times(1000)),
            spelt("in(ch)?/min|ipm", MILLIMETRE_PER_MINUTE.times(INCH.size)),
            spelt("ms(ec)?", MILLISECOND),
            spelt("[uμ]s", MILLISECOND.times(1e-3)),
            spelt("s|sec(ond)?s?", MILLISECOND.times(1000)),
            spelt("v|volts?", VOLT),
            spelt("mv|millivolts?", VOLT.times(1e-3)));

    /** "0.001 in", "1/100 mm" and "1e-3 in". */
    private static final Pattern FRACTION =
            Pattern.compile("[x×*]?(?:0?[.,](0{0,5})1|1/1(0{1,6})|(?:1e|10\\^?)[-−]0?([1-6]))(\\D+)");

    /** "in x 0.001" and "in/1000". */
    private static final Pattern FACTOR_LAST = Pattern.compile("(\\D+?)(?:[x×*](\\d.*|[.,].*)|(/10+))");

    public static ColumnUnit of(LengthUnit unit) {
        return new ColumnUnit(Quantity.LENGTH, unit.millimetres());
    }

    /** In any case and spacing. */
    public static Optional<ColumnUnit> named(String written) {
        String text = folded(written).replaceAll("[\\s_]|\\.$", "");
        Matcher last = FACTOR_LAST.matcher(text);
        if (last.matches()) {
            text = (last.group(2) != null ? last.group(2) : "1" + last.group(3)) + last.group(1);
        }
        Matcher fraction = FRACTION.matcher(text);
        if (!fraction.matches()) {
            return plain(text);
        }
        int places = fraction.group(1) != null
                ? fraction.group(1).length() + 1
                : fraction.group(3) != null
                        ? Integer.parseInt(fraction.group(3))
                        : fraction.group(2).length();
        return plain(fraction.group(4)).map(unit -> unit.times(Math.pow(10, -places)));
    }

    /** In lower case, with one character for those that look alike. */
    static String folded(String text) {
        return Normalizer.normalize(text.replace('º', '°').replace('˚', '°'), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT);
    }

    private static Optional<ColumnUnit> plain(String text) {
        return LengthUnit.named(text)
                .map(ColumnUnit::of)
                .or(() -> SPELLINGS.stream()
                        .filter(spelling -> spelling.getKey().matcher(text).matches())
                        .map(Map.Entry::getValue)
                        .findFirst());
    }

    private static Map.Entry<Pattern, ColumnUnit> spelt(String spellings, ColumnUnit unit) {
        return Map.entry(Pattern.compile(spellings), unit);
    }

    private ColumnUnit times(double factor) {
        return new ColumnUnit(quantity, size * factor);
    }
}
