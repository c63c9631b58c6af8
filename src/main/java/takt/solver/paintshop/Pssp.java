package takt.solver.paintshop;

import java.util.List;
import java.util.function.Function;
import takt.core.Engine;
import takt.core.Generator;
import takt.core.Method;
import takt.core.Parameter;
import takt.format.instance.Format;
import takt.format.paintshop.PsspFormat;
import takt.generator.PaintShopGenerator;
import takt.solver.paintshop.cp.AutomataModel;
import takt.solver.paintshop.cp.DirectModel;
import takt.solver.paintshop.cp.PaperBranching;
import takt.solver.paintshop.cp.PaperModel;
import takt.solver.paintshop.data.PaintFragment;
import takt.solver.paintshop.exact.ChocoSearch;
import takt.solver.paintshop.paper.Construction;
import takt.solver.paintshop.paper.ScheduleAnnealer;
import takt.spec.paintshop.PsspInstance;
import takt.spec.paintshop.Schedule;

/** The problem {@code pssp}. */
public final class Pssp extends PaintProblem<PsspInstance, Schedule> {
  private static final Parameter<PaperBranching.Order> ORDER =
      Parameter.choice("order", PaperBranching.Order.SMALLEST, "the order of the variables");
  private static final Parameter<PaperBranching.Values> VALUES =
      Parameter.choice(
          "values", PaperBranching.Values.MIN, "the least value first, or the lower half");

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
        paperModel("cp-direct", "the paper's model with its rules as clauses", DirectModel::new),
        paperModel("cp-dfa", "the paper's model with an automaton per rule", AutomataModel::new),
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
      String name, String description, Function<PaintFragment, PaperModel> model) {
    return new Method<PsspInstance, Schedule>(
            name,
            Method.Kind.EXACT,
            description,
            List.of(ORDER, VALUES),
            run ->
                ChocoSearch.solve(
                    run, whole -> model.apply(whole).minimise(run.get(ORDER), run.get(VALUES))))
        .on(Engine.CHOCO)
        .admitting(this::admitToChoco);
  }
}
