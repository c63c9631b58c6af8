package takt.paintshop.pssp;

import java.util.List;
import takt.core.Generator;
import takt.core.Method;
import takt.core.Parameter;
import takt.format.instance.Format;
import takt.paintshop.PlantedShop;
import takt.paintshop.method.PaintProblem;
import takt.paintshop.model.Branching;
import takt.paintshop.model.ChocoPainting;

/** The problem {@code pssp}. */
public final class Pssp extends PaintProblem<PsspInstance, Schedule> {
  private static final Parameter<Branching.Order> ORDER =
      Parameter.choice("order", Branching.Order.SMALLEST, "the order of the variables");
  private static final Parameter<Branching.Values> VALUES =
      Parameter.choice("values", Branching.Values.MIN, "the least value first, or the lower half");

  public Pssp() {
    super(false);
  }

  @Override
  public String id() {
    return "pssp";
  }

  @Override
  public String title() {
    return "Paint shop: carriers and colors for every round, with few and even changes";
  }

  @Override
  public String objectiveName() {
    return "squared changes";
  }

  @Override
  public Format<PsspInstance, Schedule> format() {
    return new PsspFormat();
  }

  @Override
  public Generator<PsspInstance> generator() {
    return PlantedShop.generator(false, PsspInstance::new);
  }

  @Override
  protected List<Method<PsspInstance, Schedule>> papersMethods() {
    return List.of(
        paperModel(
            "cp-direct", "the paper's model with its rules as clauses", ChocoPainting.Form.DIRECT),
        paperModel(
            "cp-dfa", "the paper's model with an automaton per rule", ChocoPainting.Form.AUTOMATA),
        CarrierAnnealer.construction(
            "ch",
            "spreads the needed carriers over the rounds, and repairs that until it is valid",
            Construction.CH),
        CarrierAnnealer.construction(
            "ch-star",
            "repeats the history, colors it greedily, and repairs that until it is valid",
            Construction.CH_STAR),
        CarrierAnnealer.method("sa", "annealing that inserts, removes and swaps carriers", false),
        CarrierAnnealer.method("sa-lns", "the same with the recoloring move", true));
  }

  private Method<PsspInstance, Schedule> paperModel(
      String name, String description, ChocoPainting.Form form) {
    return choco(
        name,
        description,
        List.of(ORDER, VALUES),
        form,
        run -> painting -> Branching.papers(painting, run.get(ORDER), run.get(VALUES)));
  }
}
