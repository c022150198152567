package org.relidse.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relidse.Exploration;
import org.relidse.format.Fronts;
import org.relidse.front.Design;
import org.relidse.front.Front;
import org.relidse.model.Numbers;
import org.relidse.model.Objective;
import org.relidse.reliability.Method;
import org.relidse.report.RunDirectory;
import org.relidse.search.Search;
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
  private static final int MOST_ROWS = 15;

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
      converter = DurationConverter.class,
      description = "Stop after a time such as 60s, 5m or 2h.")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--stop-after-stagnation",
      paramLabel = "N",
      description = "Stop when N generations bring next to no progress.")
  private @Nullable Integer stagnation;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private @Nullable Integer threads;

  @Option(names = "--selector", paramLabel = "NAME", description = "nsga2 (default), spea2 or sms.")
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
    SpecificationInput.Loaded loaded = input.load(output);
    Exploration exploration = Exploration.of(loaded.specification());
    Output.checkUsage(() -> configure(exploration));
    loaded.plugins().forEach(exploration::evaluator);
    Settings settings =
        input.about(() -> (singleBinding ? exploration.singleBinding() : exploration).settings());
    new RunDirectory(out).prepare(overwrite);
    Search.Outcome outcome;
    try (ProgressDisplay display =
        new ProgressDisplay(output.err(), Output.terminalCharset().isPresent())) {
      outcome = input.about(() -> new Search(settings).run(display));
    }
    RunDirectory written = new RunDirectory(out).write(settings, outcome, overwrite);
    if (!written.path().equals(out)) {
      output.warn(
          "another run has written to "
              + out
              + " meanwhile, so this one is in "
              + written.path()
              + ".");
    }
    Map<String, Object> result = RunDirectory.record(settings, outcome);
    result.put("out", written.path().toString());
    output.result(result, summary(outcome, written));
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

  private static List<String> summary(Search.Outcome outcome, RunDirectory directory) {
    Front front = outcome.front();
    List<String> header = new ArrayList<>(List.of("design"));
    front
        .objectives()
        .forEach(
            o ->
                header.add(
                    o.equals(Objective.MTTF)
                        ? "mttf (" + front.specification().timeUnit() + ")"
                        : o.name()));
    header.add("method");
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (Design design : shown(front)) {
      List<String> row = new ArrayList<>(List.of(design.id()));
      design.scores().values().forEach(score -> row.add(Numbers.brief(score.value())));
      row.add(Fronts.method(design.isSampled()));
      rows.add(row);
    }
    List<String> lines = new ArrayList<>(Output.table(rows));
    int size = front.designs().size();
    lines.add("");
    lines.add(
        String.format(
            Locale.ROOT,
            "%s on the front%s after %s in %.1f s%s.",
            Output.count(size, "design"),
            size >= rows.size() ? " (" + (rows.size() - 1) + " shown)" : "",
            Output.count(front.evaluations(), "evaluation"),
            outcome.seconds(),
            outcome.stoppedBy().equals("stagnation") ? ", when progress had stopped" : ""));
    long sampled = front.designs().stream().filter(Design::isSampled).count();
    if (sampled > 0) {
      lines.add(
          "The scores of "
              + Output.count(sampled, "design")
              + " are sampled; front.json has their 95 % intervals.");
    }
    lines.add("Results: " + directory.frontFile() + ", front.csv and report.html");
    return lines;
  }

  /** The best design in each objective, and others spread evenly over the front. */
  private static List<Design> shown(Front front) {
    List<Design> designs = front.designs();
    if (designs.size() <= MOST_ROWS) {
      return designs;
    }
    Set<String> ids = new HashSet<>();
    for (Objective objective : front.objectives()) {
      ids.add(
          Collections.min(
                  designs,
                  Comparator.comparingDouble(d -> objective.loss(d.value(objective.name()))))
              .id());
    }
    int others = Math.max(0, MOST_ROWS - ids.size());
    IntStream.rangeClosed(1, others)
        .forEach(i -> ids.add(designs.get(i * designs.size() / (others + 1)).id()));
    return designs.stream().filter(design -> ids.contains(design.id())).toList();
  }
}
