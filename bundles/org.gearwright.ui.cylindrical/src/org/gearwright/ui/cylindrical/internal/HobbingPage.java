package org.gearwright.ui.cylindrical.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.Decimals;
import org.gearwright.io.internal.InputFile;
import org.gearwright.kind.cylindrical.internal.GearModels;
import org.gearwright.kind.cylindrical.internal.hob.HobJob;
import org.gearwright.kind.cylindrical.internal.hob.HobMethod;
import org.gearwright.kind.cylindrical.internal.hob.HobReport;
import org.gearwright.kind.cylindrical.internal.hob.HobSetup;
import org.gearwright.kind.cylindrical.internal.model.Gear;
import org.gearwright.kind.cylindrical.internal.model.HobbedGear;
import org.gearwright.kind.cylindrical.internal.model.MouldCavity;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.editor.ModelPage;
import org.gearwright.ui.internal.widgets.Entry;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.ReportPane;

/** A wanted crowning, and the hobbing set-up that gives it. */
public final class HobbingPage implements ModelPage {
    @Override
    public boolean appliesTo(Model model) {
        return model instanceof Gear && !(model instanceof MouldCavity);
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().applyTo(body);
        new Panel(body, toolkit, document).followModel();
    }

    /** The page's controls. */
    private static final class Panel {
        private static final double USUAL_CROWNING_UM = 10;

        private final ModelDocument document;
        private final Combo method;
        private final Entry crowning;
        private final Entry helix;
        private final Entry starts;
        private final Entry diagonal;
        private final Entry radii;
        private final ReportPane<HobSetup> pane;

        Panel(Composite body, FormToolkit toolkit, ModelDocument document) {
            this.document = document;
            Gear gear = GearModels.require(document.model());
            HobbedGear hob = hobOf(gear);
            Composite inputs = Forms.section(body, toolkit, "Wanted", 6, Forms.wide());
            method = Forms.choice(
                    inputs,
                    toolkit,
                    "Method",
                    Arrays.stream(HobMethod.values()).map(HobMethod::key).toList(),
                    this::solve);
            method.select((gear.getHelixAngle() == 0 || hob.getA() != 0 && hob.getB() == 0
                            ? HobMethod.CENTER_DISTANCE
                            : HobMethod.VTT)
                    .ordinal());
            crowning = new Entry(inputs, toolkit, "Crowning, µm", "", "", this::solve);
            helix = new Entry(inputs, toolkit, "Hob helix, °", "", "", this::solve);
            starts = new Entry(inputs, toolkit, "Hob starts", "", "", this::solve);
            diagonal = new Entry(inputs, toolkit, "Diagonal ratio", "", "twist-free", this::solve);
            radii = new Entry(inputs, toolkit, "Three radii, mm", "", "whole flank", this::solve);
            Function<HobSetup, List<InputFile>> read = setup -> List.of(document.asInput());
            pane = new ReportPane<>(body, toolkit, document.file(), 2, HobReport::of, read);
            if (gear instanceof HobbedGear) {
                pane.offer("Apply to the model", setup -> document.become("Apply Hobbing Set-up", setup.modelToSave()));
            } else {
                pane.offerFile(
                        "Save hobbed gear…",
                        "-hobbed.gw",
                        (setup, file) -> ModelFiles.toBytes(setup.modelToSave()),
                        "*.gw");
            }
            document.onChange(body, this::followModel);
        }

        private static HobbedGear hobOf(Gear gear) {
            return gear instanceof HobbedGear hobbed ? hobbed : (HobbedGear) GearModels.copyAs("hobbed-gear", gear);
        }

        /** Otherwise applying a set-up would put back the hob that the model had when the page opened. */
        void followModel() {
            Gear gear = GearModels.require(document.model());
            HobbedGear hob = hobOf(gear);
            crowning.suggest(Decimals.upTo(gear.getCrowning() > 0 ? 1000 * gear.getCrowning() : USUAL_CROWNING_UM, 3));
            helix.suggest(Decimals.exact(hob.getHobHelixAngle()));
            starts.suggest("" + hob.getHobStarts());
            solve();
        }

        void solve() {
            pane.run(() -> {
                Validation.require(document.model());
                HobJob job = new HobJob(
                        GearModels.require(document.snapshot()),
                        helix.number(),
                        starts.wholeNumber(),
                        HobMethod.named(method.getText()),
                        crowning.number(),
                        diagonal.optionalNumber(),
                        radii.numbers(),
                        false);
                return progress -> HobSetup.solve(job, progress);
            });
        }
    }
}
