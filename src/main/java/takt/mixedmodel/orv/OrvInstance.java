package takt.mixedmodel.orv;

import takt.mixedmodel.level.Deviation;
import takt.mixedmodel.level.LevelInstance;
import takt.spec.Catalogue;

/** Models, the components that they use, and how deviations are measured. */
public record OrvInstance(Catalogue components, Deviation deviation) implements LevelInstance {}
