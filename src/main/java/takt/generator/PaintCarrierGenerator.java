package takt.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.spec.Catalogue;
import takt.spec.paintshop.CarrierType;
import takt.spec.paintshop.ColorRules;
import takt.spec.paintshop.Conveyor;

/**
 * The carriers of a generated plant: a random history, a few edits per round, and availability to
 * match.
 */
final class PaintCarrierGenerator {
  private static final int TRIES_PER_RULE_SET = 1000;

  private record Block(int type, int length) {}

  private final Random random;
  private final boolean large;
  private final int capacity;
  private final int minCarriers;
  private final int[] minBlock;
  private final int[] maxBlock;
  private final BitSet[] forbidden;
  private final int[][] rounds;
  private final Conveyor conveyor;

  PaintCarrierGenerator(
      int roundCount,
      int types,
      boolean large,
      List<ColorRules.Pair> forbiddenPairs,
      Random random) {
    this.random = random;
    this.large = large;
    capacity = large ? 480 : 19;
    minCarriers = (int) Math.round(0.8 * capacity);
    minBlock = new int[types];
    maxBlock = new int[types];
    forbidden = Stream.generate(BitSet::new).limit(types).toArray(BitSet[]::new);
    forbiddenPairs.forEach(pair -> forbidden[pair.from()].set(pair.to()));
    List<Block> blocks = history();
    int[] history = carriers(blocks);
    rounds = new int[roundCount][];
    for (int round = 0; round < roundCount; round++) {
      int before = blocks.get(blocks.size() - 1).type;
      for (int edits = between(0, 2, 5, 15) + (round == 0 ? 10 : 0); edits > 0; edits--) {
        List<Block> edited = edited(blocks);
        blocks = legal(edited) && mayFollow(before, edited.get(0).type) ? edited : blocks;
      }
      rounds[round] = carriers(blocks);
    }
    conveyor =
        new Conveyor(
            roundCount,
            minCarriers,
            capacity,
            Catalogue.numbered("carrier type", "t", types),
            IntStream.range(0, types)
                .mapToObj(
                    type ->
                        new CarrierType(
                            available(type, history),
                            minBlock[type],
                            maxBlock[type],
                            forbidden[type]))
                .toList(),
            history,
            new int[0][]);
  }

  int[][] rounds() {
    return rounds;
  }

  Conveyor conveyor() {
    return conveyor;
  }

  /**
   * Draws a round that keeps the rules. The limits on block lengths are drawn again now and then,
   * since they may allow none.
   */
  private List<Block> history() {
    for (int tries = 0; ; tries++) {
      if (tries % TRIES_PER_RULE_SET == 0) {
        Arrays.setAll(minBlock, type -> between(1, 3, 2, 6));
        Arrays.setAll(maxBlock, type -> between(6, 12, 20, 40));
      }
      List<Block> blocks = new ArrayList<>();
      while (carriers(blocks).length < 0.9 * capacity) {
        int type = random.nextInt(minBlock.length);
        if (blocks.isEmpty() || mayFollow(blocks.get(blocks.size() - 1).type, type)) {
          blocks.add(new Block(type, random.nextInt(minBlock[type], maxBlock[type] + 1)));
        }
      }
      if (legal(blocks)) {
        return blocks;
      }
    }
  }

  private List<Block> edited(List<Block> blocks) {
    List<Block> edited = new ArrayList<>(blocks);
    int index = random.nextInt(blocks.size());
    Block block = blocks.get(index);
    int kind = random.nextInt(10);
    if (kind < 7) {
      edited.set(
          index,
          new Block(
              block.type, block.length + random.nextInt(1, 4) * (random.nextBoolean() ? 1 : -1)));
    } else if (kind == 7) {
      int type = random.nextInt(minBlock.length);
      edited.add(index, new Block(type, minBlock[type]));
    } else if (block.length <= minBlock[block.type] + 3) {
      edited.remove(index);
    }
    return edited;
  }

  private boolean legal(List<Block> blocks) {
    int size = blocks.stream().mapToInt(Block::length).sum();
    return size >= minCarriers
        && size <= capacity
        && blocks.stream()
            .allMatch(
                block ->
                    block.length >= minBlock[block.type] && block.length <= maxBlock[block.type])
        && IntStream.range(0, blocks.size())
            .allMatch(
                index ->
                    mayFollow(
                        blocks.get(index).type, blocks.get((index + 1) % blocks.size()).type));
  }

  private boolean mayFollow(int before, int next) {
    return before != next && !forbidden[before].get(next);
  }

  /**
   * The availability of a type: a little more than it ever uses, except for a few rounds after some
   * of the times that its use falls, when it is exactly what it uses.
   */
  private int[] available(int type, int[] history) {
    int[] used =
        Stream.concat(Stream.of(history), Arrays.stream(rounds))
            .mapToInt(round -> (int) Arrays.stream(round).filter(each -> each == type).count())
            .toArray();
    int usual =
        Math.min(
            capacity,
            Arrays.stream(used).skip(1).reduce(minBlock[type], Math::max) + between(0, 2, 0, 10));
    int[] available = IntStream.range(0, rounds.length).map(round -> usual).toArray();
    for (int round = 0; round < rounds.length; round++) {
      if (used[round + 1] < used[round] && (round == 0 || random.nextDouble() < 0.3)) {
        System.arraycopy(
            used,
            round + 1,
            available,
            round,
            Math.min(random.nextInt(1, 4), rounds.length - round));
      }
    }
    return Arrays.stream(available).allMatch(count -> count == usual)
        ? new int[] {usual}
        : available;
  }

  private int between(int smallLow, int smallHigh, int largeLow, int largeHigh) {
    return large
        ? random.nextInt(largeLow, largeHigh + 1)
        : random.nextInt(smallLow, smallHigh + 1);
  }

  private static int[] carriers(List<Block> blocks) {
    return blocks.stream()
        .flatMapToInt(block -> IntStream.range(0, block.length).map(each -> block.type))
        .toArray();
  }
}
