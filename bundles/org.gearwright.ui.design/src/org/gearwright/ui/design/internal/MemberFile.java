package org.gearwright.ui.design.internal;

import java.util.Optional;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.part.Members;
import org.gearwright.tasks.internal.part.PairKind;

/** One member of a pair as a model of its own, with whatever the pair has solved for it. Its declaration names the member. */
public final class MemberFile implements DerivedFile, IExecutableExtension {
    private PairKind.Member member = PairKind.Member.PINION;

    @Override
    public void setInitializationData(
            @Nullable IConfigurationElement declaration, @Nullable String property, @Nullable Object name) {
        member = PairKind.Member.valueOf(String.valueOf(name));
    }

    @Override
    public boolean appliesTo(Model model) {
        return Kind.of(model).as(PairKind.class).isPresent();
    }

    @Override
    public String label() {
        return "Save " + member.key() + "…";
    }

    @Override
    public String help() {
        return "Saves the " + member.key() + " as a model of its own, to make and measure it";
    }

    @Override
    public String suffix() {
        return "-" + member.key() + ".gw";
    }

    @Override
    public byte[] content(Model model) {
        return ModelFiles.toBytes(Members.pick(model, Optional.of(member)));
    }
}
