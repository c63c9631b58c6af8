package takt.mixedmodel.prv;

import takt.mixedmodel.level.Deviation;
import takt.mixedmodel.level.LevelInstance;

/** Demands, as the deviation in which each model is its own component. */
public record PrvInstance(Deviation deviation) implements LevelInstance {}
