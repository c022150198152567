package org.relidse.run;

import com.google.inject.Module;
import com.google.inject.util.Modules;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.relidse.format.Fronts;
import org.relidse.format.Json;
import org.relidse.format.RunRecord;
import org.relidse.front.Design;
import org.relidse.front.FrontTable;
import org.relidse.model.Specification;
import org.relidse.report.Results;
import org.relidse.search.Convergence;
import org.relidse.search.Search;
import org.relidse.search.Settings;
import org.relidse.variation.Idea;

/**
 * A search that is ready to start.
 *
 * @param modules Opt4J's modules that take the place of our defaults
 * @param moduleSettings their properties, for run.json
 */
public record Job(
    Input input, Settings settings, List<Module> modules, Map<String, Object> moduleSettings) {
  public Job(Input input, Settings settings) {
    this(input, settings, List.of(), Map.of());
  }

  /** Runs the search, with further modules that only watch it. */
  public Search.Outcome run(Consumer<Search.Progress> listener, Module... watchers) {
    Module overrides = Modules.combine(Modules.combine(modules), Modules.combine(watchers));
    return input.about(() -> new Search(settings, Set.of(Idea.values()), overrides).run(listener));
  }

  /** What the report and the exports show of an outcome. */
  public Results results(Search.Outcome outcome) {
    return new Results(
        RunRecord.parse(Json.text(record(outcome))),
        FrontTable.of(outcome.front()),
        Optional.of(outcome.front()),
        outcome.convergence());
  }

  /** The name of the run's copy of its specification. */
  String copyName() {
    return "run-specification" + input.source().extension();
  }

  /** What run.json holds: the settings, and what differs between two runs of one seed. */
  public Map<String, Object> record(Search.Outcome outcome) {
    Convergence.Row last = outcome.convergence().get(outcome.convergence().size() - 1);
    Specification specification = settings.specification();
    Map<String, Object> record =
        Json.object(
            "format", 1,
            "version", Version.current(),
            "name", specification.name(),
            "specification", copyName(),
            "timeUnit", specification.timeUnit(),
            "objectives", Fronts.toJson(settings.objectives()),
            "seed", settings.seed(),
            "selector", settings.selection().name().toLowerCase(Locale.ROOT),
            "method", settings.effort().method().name().toLowerCase(Locale.ROOT),
            "samples", settings.effort().samples(),
            "singleBinding",
                specification.tasks().stream().allMatch(task -> task.maxInstances() == 1),
            "plugins",
                settings.plugins().stream().map(plugin -> plugin.getClass().getName()).toList(),
            "stop", settings.stop().toJson(),
            "stoppedBy", outcome.stoppedBy(),
            "generations", last.generation(),
            "evaluations", last.evaluations(),
            "designs", last.designs(),
            "sampledDesigns", outcome.front().designs().stream().filter(Design::isSampled).count(),
            "referencePoint", outcome.referencePoint(),
            "hypervolume", last.hypervolume(),
            "hypervolumeMethod", Fronts.method(last.estimated()),
            "threads", settings.threads(),
            "seconds", outcome.seconds());
    specification.missionTime().ifPresent(time -> record.put("missionTime", time));
    if (!moduleSettings.isEmpty()) {
      record.put("modules", moduleSettings);
    }
    return record;
  }
}
