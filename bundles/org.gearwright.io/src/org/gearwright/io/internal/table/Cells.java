package org.gearwright.io.internal.table;

import java.text.Normalizer;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gearwright.base.internal.Decimals;

/** The ways in which numbers stand in cells. */
public final class Cells {
    private static final Pattern DIGIT_FIRST =
            Pattern.compile("['+\\-−–.,\\s]*+\\d.*|\\(\\d+[.,]\\d+\\)", Pattern.DOTALL);
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?\\d{1,3}([.,' ])\\d{3}(?:\\1\\d{3}){0,3}(?!\\1)[.,]\\d+");
    private static final Pattern FORTRAN_EXPONENT = Pattern.compile("(?<=\\d)[dD](?=[+-]\\d)");
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#[\\p{Lu}/0_¡¿]+[!?]?|#{3,}|#n/a");

    private Cells() {}

    /** With either decimal mark, in no unit. It serves to tell what a column is; {@link Table} gives its values. */
    public static OptionalDouble number(String cell) {
        String text = plain(cell);
        Matcher grouped = GROUPED.matcher(text);
        return Decimals.parse((grouped.matches() ? text.replace(grouped.group(1), "") : text).replace(',', '.'));
    }

    static boolean isNumber(String cell) {
        return number(cell).isPresent();
    }

    static boolean mayMeanThousands(String cell) {
        return MAYBE_THOUSANDS.matcher(plain(cell)).matches();
    }

    static boolean startsLikeNumber(String cell) {
        return DIGIT_FIRST.matcher(cell).matches();
    }

    static boolean isSpreadsheetError(String cell) {
        return SPREADSHEET_ERROR.matcher(cell).matches();
    }

    private static String plain(String cell) {
        String signed = Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace('–', '-');
        return FORTRAN_EXPONENT
                .matcher(signed.substring(signed.startsWith("'") ? 1 : 0))
                .replaceFirst("E");
    }
}
