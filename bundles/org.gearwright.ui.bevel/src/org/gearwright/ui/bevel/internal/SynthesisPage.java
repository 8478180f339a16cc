package org.gearwright.ui.bevel.internal;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.Decimals;
import org.gearwright.io.internal.InputFile;
import org.gearwright.kind.bevel.internal.Synthesis;
import org.gearwright.kind.bevel.internal.SynthesisTargets;
import org.gearwright.kind.bevel.internal.model.BevelPair;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.editor.ModelPage;
import org.gearwright.ui.internal.widgets.Entry;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.ReportPane;

/** A wanted contact, and the settings that give it. */
public final class SynthesisPage implements ModelPage {
    @Override
    public boolean appliesTo(Model model) {
        return model instanceof BevelPair;
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().applyTo(body);
        new Panel(body, toolkit, document).solve();
    }

    /** The page's controls. */
    private static final class Panel {
        private final ModelDocument document;
        private final Entry error;
        private final Entry length;
        private final Entry towardsHeel;
        private final Entry towardsTip;
        private final Entry bias;
        private final Entry ranges;
        private final ReportPane<Synthesis> pane;

        Panel(Composite body, FormToolkit toolkit, ModelDocument document) {
            this.document = document;
            SynthesisTargets usual = SynthesisTargets.USUAL;
            Composite inputs = Forms.section(body, toolkit, "Wanted on both sides", 6, Forms.wide());
            error = new Entry(
                    inputs, toolkit, "Transmission error, µrad", Decimals.exact(usual.errorUrad()), "", this::solve);
            length = new Entry(inputs, toolkit, "Pattern length, 0 to 1", "", "about 0.45", this::solve);
            bias = new Entry(inputs, toolkit, "Bias", "", "as needed", this::solve);
            towardsHeel = new Entry(
                    inputs, toolkit, "Toe to heel, 0 to 1", Decimals.exact(usual.towardsHeel()), "", this::solve);
            towardsTip = new Entry(inputs, toolkit, "Root to tip, 0 to 1", "", "middle", this::solve);
            ranges = new Entry(inputs, toolkit, "Machine ranges", "", "tilt=0:30", this::solve);
            Function<Synthesis, List<InputFile>> read = found -> List.of(document.asInput());
            pane = new ReportPane<>(
                    body, toolkit, document.file(), 2, found -> found.summary().followedBy(found.details()), read);
            pane.offer("Apply to the model", found -> document.become("Apply Synthesis", found.model()));
            document.onChange(body, this::solve);
        }

        void solve() {
            pane.run(() -> {
                Validation.require(document.model());
                Model model = document.snapshot();
                SynthesisTargets targets = new SynthesisTargets(
                        error.number(),
                        length.optionalNumber(),
                        towardsHeel.number(),
                        towardsTip.optionalNumber(),
                        bias.optionalNumber(),
                        ranges.words());
                return progress -> Synthesis.of(model, targets, progress);
            });
        }
    }
}
