package org.gearwright.tasks.internal.part;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.gw.Model;

/** Picks a part from a pair. A flank of a pair is named MEMBER.FLANK, as in "pinion.left". */
public final class Members {
    /** A flank, by the name that its own part has for it. */
    public record PartFlank(Part part, String name) {}

    private Members() {}

    /** The member if one is named, and otherwise the model as it is. */
    public static Model pick(Model model, Optional<PairKind.Member> member) {
        return member.map(named -> pairKind(model)
                        .orElseThrow(() -> new InputException(
                                "the model is a " + Kind.of(model).name() + " and not a pair, so it has no "
                                        + named.key() + "; leave " + Choice.MEMBER.named() + " out"))
                        .member(model, named))
                .orElse(model);
    }

    /** As {@link #pick}, for a task that cannot take a whole pair. */
    public static Model single(Model model, Optional<PairKind.Member> member) {
        if (member.isEmpty() && pairKind(model).isPresent()) {
            throw new InputException("the model is a " + Kind.of(model).name() + ", and this needs one of its parts; "
                    + Choice.MEMBER.asked(PairKind.Member.PINION.key()) + " or "
                    + Choice.MEMBER.named(PairKind.Member.WHEEL.key()));
        }
        return pick(model, member);
    }

    /** Of a part or a pair; none for any other model. */
    public static List<String> flankNames(Model model) {
        if (pairKind(model).isEmpty()) {
            return Part.exists(model) ? Part.of(model).flankNames() : List.of();
        }
        // This pair may have no solution as it stands, and so no members to ask.
        Model sound = Kind.of(model).create();
        return Arrays.stream(PairKind.Member.values())
                .flatMap(member ->
                        flankNames(pick(sound, Optional.of(member))).stream().map(flank -> member.key() + "." + flank))
                .toList();
    }

    /** The one member of a pair that is named apart, or in these names of flanks, or alike in both. */
    public static Optional<PairKind.Member> named(
            Model model, Optional<PairKind.Member> member, Collection<String> flanks) {
        if (pairKind(model).isEmpty()) {
            return member;
        }
        List<PairKind.Member> named = Stream.concat(
                        member.stream(), flanks.stream().flatMap(flank -> inName(flank).stream()))
                .distinct()
                .toList();
        if (named.size() > 1) {
            throw new InputException("both the pinion and the wheel are named; take one at a time");
        }
        return named.stream().findAny();
    }

    private static Optional<PairKind.Member> inName(String name) {
        return Arrays.stream(PairKind.Member.values())
                .filter(each -> name.toLowerCase(Locale.ROOT).startsWith(each.key() + "."))
                .findFirst();
    }

    /** The member may be named apart, or in the flank's name, or alike in both. */
    public static PartFlank flank(Model model, Optional<PairKind.Member> member, String name) {
        String[] words = name.split("\\.", 2);
        Optional<PairKind.Member> inName = inName(name);
        if (pairKind(model).isEmpty() || member.isPresent() && inName.isEmpty()) {
            return new PartFlank(Part.of(pick(model, member)), name);
        }
        if (inName.isEmpty()) {
            throw new InputException("there is no flank " + Texts.quoted(name) + "; a "
                    + Kind.of(model).name() + " has " + Texts.listed(flankNames(model)));
        }
        if (member.isPresent() && !member.equals(inName)) {
            throw new InputException("the flank " + Texts.quoted(name) + " is not the "
                    + member.get().key() + "'s; leave " + Choice.MEMBER.named() + " out");
        }
        return new PartFlank(Part.of(pick(model, inName)), words[1]);
    }

    private static Optional<PairKind> pairKind(Model model) {
        return Kind.of(model).as(PairKind.class);
    }
}
