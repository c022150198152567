package org.relidse.islands;

import java.util.Map;
import java.util.Optional;
import org.relidse.checkpoint.Checkpoint;
import org.relidse.checkpoint.Recipe;
import org.relidse.checkpoint.States;
import org.relidse.evaluation.RecentMap;
import org.relidse.run.Input;
import org.relidse.run.Job;
import org.relidse.search.Search;
import org.relidse.search.Snapshot;

/**
 * The work of one island between two migrations. Its result depends on its task alone, so it can be
 * repeated anywhere.
 */
public final class Epoch {
  /** Saves a process reading the specification and the plug-ins for each task. */
  private static final Map<Recipe, Input> LOADED = new RecentMap<>(1);

  private Epoch() {}

  /** Takes a plain run's checkpoint, and returns the state at its limit of generations. */
  public static byte[] run(byte[] task, int island, int threads) {
    Checkpoint checkpoint = Checkpoint.parse(task, "the task of island " + island);
    Job job = Job.of(load(checkpoint.recipe()), checkpoint, threads);
    Optional<Snapshot> from = checkpoint.snapshot(job.settings().specification());
    return States.encode(new Search(job.settings()).advance(from, island));
  }

  private static synchronized Input load(Recipe recipe) {
    return LOADED.computeIfAbsent(recipe, same -> Input.load(recipe.source(), recipe.unpackJars()));
  }
}
