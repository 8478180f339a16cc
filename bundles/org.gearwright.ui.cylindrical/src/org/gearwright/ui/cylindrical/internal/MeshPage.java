package org.gearwright.ui.cylindrical.internal;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.kind.cylindrical.internal.PairDesign;
import org.gearwright.kind.cylindrical.internal.model.GearPair;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.ui.design.internal.ModelFileButtons;
import org.gearwright.ui.internal.UserPreferences;
import org.gearwright.ui.internal.editor.Diagrams;
import org.gearwright.ui.internal.editor.FormHost;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.LatestJob;
import org.gearwright.ui.internal.widgets.ReportTables;
import org.gearwright.ui.internal.widgets.SideForm;
import org.gearwright.ui.internal.widgets.StatusText;

/** A pair in mesh, to drag and turn, beside the attributes that matter most to it. */
public final class MeshPage extends FormHost {
    private static final Pattern SHOWN = Pattern.compile("solveFor|centerDistance|backlash|.*\\.(teeth|profileShift)");
    private static final String HINT =
            "Drag the pinion to turn the pair. Drag the wheel to change the centre distance.";

    @Override
    public boolean appliesTo(Model model) {
        return model instanceof GearPair;
    }

    @Override
    public void create(Composite body, FormToolkit toolkit, ModelDocument document) {
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(body);
        SideForm inputs = new SideForm(body, toolkit, SideForm.ONE_COLUMN);
        Composite results = Forms.group(body, toolkit, 1, Forms.filling());
        StatusText status = new StatusText(results, 3);
        MeshScene scene = new MeshScene(document, new LatestJob(body, "Solving the pair"));
        GraphicalViewer viewer = Diagrams.viewer(
                results,
                "mesh",
                (context, model) ->
                        model instanceof MeshScene.Member member ? new MemberPart(scene, member) : new MeshPart(scene));
        Forms.filling().hint(320, 240).applyTo(viewer.getControl());
        viewer.setContents(scene);
        Composite tools = Forms.group(results, toolkit, 3, Forms.wide());
        Forms.choice(tools, toolkit, "View", List.of("Whole pair", "Teeth in mesh"), scene::toggleCloseUp);
        new ModelFileButtons(tools, toolkit, document, List.of(), this::commit);
        Runnable showStatus = () -> status.show(
                Stream.concat(faults().stream(), scene.warnings().stream())
                        .distinct()
                        .toList(),
                List.of(HINT));
        createForm(
                inputs,
                toolkit,
                document,
                attribute -> SHOWN.matcher(attribute.name()).matches(),
                showStatus);
        ReportTables figures = new ReportTables(inputs.content(), toolkit);
        scene.onDesign(() -> {
            figures.showFigures(scene.design().map(PairDesign::figures).orElse(List.of()));
            inputs.fit();
            showStatus.run();
        });
        document.onEdit(body, scene::followModel);
        UserPreferences.onChange(body, UserPreferences.LENGTH_UNIT, scene::followModel);
        scene.followModel();
    }
}
