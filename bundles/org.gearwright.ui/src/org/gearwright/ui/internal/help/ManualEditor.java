package org.gearwright.ui.internal.help;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PartInitException;
import org.gearwright.base.internal.InputException;
import org.gearwright.ui.internal.FilelessEditor;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.widgets.Forms;

/** The manual, beside its contents. */
public final class ManualEditor extends FilelessEditor {
    private static final String ID = "org.gearwright.ui.manual";

    private Optional<Panel> panel = Optional.empty();

    public static void open(String address) throws PartInitException {
        if (open(ID, "Manual") instanceof ManualEditor editor) {
            editor.panel.orElseThrow().goTo(address);
        }
    }

    @Override
    public void createPartControl(@Nullable Composite parent) {
        panel = Optional.of(new Panel(Objects.requireNonNull(parent)));
    }

    @Override
    public void setFocus() {
        panel.ifPresent(shown -> shown.text.control().setFocus());
    }

    /** The editor's controls. */
    private static final class Panel {
        private final Deque<String> visited = new ArrayDeque<>();
        private final Button back;
        private final Tree contents;
        private final ManualText text;

        Panel(Composite parent) {
            SashForm sides = new SashForm(parent, SWT.HORIZONTAL);
            Composite left = new Composite(sides, SWT.NONE);
            GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(left);
            back = Forms.button(left, "Back", () -> {
                visited.pop();
                goTo(visited.pop());
            });
            Forms.wide().applyTo(back);
            contents = Forms.named("contents", new Tree(left, SWT.SINGLE));
            Forms.filling().applyTo(contents);
            for (String page : Manual.pages()) {
                TreeItem title = new TreeItem(contents, SWT.NONE);
                title.setData(page);
                for (Markdown.Heading heading : Manual.headings(page)) {
                    TreeItem item = heading.level() == 1 ? title : new TreeItem(title, SWT.NONE);
                    item.setText(heading.text());
                    item.setData(page + "#" + heading.anchor());
                }
            }
            contents.addListener(
                    SWT.Selection,
                    event -> Optional.ofNullable(event.item).ifPresent(item -> goTo((String) item.getData())));
            text = new ManualText(sides, this::follow);
            sides.setWeights(1, 3);
        }

        void goTo(String address) {
            text.show(address);
            if (!address.equals(visited.peek())) {
                visited.push(address);
            }
            back.setEnabled(visited.size() > 1);
            contents.deselectAll();
            for (TreeItem title : contents.getItems()) {
                if (Manual.pageOf((String) title.getData()).equals(Manual.pageOf(address))) {
                    contents.setSelection(Arrays.stream(title.getItems())
                            .filter(item -> address.equals(item.getData()))
                            .findFirst()
                            .orElse(title));
                }
            }
        }

        private void follow(String link) {
            try {
                if (!link.matches("https?://.*")) {
                    goTo(Manual.resolve(visited.element(), link));
                } else if (!Program.launch(link)) {
                    throw new InputException("No browser is installed to show " + link);
                }
            } catch (InputException failure) {
                Messages.failure("The link cannot be followed", failure);
            }
        }
    }
}
