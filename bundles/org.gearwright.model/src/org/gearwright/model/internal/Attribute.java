package org.gearwright.model.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.model.internal.gw.Model;

/**
 * One value of one model, with all that the ecore declares about it. Forms, commands and validation work from this.
 *
 * @param name as commands spell it, such as "concave.tilt"
 */
public record Attribute(String name, EObject owner, EAttribute feature) {
    private static final int SHOWN_DECIMALS = 7;
    private static final int LONGEST_TEXT = 100_000;

    /** What a correction may do with an attribute. */
    public enum Role {
        DATA,
        /** A setting that is corrected unless it is locked. */
        USUAL_SETTING,
        /** A setting that is corrected only on request. */
        EXTRA_SETTING
    }

    /** The model's attributes in the ecore's order. */
    public static List<Attribute> allOf(Model model) {
        List<Attribute> attributes = new ArrayList<>();
        collect(model, "", attributes);
        return attributes;
    }

    /** Finds an attribute in any letter case. */
    public static Attribute named(Model model, String name) {
        List<Attribute> all = allOf(model);
        return all.stream()
                .filter(attribute -> attribute.name.equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> {
                    List<String> near = all.stream()
                            .filter(attribute -> attribute.feature.getName().equalsIgnoreCase(name))
                            .map(Attribute::name)
                            .toList();
                    return new InputException("a " + Kind.of(model).name() + " has no attribute " + Texts.quoted(name)
                            + "; "
                            + (near.isEmpty()
                                    ? "it has "
                                            + all.stream().map(Attribute::name).collect(Collectors.joining(", "))
                                    : "write " + String.join(" or ", near)));
                });
    }

    private static void collect(EObject owner, String prefix, List<Attribute> attributes) {
        for (EStructuralFeature feature : owner.eClass().getEAllStructuralFeatures()) {
            if (feature instanceof EAttribute attribute
                    && Annotations.detail(feature, "label").isPresent()) {
                attributes.add(new Attribute(prefix + feature.getName(), owner, attribute));
            } else if (owner.eGet(feature) instanceof EObject child && feature instanceof EReference) {
                collect(child, prefix + feature.getName() + ".", attributes);
            } else if (owner.eGet(feature) instanceof List<?> children
                    && Annotations.detail(feature, "key").isPresent()) {
                children.stream()
                        .map(EObject.class::cast)
                        .forEach(child -> collect(child, prefix + keyOf(child) + ".", attributes));
            }
        }
    }

    /** What names an element of a list, such as an axis's letter; empty for any other object. */
    private static String keyOf(EObject element) {
        return Optional.ofNullable(element.eContainmentFeature())
                .flatMap(holder -> Annotations.detail(holder, "key"))
                .map(key -> String.valueOf(element.eGet(element.eClass().getEStructuralFeature(key))))
                .orElse("");
    }

    public String label() {
        return detail("label").orElseThrow();
    }

    public String help() {
        return detail("help").orElse("");
    }

    /** The heading that forms and listings put it under. */
    public String section() {
        EReference holder = owner.eContainmentFeature();
        return detail("section")
                .or(() -> holder == null
                        ? Optional.empty()
                        : Annotations.detail(holder, "label").map(label -> (label + " " + keyOf(owner)).strip()))
                .orElse("General");
    }

    public Unit unit() {
        return Unit.withKey(detail("unit").orElse(""));
    }

    public Role role() {
        return detail("setting")
                .map(role -> role.equals("usual") ? Role.USUAL_SETTING : Role.EXTRA_SETTING)
                .orElse(Role.DATA);
    }

    /** The other attribute's value, such as "solveFor=backlash", that now leaves this one without effect. */
    public Optional<String> unusedBecause() {
        Optional<String> reason = detail("unusedWhen").flatMap(rule -> holding(rule, name));
        // A rule on a group, such as the settings of one cutting method, covers all that is in it.
        String path = name;
        for (EObject group = owner; reason.isEmpty() && group.eContainer() != null; group = group.eContainer()) {
            String groupName = parentOf(path);
            reason = Annotations.detail(group.eContainmentFeature(), "unusedWhen")
                    .flatMap(rule -> holding(rule, groupName));
            path = groupName;
        }
        return reason;
    }

    /** A rule is "other=a|b", where a leading dot names a sibling of what it stands on. */
    private Optional<String> holding(String rule, String standsOn) {
        String[] sides = rule.split("=");
        Attribute deciding = named(
                model(),
                sides[0].startsWith(".") ? (parentOf(standsOn) + sides[0]).replaceFirst("^\\.", "") : sides[0]);
        return Arrays.stream(sides[1].split("\\|"))
                .filter(deciding.text()::equals)
                .findAny()
                .map(word -> deciding.name() + "=" + word);
    }

