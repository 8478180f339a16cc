package org.gearwright.tests.toy;

import java.util.List;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.ConeTool;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.envelope.internal.Mounting;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.part.Blank;
import org.gearwright.geometry.internal.Axis;
import org.gearwright.geometry.internal.chain.Chain;
import org.gearwright.geometry.internal.chain.Formula;
import org.gearwright.geometry.internal.chain.Settings;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.part.Part;

/** A face coupling. A ring cutter, parallel to the axis, plunges each space down to z = 0. */
record ToyPart(Model model) implements Part {
    private static final double CUTTER_RADIUS_MM = 60;

    @Override
    public List<String> flankNames() {
        return List.of("concave", "convex");
    }

    @Override
    public GeneratedFlank flank(String name) {
        Settings settings = settingValues(name);
        boolean outer = name.equals("concave");
        Formula radius = Formula.of("pointWidth").times(outer ? 0.5 : -0.5).plus(Formula.constant(CUTTER_RADIUS_MM));
        Formula angle = Formula.of(name + ".angle").times(outer ? 1 : -1);
        Chain partFromTool = Chain.EMPTY
                .slide(Axis.X, Formula.of("offset"))
                .turn(Axis.Y, settings.has("wheel.lean") ? Formula.of("wheel.lean") : Formula.constant(0))
                .slide(Axis.Y, Formula.constant(-CUTTER_RADIUS_MM))
                .turn(Axis.X, Math.PI);
        return Mounting.mount(
                all -> new ConeTool(outer ? ConeTool.Blade.OUTER : ConeTool.Blade.INNER, radius, angle, all),
                partFromTool,
                List.of(),
                settings,
                "");
    }

    @Override
    public GridArea outline() {
        return new GridArea(new AxialPoint(40, 0), new AxialPoint(40, 4), new AxialPoint(50, 0), new AxialPoint(50, 4));
    }

    @Override
    public Blank blank() {
        Attribute bore = Attribute.named(model, "bore");
        return new Blank(outline(), -10, bore.isAbsent() ? 0 : bore.number() / 2);
    }

    @Override
    public GridArea gridArea() {
        GridArea teeth = outline();
        return new GridArea(teeth.at(0.1, 0.3), teeth.at(0.1, 0.9), teeth.at(0.9, 0.3), teeth.at(0.9, 0.9));
    }

    @Override
    public GridShape gridShape() {
        return GridShape.STANDARD;
    }
}
