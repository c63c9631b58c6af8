package takt.solver.paintshop;

import java.util.List;
import takt.core.Certification;
import takt.core.Generator;
import takt.core.Method;
import takt.format.instance.Format;
import takt.format.paintshop.PsccpFormat;
import takt.generator.PaintShopGenerator;
import takt.solver.paintshop.bound.ColoringEvidence;
import takt.solver.paintshop.data.Paintings;
import takt.solver.paintshop.data.PlantData;
import takt.solver.paintshop.paper.InsertionGreedy;
import takt.spec.paintshop.Coloring;
import takt.spec.paintshop.Painting;
import takt.spec.paintshop.PsccpInstance;

/** The problem {@code psccp}. */
public final class Psccp extends PaintProblem<PsccpInstance, Coloring> {
  public Psccp() {
    super(true);
  }

  @Override
  public String id() {
    return "psccp";
  }

  @Override
  public String title() {
    return "Paint shop: colors for a fixed order of carriers, with the fewest changes";
  }

  @Override
  public String objectiveName() {
    return "color changes";
  }

  @Override
  public Format<PsccpInstance, Coloring> format() {
    return new PsccpFormat();
  }

  @Override
  public Generator<PsccpInstance> generator() {
    return PaintShopGenerator.generator(true, PsccpInstance::new);
  }

  @Override
  public void certify(Certification<PsccpInstance, Coloring> certification) {
    ColoringEvidence.certify(certification, PlantData.of(certification.instance()));
  }

  @Override
  protected List<Method<PsccpInstance, Coloring>> papersMethods() {
    return List.of(
        new Method<>(
            "greedy",
            Method.Kind.CONSTRUCTIVE,
            "cheapest insertion of one carrier at a time (Winter and Musliu)",
            List.of(InsertionGreedy.LOOK_AHEAD),
            run -> {
              PlantData plant = PlantData.of(run.instance());
              Painting served =
                  InsertionGreedy.serveDemands(
                      plant,
                      InsertionGreedy.blank(plant, plant.conveyor().given()),
                      run.get(InsertionGreedy.LOOK_AHEAD),
                      run);
              Paintings.offer(run, InsertionGreedy.fillBlanks(plant, served));
            }));
  }
}
