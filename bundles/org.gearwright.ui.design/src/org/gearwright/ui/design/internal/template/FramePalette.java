package org.gearwright.ui.design.internal.template;

import java.util.Locale;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.palette.CreationToolEntry;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.SelectionToolEntry;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.requests.CreationFactory;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.gearwright.tasks.internal.template.FrameContent;
import org.gearwright.ui.internal.Icons;
import org.gearwright.ui.internal.widgets.Forms;

/** The palette: a tool that selects, and one for each kind of frame. */
final class FramePalette {
    private FramePalette() {}

    private record Factory(FrameContent content) implements CreationFactory {
        @Override
        public Object getNewObject() {
            return content;
        }

        @Override
        public Object getObjectType() {
            return content;
        }
    }

    /** The control holds its viewer as data. */
    static Control create(Composite parent, EditDomain domain) {
        PaletteGroup tools = new PaletteGroup("Frames");
        ToolEntry select = new SelectionToolEntry();
        tools.add(select);
        for (FrameContent content : FrameContent.VALUES) {
            String word = content.getLiteral().replace('-', ' ');
            ImageDescriptor icon = Icons.named(content.getLiteral());
            tools.add(new CreationToolEntry(
                    word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1),
                    "Click or drag on the page to add a " + word,
                    new Factory(content),
                    icon,
                    icon));
        }
        PaletteRoot root = new PaletteRoot();
        root.add(tools);
        root.setDefaultEntry(select);
        PaletteViewer viewer = new PaletteViewer();
        Control control = Forms.named("palette", viewer.createControl(parent));
        control.setData(viewer);
        domain.setPaletteViewer(viewer);
        domain.setPaletteRoot(root);
        return control;
    }
}
