package takt.core;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;

/** Draws instances; the same parameters and seed give the same instance. */
public record Generator<I>(List<Parameter<?>> parameters, BiFunction<Choices, Random, I> draw) {}
