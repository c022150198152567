package org.relidse.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relidse.Exploration;
import org.relidse.reliability.Method;
import org.relidse.run.Input;
import org.relidse.run.Job;
import org.relidse.search.Selection;
import org.relidse.search.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "explore",
    description = "Search for the best trade-offs and write them to a directory.",
    footer =
        "%nThe search ends at the first limit it reaches; with none given, after 20,000"
            + " evaluations.")
final class ExploreCommand implements Runnable {

  @Mixin private final SpecificationInput input = new SpecificationInput();
  @Mixin private final Output output = new Output();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Where front.json, front.csv and report.html go.")
  private Path out;

  @Option(names = "--overwrite", description = "Replace the results that DIR already holds.")
  private boolean overwrite;

  @Option(
      names = "--objectives",
      split = ",",
      paramLabel = "NAME",
      description =
          "From cost, load, mttf, reliability, attributes and plug-ins. Default: cost,load,mttf, as"
              + " far as there is data.")
  private List<String> objectives = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", description = "Fixes the result. Default: 1.")
  private @Nullable Long seed;

  @Option(
      names = "--evaluations",
      paramLabel = "N",
      description = "Stop after N candidate designs.")
  private @Nullable Long evaluations;

  @Option(
      names = "--generations",
      paramLabel = "N",
      description = "Stop after N generations of 100.")
  private @Nullable Integer generations;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Stop after a time such as 60s, 5m or 2h.")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--stop-after-stagnation",
      paramLabel = "N",
      description = "Stop when N generations bring next to no progress.")
  private @Nullable Integer stagnation;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private @Nullable Integer threads;

  @Option(
      names = "--selector",
      paramLabel = "NAME",
      description = "nsga2 (default), spea2, sms or elitism.")
  private @Nullable Selection selector;

  @Option(names = "--single-binding", description = "Allow only one instance of each task.")
  private boolean singleBinding;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "How reliability is computed: auto (default), exact or sampled.")
  private @Nullable Method method;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Lifetimes drawn for each sampled design. Default: 2000.")
  private @Nullable Integer samples;

  @Option(
      names = "--reference",
      split = ",",
      paramLabel = "NAME=VALUE",
      description = "The point from which hypervolume is measured.")
  private Map<String, Double> reference = new LinkedHashMap<>();

  @Override
  public void run() {
    Input loaded = input.load(output);
    Exploration exploration = loaded.exploration();
    Output.checkUsage(() -> configure(exploration));
    Settings settings =
        loaded.about(() -> (singleBinding ? exploration.singleBinding() : exploration).settings());
    Exploring.run(new Job(loaded, settings), out, overwrite, output);
  }

  private void configure(Exploration exploration) {
    exploration.objectives(objectives.stream().map(String::strip).toArray(String[]::new));
    Optional.ofNullable(seed).ifPresent(exploration::seed);
    Optional.ofNullable(evaluations).ifPresent(exploration::evaluations);
    Optional.ofNullable(generations).ifPresent(exploration::generations);
    Optional.ofNullable(timeLimit).ifPresent(exploration::timeLimit);
    Optional.ofNullable(stagnation).ifPresent(exploration::stopAfterStagnation);
    Optional.ofNullable(threads).ifPresent(exploration::threads);
    Optional.ofNullable(selector).ifPresent(exploration::selector);
    Optional.ofNullable(method).ifPresent(exploration::method);
    Optional.ofNullable(samples).ifPresent(exploration::samples);
    reference.forEach(exploration::reference);
  }
}
