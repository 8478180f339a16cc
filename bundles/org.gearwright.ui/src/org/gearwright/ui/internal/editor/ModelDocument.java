package org.gearwright.ui.internal.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.gearwright.base.internal.InputException;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.OutputFiles;
import org.gearwright.io.internal.StaleFileException;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.ui.internal.Saving;

/** An open model file: the model, its one undo stack, and the results that pages share with views. UI thread only. */
public final class ModelDocument {
    private final BasicCommandStack stack = new BasicCommandStack();
    private final EditingDomain domain =
            new AdapterFactoryEditingDomain(new ReflectiveItemProviderAdapterFactory(), stack);
    private final ListenerList<Runnable> modelListeners = new ListenerList<>();
    private final ListenerList<Runnable> resultListeners = new ListenerList<>();
    private final Map<Class<?>, Object> results = new HashMap<>();
    private final Model model;
    private InputFile onDisk;

    ModelDocument(Path file) {
        onDisk = ModelFiles.open(file);
        model = ModelFiles.read(onDisk);
        stack.addCommandStackListener(event -> modelListeners.forEach(Runnable::run));
    }

    public Path file() {
        return onDisk.path();
    }

    /** The file's name without ".gw". */
    public String baseName() {
        return String.valueOf(file().getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    /** For reading on the UI thread. Change it only through {@link #edit}. */
    public Model model() {
        return model;
    }

    /** A copy that a background job may keep. */
    public Model snapshot() {
        return EcoreUtil.copy(model);
    }

    /** The model as a report should name it: the file, or what it would hold if saved now. */
    public InputFile asInput() {
        return isDirty() ? new InputFile(Path.of(file() + " (not saved)"), ModelFiles.toBytes(model)) : onDisk;
    }

    public CommandStack commandStack() {
        return stack;
    }

    public boolean isDirty() {
        return stack.isSaveNeeded();
    }

    /** Lets the change work on a copy, and takes over what differs as one step that can be undone. */
    public void edit(String label, Consumer<Model> change) {
        Model changed = snapshot();
        change.accept(changed);
        become(label, changed);
    }

    /** Takes over all that differs in another model of the same kind, as one step that can be undone. */
    public void become(String label, Model other) {
        CompoundCommand steps = new CompoundCommand(label);
        addDifferences(model, other, steps);
        if (!steps.isEmpty()) {
            stack.execute(steps);
        }
    }

    /** Calls the listener after every edit, undo and save, for as long as the widget lives. */
    public void onChange(Widget owner, Runnable listener) {
        modelListeners.add(listener);
        owner.addListener(SWT.Dispose, event -> modelListeners.remove(listener));
    }

    /** As {@link #onChange}, but not for a save, which changes no value. */
    public void onEdit(Widget owner, Runnable listener) {
        Model[] seen = {snapshot()};
        onChange(owner, () -> {
            if (!EcoreUtil.equals(seen[0], model)) {
                seen[0] = snapshot();
                listener.run();
            }
        });
    }

    /** Shares a page's latest result with the views, or withdraws it. */
    public <T> void publish(Class<T> type, Optional<T> result) {
        results.remove(type);
        result.ifPresent(value -> results.put(type, value));
        resultListeners.forEach(Runnable::run);
    }

    public <T> Optional<T> result(Class<T> type) {
        return Optional.ofNullable(results.get(type)).map(type::cast);
    }

    ListenerList<Runnable> modelListeners() {
        return modelListeners;
    }

    ListenerList<Runnable> resultListeners() {
        return resultListeners;
    }

    boolean isChangedOnDisk() {
        return Files.exists(file()) && !Arrays.equals(ModelFiles.open(file()).bytes(), onDisk.bytes());
    }

    void reload() {
        InputFile read = ModelFiles.open(file());
        Model changed = ModelFiles.read(read);
        if (changed.eClass() != model.eClass()) {
            throw new InputException(file() + ": the file now holds another kind of model; close it and open it again");
        }
        become("Reload", changed);
        onDisk = read;
        stack.saveIsDone();
    }

    /** Throws a {@link StaleFileException} if another program has changed the file, unless that is to be replaced. */
    void saveTo(Path target, boolean replacesChanges) {
        byte[] content = ModelFiles.toBytes(model);
        try (OutputFiles outputs = new OutputFiles(List.of())) {
            if (!replacesChanges) {
                outputs.update(onDisk);
            }
            outputs.add(target, content);
            Saving.commit(outputs);
        }
        onDisk = new InputFile(target, content);
        stack.saveIsDone();
    }

    private void addDifferences(EObject current, EObject wanted, CompoundCommand steps) {
        for (EStructuralFeature feature : current.eClass().getEAllStructuralFeatures()) {
            Object now = current.eGet(feature);
            Object then = wanted.eGet(feature);
            if (feature instanceof EAttribute) {
                if (!Objects.equals(now, then) || current.eIsSet(feature) != wanted.eIsSet(feature)) {
                    steps.append(new SetCommand(
                            domain, current, feature, wanted.eIsSet(feature) ? then : SetCommand.UNSET_VALUE));
                }
            } else if (feature.isMany()) {
                List<EObject> children = children(then);
                if (!EcoreUtil.equals(children(now), children)) {
                    steps.append(
                            new SetCommand(domain, current, feature, new ArrayList<>(EcoreUtil.copyAll(children))));
                }
            } else {
                addDifferences((EObject) now, (EObject) then, steps);
            }
        }
    }

    private static List<EObject> children(Object list) {
        return ((List<?>) list).stream().map(EObject.class::cast).toList();
    }
}
