package takt.paintshop.psccp;

import java.util.List;
import takt.core.Generator;
import takt.core.Method;
import takt.format.instance.Format;
import takt.paintshop.PaintInstance;
import takt.paintshop.Painting;
import takt.paintshop.Plant;
import takt.paintshop.PlantedShop;
import takt.paintshop.coloring.InsertionGreedy;
import takt.paintshop.method.PaintProblem;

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
    return PlantedShop.generator(true, PsccpInstance::new);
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
              Plant plant = run.instance().plant();
              Painting served =
                  InsertionGreedy.serveDemands(
                      plant,
                      InsertionGreedy.blank(plant, plant.conveyor().given()),
                      run.get(InsertionGreedy.LOOK_AHEAD),
                      run);
              PaintInstance.offer(run, InsertionGreedy.fillBlanks(plant, served));
            }));
  }
}
