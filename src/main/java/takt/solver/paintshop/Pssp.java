package takt.solver.paintshop;

import java.util.List;
import takt.core.Engine;
import takt.core.Generator;
import takt.core.Method;
import takt.core.Parameter;
import takt.format.instance.Format;
import takt.format.paintshop.PsspFormat;
import takt.generator.PaintShopGenerator;
import takt.solver.paintshop.cp.Branching;
import takt.solver.paintshop.cp.ChocoPainting;
import takt.solver.paintshop.paper.Construction;
import takt.solver.paintshop.paper.ScheduleAnnealer;
import takt.spec.paintshop.PsspInstance;
import takt.spec.paintshop.Schedule;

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
    return PaintShopGenerator.generator(false, PsspInstance::new);
  }

  @Override
  protected List<Method<PsspInstance, Schedule>> papersMethods() {
    return List.of(
        paperModel(
            "cp-direct", "the paper's model with its rules as clauses", ChocoPainting.Form.DIRECT),
        paperModel(
            "cp-dfa", "the paper's model with an automaton per rule", ChocoPainting.Form.AUTOMATA),
        ScheduleAnnealer.construction(
            "ch",
            "spreads the needed carriers over the rounds, and repairs that until it is valid",
            Construction.CH),
        ScheduleAnnealer.construction(
            "ch-star",
            "repeats the history, colors it greedily, and repairs that until it is valid",
            Construction.CH_STAR),
        ScheduleAnnealer.method("sa", "annealing that inserts, removes and swaps carriers", false),
        ScheduleAnnealer.method("sa-lns", "the same with the recoloring move", true));
  }

  private Method<PsspInstance, Schedule> paperModel(
      String name, String description, ChocoPainting.Form form) {
    return new Method<PsspInstance, Schedule>(
            name,
            Method.Kind.EXACT,
            description,
            List.of(ORDER, VALUES),
            run ->
                solveOnChoco(
                    run,
                    form,
                    painting -> Branching.papers(painting, run.get(ORDER), run.get(VALUES))))
        .on(Engine.CHOCO)
        .admitting(this::admitToChoco);
  }
}
