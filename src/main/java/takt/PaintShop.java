package takt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.run.InstanceDraft;

/**
 * Builds a paint shop whose carriers pass in rounds. With {@code round} the carriers are given and
 * only their colours are chosen, which is {@code psccp}. With {@code rounds} the carriers and their
 * loads are chosen too, which is {@code pssp}.
 *
 * <pre>{@code
 * Instance shop =
 *     PaintShop.builder()
 *         .colors("white", "red")
 *         .materials("front", "rear")
 *         .carrierType("rack").available(6)
 *         .configuration("set", "rack").load("front", 1).load("rear", 1)
 *         .rounds(3, 2, 6)
 *         .demand("front", "red", 4, 2)
 *         .build();
 * }</pre>
 */
public final class PaintShop {
  private PaintShop() {}

  /** Starts an empty paint shop. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Gathers the paint shop. It checks nothing until {@link #build}, and may be built more than
   * once.
   */
  public static final class Builder {
    private final InstanceDraft draft = new InstanceDraft();

    private final List<Demand> demands = new ArrayList<>();

    private record Demand(String item, String color, int quantity, int dueRound) {}

    private Builder() {}

    /** The name in results and reports. */
    public Builder name(String name) {
      draft.json().put("name", name);
      return this;
    }

    /** Adds colours. */
    public Builder colors(String... ids) {
      Stream.of(ids).forEach(id -> draft.add("colors").put("id", id));
      return this;
    }

    /** Adds a type of carrier. */
    public Builder carrierType(String id) {
      draft.add("carrierTypes").put("id", id);
      return this;
    }

    /** Adds the next round, with the types of its carriers. */
    public Builder round(String... carrierTypes) {
      InstanceDraft.addAll(draft.json().withArrayProperty("carriers").addArray(), carrierTypes);
      return this;
    }

    /** The colour before the first of the rounds that {@link #round} gives. */
    public Builder historyColor(String color) {
      draft.json().put("historyColor", color);
      return this;
    }

    /** How many rounds are to be filled, and the fewest and the most carriers of a round. */
    public Builder rounds(int count, int minCarriers, int maxCarriers) {
      draft
          .json()
          .put("rounds", count)
          .put("minCarriers", minCarriers)
          .put("maxCarriers", maxCarriers);
      return this;
    }

    /** How many carriers of the last type there are: one number for all rounds, or one for each. */
    public Builder available(int... carriers) {
      ObjectNode type = draft.last("carrierTypes", "available", "carrierType");
      if (carriers.length == 1) {
        type.put("available", carriers[0]);
      } else {
        IntStream.of(carriers).forEach(type.putArray("available")::add);
      }
      return this;
    }

    /** The fewest and the most carriers of the last type that may follow each other. */
    public Builder blocks(int shortest, int longest) {
      draft
          .last("carrierTypes", "blocks", "carrierType")
          .put("minBlock", shortest)
          .put("maxBlock", longest);
      return this;
    }

    /** Adds the materials that carriers are loaded with. */
    public Builder materials(String... ids) {
      Stream.of(ids).forEach(id -> draft.add("materials").put("id", id));
      return this;
    }

    /** Adds a way to load a type of carrier. */
    public Builder configuration(String id, String carrierType) {
      draft.add("configurations").put("id", id).put("carrierType", carrierType);
      return this;
    }

    /** The pieces of a material that the last configuration carries. */
    public Builder load(String material, int pieces) {
      draft
          .last("configurations", "load", "configuration")
          .withObjectProperty("load")
          .put(material, pieces);
      return this;
    }

    /** Adds the next carrier of the round before those that {@link #rounds} asks for. */
    public Builder history(String carrierType, String color) {
      draft.add("history").put("carrierType", carrierType).put("color", color);
      return this;
    }

    /** The cost of any change of colour that has none of its own; 1 by default. */
    public Builder colorChangeCost(int cost) {
      draft.json().put("colorChangeCost", cost);
      return this;
    }

    /** The cost of one change of colour. */
    public Builder colorCost(String from, String to, int cost) {
      draft.add("colorCosts").put("from", from).put("to", to).put("cost", cost);
      return this;
    }

    /** A carrier of type {@code to} may not directly follow one of type {@code from}. */
    public Builder forbidCarriers(String from, String to) {
      draft.add("forbiddenCarrierSequences").put("from", from).put("to", to);
      return this;
    }

    /**
     * None of the {@code gap} carriers after one in colour {@code from} may be in colour {@code
     * to}.
     */
    public Builder forbidColors(String from, String to, int gap) {
      draft.add("forbiddenColorSequences").put("from", from).put("to", to).put("gap", gap);
      return this;
    }

    /**
     * Adds a demand that is due by the end of a round, counted from 1. It is for pieces of a
     * material, or for carriers of a type where {@link #round} gives the carriers.
     */
    public Builder demand(String item, String color, int quantity, int dueRound) {
      demands.add(new Demand(item, color, quantity, dueRound));
      return this;
    }

    /**
     * The instance.
     *
     * @throws InputException if anything is missing or wrong
     */
    public Instance build() {
      boolean givenCarriers = draft.json().has("carriers");
      draft.json().putArray("demands");
      for (Demand demand : demands) {
        draft
            .add("demands")
            .put(givenCarriers ? "carrierType" : "material", demand.item)
            .put("color", demand.color)
            .put("quantity", demand.quantity)
            .put("dueRound", demand.dueRound);
      }
      return InputException.from(() -> new Instance(draft.read(givenCarriers ? "psccp" : "pssp")));
    }
  }
}