    private static String parentOf(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('.')));
    }

    /** Whether a machine now cuts with it. */
    public boolean isSettingInUse() {
        return role() != Role.DATA && unusedBecause().isEmpty();
    }

    /** The change of a setting that matters as much as a millimetre, where its unit does not tell. */
    public OptionalDouble correctionScale() {
        return detail("scale").stream().mapToDouble(Double::parseDouble).findAny();
    }

    /** The words that it may be; empty for numbers and free text. */
    public List<String> choices() {
        if (feature.getEType() == EcorePackage.Literals.EBOOLEAN) {
            return List.of("false", "true");
        }
        return feature.getEType() instanceof EEnum words
                ? words.getELiterals().stream().map(EEnumLiteral::getLiteral).toList()
                : List.of();
    }

    public boolean isNumber() {
        return value() instanceof Number;
    }

    public Object value() {
        return owner.eGet(feature);
    }

    /** In the attribute's own unit. */
    public double number() {
        return ((Number) value()).doubleValue();
    }

    /** The low end of a number's range. */
    double least() {
        return Double.parseDouble(detail("min").orElseThrow());
    }

    double most() {
        return Double.parseDouble(detail("max").orElseThrow());
    }

    /** For an attribute that may be without a value, what that means, such as "not known". */
    public Optional<String> whenAbsent() {
        return detail("absent");
    }

    /** If so, {@link #value} means nothing. */
    public boolean isAbsent() {
        return !owner.eIsSet(feature) && whenAbsent().isPresent();
    }

    /** For people: numbers are rounded. Empty if it is absent. */
    public String text() {
        if (isAbsent()) {
            return "";
        }
        return isNumber()
                ? Decimals.upTo(number(), unit() == Unit.PER_MILLIMETRE ? 2 * SHOWN_DECIMALS : SHOWN_DECIMALS)
                : value().toString();
    }

    /** Sets a typed value, or throws with the attribute's name and leaves the model as it was. */
    public void set(String text) {
        if (isClearedBy(text)) {
            owner.eUnset(feature);
        } else {
            owner.eSet(feature, parse(text));
        }
    }

    /** Sets it as every command and form does, with what follows from that for the other attributes. */
    public void enter(String text) {
        Object before = value();
        set(text);
        Kind.of(model()).definition().follow(model(), this, before);
    }

    /** Whether this is the empty text that takes away the value of an attribute that may have none. */
    public boolean isClearedBy(String text) {
        return text.isBlank() && whenAbsent().isPresent();
    }

    /** The value that a typed text means, checked against the attribute's range. */
    public Object parse(String text) {
        if (isNumber()) {
            return parseNumber(text);
        }
        if (choices().isEmpty()) {
            if (text.length() > LONGEST_TEXT || !text.codePoints().allMatch(Attribute::isPrintable)) {
                throw new InputException(
                        name + " must be one line of text, of at most " + LONGEST_TEXT + " characters");
            }
            return text;
        }
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (!choices().contains(word)) {
            throw new InputException(
                    name + " is " + Texts.quoted(text) + "; it must be " + String.join(" or ", choices()));
        }
        return EcoreUtil.createFromString(feature.getEAttributeType(), word);
    }

    void setDefault() {
        set(detail("default").orElse(whenAbsent().isPresent() ? "" : feature.getDefaultValueLiteral()));
    }

    private Object parseNumber(String text) {
        double number = Decimals.parseTyped(text)
                .orElseThrow(() -> new InputException(name + " is " + Texts.quoted(text) + ", which is not a number"));
        String least = detail("min").orElseThrow();
        String most = detail("max").orElseThrow();
        boolean whole = value() instanceof Integer;
        if (number < Double.parseDouble(least)
                || number > Double.parseDouble(most)
                || whole && number != Math.rint(number)) {
            throw new InputException((name + " is " + Texts.quoted(text) + "; it must be "
                            + (whole ? "a whole number " : "") + "from " + least + " to " + most + " " + unit().key())
                    .strip());
        }
        return whole ? (Object) (int) number : (Object) number;
    }

    private static boolean isPrintable(int codePoint) {
        return !Character.isISOControl(codePoint)
                && Character.getType(codePoint) != Character.SURROGATE
                && codePoint != 0xFFFE
                && codePoint != 0xFFFF;
    }

    private Model model() {
        return (Model) EcoreUtil.getRootContainer(owner);
    }

    /** The reference that holds the owner may override a detail, under "attribute.key". */
    private Optional<String> detail(String key) {
        return Optional.ofNullable(owner.eContainmentFeature())
                .flatMap(holder -> Annotations.detail(holder, feature.getName() + "." + key))
                .or(() -> Annotations.detail(feature, key));
    }
}
