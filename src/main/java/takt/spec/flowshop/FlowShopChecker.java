package takt.spec.flowshop;

/** The earliest schedule of an order, straight from the definition. */
public final class FlowShopChecker {
  private FlowShopChecker() {}

  /** When each unit leaves each station. */
  public static int[][] departures(FlowShopInstance instance, int[] order) {
    int[][] times = instance.times().table();
    int stations = instance.times().stations().size();
    int[][] leaves = new int[order.length][stations];
    int[] before = new int[stations];
    for (int position = 0; position < order.length; position++) {
      for (int k = 0; k < stations; k++) {
        int done =
            Math.max(k == 0 ? 0 : leaves[position][k - 1], before[k]) + times[order[position]][k];
        leaves[position][k] =
            instance.blocking() && k + 1 < stations ? Math.max(done, before[k + 1]) : done;
      }
      before = leaves[position];
    }
    return leaves;
  }

  public static int makespan(FlowShopInstance instance, int[] order) {
    int[][] leaves = departures(instance, order);
    return leaves.length == 0 ? 0 : leaves[leaves.length - 1][leaves[0].length - 1];
  }
}
