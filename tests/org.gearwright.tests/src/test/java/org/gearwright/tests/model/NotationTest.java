package org.gearwright.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.Notation;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.junit.jupiter.api.Test;

class NotationTest {
    private static final Notation INCHES = new Notation(LengthUnit.INCH);

    @Test
    void bothEndsOfEveryRangeCanBeTypedAsTheMessageGivesThem() {
        Pattern range = Pattern.compile(".* from (\\S+) to (\\S+) /?in");
        List<Attribute> lengths = Kind.all().stream()
                .flatMap(kind -> Attribute.allOf(kind.create()).stream())
                .filter(attribute -> INCHES.symbol(attribute).endsWith("in"))
                .toList();
        assertTrue(lengths.size() > 50);
        for (Attribute length : lengths) {
            String message = assertThrows(InputException.class, () -> INCHES.stored(length, "1e30"))
                    .getMessage();
            Matcher ends = range.matcher(message);
            assertTrue(ends.matches(), message);
            for (String end : List.of(ends.group(1), ends.group(2))) {
                length.set(INCHES.stored(length, end));
                assertEquals(end, INCHES.text(length), message);
            }
        }
    }

    @Test
    void onlyLengthsAndTheirReciprocalsAreConverted() {
        Model gear = Kind.named("hobbed-gear").create();
        assertEquals("7.62", INCHES.stored(Attribute.named(gear, "faceWidth"), "0,3"));
        assertEquals("0.001", INCHES.stored(Attribute.named(gear, "a"), "0.0254"));
        assertEquals("22", INCHES.stored(Attribute.named(gear, "pressureAngle"), "22"));
        assertThrows(InputException.class, () -> INCHES.stored(Attribute.named(gear, "faceWidth"), "wide"));
    }

    @Test
    void aRuleBetweenTwoLengthsQuotesBothInInches() {
        Model gear = Kind.named("face-gear").create();
        Attribute.named(gear, "innerRadius").set("127");
        Attribute.named(gear, "outerRadius").set("101.6");
        assertEquals(
                "innerRadius is 5 in; it must be less than outerRadius, which is 4 in",
                Validation.problems(gear, INCHES).get(0).message());
    }
}
