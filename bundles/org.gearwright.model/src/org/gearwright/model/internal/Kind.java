package org.gearwright.model.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.model.internal.gw.Model;

/** A kind of model that can stand at the root of a file. Its code is loaded when it is first used, so that commands start fast. */
public final class Kind {
    private final String name;
    private final String className;
    private final String definitionName;
    private volatile Optional<KindDefinition> loaded = Optional.empty();

    Kind(String name, String className, String definitionName) {
        this.name = name;
        this.className = className;
        this.definitionName = definitionName;
    }

    /** In the order of their names. */
    public static List<Kind> all() {
        return KindIndex.KINDS;
    }

    public static Kind named(String name) {
        return all().stream()
                .filter(kind -> kind.name.equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no kind " + Texts.quoted(name) + "; the kinds are "
                        + String.join(", ", all().stream().map(Kind::name).toList())));
    }

    public static Kind of(Model model) {
        return withRoot(model.eClass().getName()).orElseThrow();
    }

    /** By the name of a file's root element. Its namespace has no say, so that a kind can move to another ecore. */
    static Optional<Kind> withRoot(String localName) {
        return all().stream().filter(kind -> kind.className.equals(localName)).findFirst();
    }

    /** As commands spell it: lower case, with hyphens. */
    public String name() {
        return name;
    }

    public String label() {
        return Annotations.detail(type(), "label").orElseThrow();
    }

    public EClass type() {
        return (EClass) definition().ecore().getEClassifier(className);
    }

    /** The definition, if it has this capability. */
    public <T> Optional<T> as(Class<T> capability) {
        return Optional.of(definition()).filter(capability::isInstance).map(capability::cast);
    }

    public KindDefinition definition() {
        if (loaded.isEmpty()) {
            try {
                loaded = Optional.of((KindDefinition)
                        Class.forName(definitionName).getConstructor().newInstance());
            } catch (ReflectiveOperationException failure) {
                throw new IllegalStateException("The kind " + name + " cannot be loaded", failure);
            }
        }
        return loaded.orElseThrow();
    }

    /** A model with every default written out, so that a later change of default cannot change a saved file. */
    public Model create() {
        Model model = (Model) withChildren(type());
        model.setFormatVersion(Migrations.RELEASED.currentVersion());
        Attribute.allOf(model).forEach(Attribute::setDefault);
        definition().complete(model);
        return model;
    }

    /** With no attribute set. */
    static EObject withChildren(EClass type) {
        EObject object = EcoreUtil.create(type);
        for (EReference child : type.getEAllContainments()) {
            if (!child.isMany()) {
                object.eSet(child, withChildren(child.getEReferenceType()));
            }
        }
        return object;
    }
}
