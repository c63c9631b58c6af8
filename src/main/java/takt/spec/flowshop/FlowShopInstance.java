package takt.spec.flowshop;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import takt.spec.sequence.Mix;
import takt.spec.sequence.MixInstance;
import takt.spec.sequence.Times;

/**
 * A mix that visits stations in series, in one order.
 *
 * @param blocking whether a finished unit keeps its station until the next one is free
 * @param pacedDay the paced line to compare with, if any
 */
public record FlowShopInstance(Mix mix, Times times, boolean blocking, @Nullable PacedDay pacedDay)
    implements MixInstance {
  /** A paced line with the same stations, and what a unit of its time is worth. */
  public record PacedDay(BigDecimal cycleTime, BigDecimal window, BigDecimal costPerTime) {}
}
