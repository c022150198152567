package org.relidse.run;

import com.google.inject.Module;
import com.google.inject.util.Modules;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.relidse.checkpoint.Checkpoint;
import org.relidse.checkpoint.Migration;
import org.relidse.checkpoint.Recipe;
import org.relidse.format.Fronts;
import org.relidse.format.Json;
import org.relidse.format.Source;
import org.relidse.front.Design;
import org.relidse.front.Front;
import org.relidse.model.Specification;
import org.relidse.report.Results;
import org.relidse.search.Convergence;
import org.relidse.search.Leg;
import org.relidse.search.Search;
import org.relidse.search.Settings;
import org.relidse.variation.Idea;

/**
 * A search that is ready to start.
 *
 * @param modules Opt4J's modules that take the place of our defaults. No checkpoint holds their
 *     state
 * @param moduleSettings the properties of Opt4J's modules as configured, for run.json
 */
public record Job(
    Input input, Settings settings, List<Module> modules, Map<String, Object> moduleSettings) {
  public Job(Input input, Settings settings) {
    this(input, settings, List.of(), Map.of());
  }

  /** The search that a checkpoint is of, with its specification and plug-ins loaded. */
  public static Job of(Input input, Checkpoint checkpoint, int threads) {
    return new Job(
        input,
        input.about(
            () ->
                checkpoint
                    .recipe()
                    .applyTo(input.exploration())
                    .stopRule(checkpoint.stop())
                    .threads(threads)
                    .settings()));
  }

  /** The checkpoint before the first generation. */
  public Checkpoint start(Migration migration) {
    return Checkpoint.start(
        Recipe.of(input.source(), input.jars(), settings), settings.stop(), migration);
  }

  /** Runs the search, with further modules that only watch it. */
  public Search.Outcome run(Leg leg, Consumer<Search.Progress> listener, Module... watchers) {
    Module overrides = Modules.combine(Modules.combine(modules), Modules.combine(watchers));
    return input.about(
        () -> new Search(settings, Set.of(Idea.values()), overrides).run(leg, listener));
  }

  /** What the report and the exports show of an outcome. */
  public Results results(Search.Outcome outcome) {
    return Results.of(record(outcome), outcome.front(), outcome.convergence());
  }

  /** What the run.json of any front says. */
  static Map<String, Object> describe(Source source, Front front) {
    Specification specification = front.specification();
    Map<String, Object> record =
        Json.object(
            "format",
            1,
            "version",
            Version.current(),
            "name",
            specification.name(),
            "specification",
            source.copyName(),
            "specificationSha256",
            source.hash(),
            "timeUnit",
            specification.timeUnit(),
            "objectives",
            Fronts.toJson(front.objectives()),
            "seed",
            front.seed(),
            "evaluations",
            front.evaluations(),
            "designs",
            front.designs().size(),
            "sampledDesigns",
            front.designs().stream().filter(Design::isSampled).count());
    specification.missionTime().ifPresent(time -> record.put("missionTime", time));
    return record;
  }

  /** What run.json holds: the settings, and what differs between two runs of one seed. */
  Map<String, Object> record(Search.Outcome outcome) {
    Convergence.Row last = outcome.convergence().get(outcome.convergence().size() - 1);
    Map<String, Object> record = describe(input.source(), outcome.front());
    record.putAll(
        Json.object(
            "selector",
            settings.selection().name().toLowerCase(Locale.ROOT),
            "method",
            settings.effort().method().name().toLowerCase(Locale.ROOT),
            "samples",
            settings.effort().samples(),
            "singleBinding",
            settings.specification().isSingleBinding(),
            "plugins",
            settings.plugins().stream().map(plugin -> plugin.getClass().getName()).toList(),
            "stop",
            settings.stop().toJson(),
            "stoppedBy",
            outcome.stoppedBy(),
            "generations",
            last.generation(),
            "referencePoint",
            outcome.referencePoint(),
            "hypervolume",
            last.hypervolume(),
            "hypervolumeMethod",
            Fronts.method(last.estimated()),
            "threads",
            settings.threads(),
            "seconds",
            outcome.seconds()));
    if (!moduleSettings.isEmpty()) {
      record.put("modules", moduleSettings);
    }
    return record;
  }
}
