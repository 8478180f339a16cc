package org.gearwright.report.internal.drawing;

import java.util.Locale;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/** An sRGB colour, and the product's palette. Red and blue differ in lightness too, for colour-blind readers. */
public record Colour(int red, int green, int blue) {
    public static final Colour WHITE = new Colour(0xff, 0xff, 0xff);
    public static final Colour INK = new Colour(0x1f, 0x29, 0x33);
    public static final Colour MUTED = new Colour(0x66, 0x72, 0x7f);
    public static final Colour RULE = new Colour(0xb9, 0xc2, 0xcb);
    public static final Colour PANEL = new Colour(0xee, 0xf2, 0xf6);
    public static final Colour ACCENT = new Colour(0x1d, 0x4e, 0x89);
    public static final Colour EXTRA_METAL = new Colour(0xc8, 0x40, 0x1e);
    public static final Colour MISSING_METAL = new Colour(0x2b, 0x8c, 0xd9);
    public static final Colour STEEL = new Colour(0xb4, 0xbf, 0xcc);
    public static final Colour BRONZE = new Colour(0xd9, 0xb3, 0x73);
    public static final Colour RUBY = new Colour(0xd6, 0x1f, 0x45);

    public static final Colour OUT = new Colour(0xc4, 0x0d, 0x0d);
    public static final Colour WITHIN = new Colour(0x1e, 0x74, 0x3c);
    public static final Colour BAND = new Colour(0xdc, 0xee, 0xdc);

    public Colour towards(Colour other, double share) {
        IntBinaryOperator mixed = (from, to) -> (int) Math.round(from + share * (to - from));
        return new Colour(
                mixed.applyAsInt(red, other.red),
                mixed.applyAsInt(green, other.green),
                mixed.applyAsInt(blue, other.blue));
    }

    /** Darker below 1, and brighter above. */
    public Colour times(double brightness) {
        IntUnaryOperator lit = channel -> (int) Math.min(255, Math.round(channel * brightness));
        return new Colour(lit.applyAsInt(red), lit.applyAsInt(green), lit.applyAsInt(blue));
    }

    public int rgb() {
        return red << 16 | green << 8 | blue;
    }

    public String hex() {
        return String.format(Locale.ROOT, "#%02x%02x%02x", red, green, blue);
    }
}
