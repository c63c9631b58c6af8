package takt.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * A steady-state genetic algorithm on a population that threads share: parents by binary
 * tournament, uniform crossover, mutation by redrawing, and the child in place of the loser of
 * another tournament. Higher fitness is better.
 */
public final class SteadyStateGa {
  /** What the genes mean. */
  public interface Genome {
    int length();

    long randomGene(int position, Random random);

    /** The gene after a mutation. */
    default long mutated(int position, long gene, Random random) {
      return randomGene(position, random);
    }

    /** May be called from several threads at once. */
    long fitness(long[] genes);

    default long[] random(Random random) {
      long[] genes = new long[length()];
      Arrays.setAll(genes, position -> randomGene(position, random));
      return genes;
    }
  }

  private record Individual(long[] genes, long fitness) {}

  private final Genome genome;
  private final int size;
  private final double mutationRate;
  private final List<Individual> population = new ArrayList<>();

  public SteadyStateGa(Genome genome, int size, double mutationRate) {
    this.genome = genome;
    this.size = size;
    this.mutationRate = mutationRate;
  }

  /** Makes and rates one individual: a random one until the population is full, then a child. */
  public void step(Random random) {
    long[] genes = breed(random);
    admit(new Individual(genes, genome.fitness(genes)), random);
  }

  private synchronized long[] breed(Random random) {
    if (population.size() < size) {
      return genome.random(random);
    }
    long[] mother = population.get(tournament(random, true)).genes();
    long[] father = population.get(tournament(random, true)).genes();
    long[] child = new long[mother.length];
    for (int position = 0; position < child.length; position++) {
      long gene = random.nextBoolean() ? mother[position] : father[position];
      child[position] =
          random.nextDouble() < mutationRate ? genome.mutated(position, gene, random) : gene;
    }
    return child;
  }

  private synchronized void admit(Individual individual, Random random) {
    if (population.size() < size) {
      population.add(individual);
    } else {
      population.set(tournament(random, false), individual);
    }
  }

  private int tournament(Random random, boolean winner) {
    int first = random.nextInt(size);
    int second = random.nextInt(size);
    return (population.get(first).fitness() >= population.get(second).fitness()) == winner
        ? first
        : second;
  }
}
