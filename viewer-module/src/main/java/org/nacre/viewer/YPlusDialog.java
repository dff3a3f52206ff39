package org.nacre.viewer;

import javax.swing.JTextField;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.WallUnits;
import org.nacre.viewer.render.Legend;
import org.nacre.viewer.study.JobOptions;
import org.nacre.viewer.study.ModelFacts;
import org.nacre.viewer.study.Study;
import org.nacre.viewer.study.Texts;

/** The y+ calculator. The job keeps the flow, not the height, so the recipe says where that came from. */
final class YPlusDialog {
    private static final double AIR = 1.5e-5;

    private final Study study;
    private final FormDialog form = new FormDialog("y+ Calculator");
    private final LengthUnit unit;
    private final JTextField yPlus;
    private final JTextField speed;
    private final JTextField length;
    private final JTextField viscosity;

    YPlusDialog(Study study) {
        this.study = study;
        Job job = study.setup().job();
        ModelFacts facts = study.model().orElseThrow().facts();
        unit = job.reading().unit().or(facts::unit).orElse(LengthUnit.METRE);
        Vec3 sides = facts.box().max().minus(facts.box().min());
        double longest = Texts.number(Legend.number(Math.max(sides.x(), Math.max(sides.y(), sides.z()))));
        WallUnits flow = job.layers().wallUnits().orElseGet(() -> new WallUnits(1, 10, longest > 0 ? longest : 1, AIR));
        yPlus = form.field("y+", Texts.of(flow.yPlus()));
        speed = form.field("Speed (m/s)", Texts.of(flow.speed()));
        length = form.field("Length (" + unit.symbol() + ")", Texts.of(flow.length()));
        viscosity = form.field("Kinematic viscosity (m²/s)", Texts.of(flow.viscosity()));
        viscosity.setToolTipText("Air has 1.5e-5, and water 1e-6");
    }

    void show() {
        if (form.ask(3, this::outcome)) {
            study.setup().edit("y+", job -> JobOptions.withFlow(job, flow()));
        }
    }

    private String outcome() {
        WallUnits flow = flow();
        JobOptions.withFlow(study.setup().job(), flow); // refuses a stack that is fixed already
        return "First height: " + Legend.number(flow.firstHeight(unit)) + " " + unit.symbol() + "\nReynolds number: "
                + Legend.number(flow.reynolds(unit)) + "\nFrom the " + flow.correlation(unit);
    }

    private WallUnits flow() {
        return new WallUnits(
                Texts.number(yPlus.getText()),
                Texts.number(speed.getText()),
                Texts.number(length.getText()),
                Texts.number(viscosity.getText()));
    }
}
