package takt;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import takt.format.Json;
import takt.solver.balancing.GeneralSpecimen;
import takt.solver.balancing.LineSpecimen;
import takt.solver.balancing.VariantSpecimen;
import takt.solver.carsequencing.IndustrialSpecimen;
import takt.solver.carsequencing.SequenceSpecimen;
import takt.solver.paintshop.PaintSpecimen;
import takt.solver.resequencing.BufferSpecimen;
import takt.solver.sequence.MixSpecimen;

/** The specimens, and the helpers that tests of the public API share. */
public final class TestBench {
  public static final List<Specimen> SPECIMENS =
      List.of(
          new LineSpecimen("salbp-1"),
          new LineSpecimen("salbp-2"),
          new VariantSpecimen("rsalbp-1"),
          new VariantSpecimen("tsalbp-1"),
          new VariantSpecimen("lb-albp"),
          new VariantSpecimen("stability-radius"),
          new VariantSpecimen("cost-albp"),
          new VariantSpecimen("rebalance"),
          new GeneralSpecimen("mixed-model-albp"),
          new GeneralSpecimen("worker-albp"),
          new GeneralSpecimen("setup-albp"),
          new GeneralSpecimen("two-sided-albp"),
          new GeneralSpecimen("u-line"),
          new SequenceSpecimen("csp"),
          new SequenceSpecimen("max-csp"),
          new SequenceSpecimen("slow-csp"),
          new IndustrialSpecimen("csp-roadef"),
          new IndustrialSpecimen("robust-csp"),
          new IndustrialSpecimen("csp-level"),
          new MixSpecimen("mmsp-w"),
          new MixSpecimen("orv"),
          new MixSpecimen("prv"),
          new MixSpecimen("blocking-flowshop"),
          new MixSpecimen("heijunka-flowshop"),
          new PaintSpecimen("psccp"),
          new PaintSpecimen("pssp"),
          new BufferSpecimen("crp"),
          new BufferSpecimen("rfap"),
          new BufferSpecimen("crp-pbs"),
          new BufferSpecimen("paint-emission"));

  /** Reference data that is not part of the project; tests that read it skip where it is absent. */
  public static final Path SHARED = Path.of("..", "shared");

  private TestBench() {}

  /** One thread, and a limit that only a hang reaches. */
  public static Settings settings(String method) {
    return Settings.defaults()
        .withMethod(method)
        .withThreads(1)
        .withTimeLimit(Duration.ofMinutes(2));
  }

  public static Instance instance(JsonNode json) {
    return Takt.parse(Json.line(json));
  }

  public static long objective(Result result) {
    return result.objective().orElseThrow().number().longValueExact();
  }

  public static int compare(List<BigDecimal> one, List<BigDecimal> other) {
    return Integer.signum(
        Arrays.compare(one.toArray(BigDecimal[]::new), other.toArray(BigDecimal[]::new)));
  }

  public static Random random(long seed) {
    return new Random(new SplittableRandom(seed).nextLong());
  }
}
