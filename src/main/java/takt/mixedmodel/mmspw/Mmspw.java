package takt.mixedmodel.mmspw;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import takt.core.Bound;
import takt.core.Engine;
import takt.core.Generator;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Run;
import takt.engine.ChocoFormulation;
import takt.format.Format;
import takt.generator.MixGenerator;
import takt.report.PlanView;
import takt.search.Cooling;
import takt.solver.sequence.MixProblem;
import takt.solver.sequence.cp.ChocoOrder;
import takt.solver.sequence.mip.LinearOrder;
import takt.spec.sequence.Mix;
import takt.spec.sequence.Sequence;
import takt.spec.sequence.Times;

/** The problem {@code mmsp-w}. */
public final class Mmspw extends MixProblem<MmspwInstance> {
  private static final Parameter<Integer> STATIONS =
      Parameter.integer("stations", 4, 1, Times.MAX_STATIONS, "the number of stations");
  private static final Parameter<Integer> WINDOW =
      Parameter.integer(
          "window", 115, 100, 1000, "the window; the cycle is 100, and times 80 to 120");

  /** The most cells that a model of the whole day may have. */
  private static final int MAX_CELLS = 100_000;

  @Override
  public String id() {
    return "mmsp-w";
  }

  @Override
  public String title() {
    return "Mixed-model sequencing: the order that leaves the least work unfinished on a paced line";
  }

  @Override
  public String objectiveName() {
    return "work overload";
  }

  @Override
  public Format<MmspwInstance, Sequence> format() {
    return new MmspwFormat();
  }

  @Override
  public BigDecimal toUser(MmspwInstance instance, long entry) {
    return instance.times().units().toUser(entry);
  }

  @Override
  public ObjectNode details(MmspwInstance instance, Sequence sequence) {
    return new OverloadView(instance, sequence).details();
  }

  @Override
  public PlanView view(MmspwInstance instance, Sequence sequence) {
    return new OverloadView(instance, sequence).view();
  }

  @Override
  public List<Bound<MmspwInstance>> bounds() {
    return MmspwBounds.all();
  }

  @Override
  public Generator<MmspwInstance> generator() {
    return new Generator<>(
        List.of(MixGenerator.MODELS, MixGenerator.UNITS, STATIONS, WINDOW),
        (choices, random) -> {
          Mix mix = MixGenerator.mix(choices, false, random);
          int stations = choices.get(STATIONS);
          return new MmspwInstance(
              mix,
              MixGenerator.times(mix, stations, 80, 120, random),
              100,
              Collections.nCopies(stations, new MmspwInstance.Station(choices.get(WINDOW), 1)));
        });
  }

  @Override
  public void searchWithinRules(
      Run<MmspwInstance, Sequence> run, Cooling.Allowance time, SplittableRandom random) {
    new MmspwSearch(run).anneal(run, time.share(1), random);
  }

  @Override
  protected long score(MmspwInstance instance, int[] order) {
    return instance.schedules().of(instance, order).overload();
  }

  @Override
  protected ChocoFormulation<int[]> choco(MmspwInstance instance, ChocoOrder order) {
    return MmspwModels.choco(new PacedLine(instance), order);
  }

  @Override
  protected void minimise(MmspwInstance instance, LinearOrder order) {
    MmspwModels.linear(instance, order);
  }

  @Override
  protected Optional<String> unsuited(MmspwInstance instance, Engine engine) {
    return engine == Engine.CHOCO
        ? MmspwModels.beyondChoco(new PacedLine(instance))
        : Optional.empty();
  }

  @Override
  protected Optional<String> tooLarge(MmspwInstance instance) {
    int cells = instance.mix().units() * new PacedLine(instance).stations;
    return cells > MAX_CELLS
        ? Optional.of("its model would have %d cells".formatted(cells))
        : Optional.empty();
  }

  @Override
  protected List<Method<MmspwInstance, Sequence>> ownMethods() {
    return Stream.concat(MmspwSearch.methods().stream(), Stream.of(PrefixSpace.method())).toList();
  }
}
