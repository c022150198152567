package org.relidse.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.relidse.Analysis;
import org.relidse.model.Implementation;
import org.relidse.model.Specification;
import org.relidse.reliability.Method;
import org.relidse.run.Input;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "analyze",
    description = "Compute the MTTF and reliability of one implementation.",
    footer =
        "%nWithout --implementation, everything is allocated and bound: the upper bound of any"
            + " design.")
final class AnalyzeCommand implements Runnable {
  private static final int MOST_POINTS = 100_000;

  @Mixin private final SpecificationInput input = new SpecificationInput();
  @Mixin private final Output output = new Output();

  @Mixin private final ImplementationInput chosen = new ImplementationInput();

  @Option(
      names = "--time",
      paramLabel = "T",
      description = "When to give the reliability. Default: the missionTime.")
  private @Nullable Double time;

  @Option(
      names = "--level",
      split = ",",
      paramLabel = "R",
      description = "Also give the time at which the reliability falls to R, such as 0.999.")
  private List<Double> levels = new ArrayList<>();

  @Option(
      names = "--curve",
      paramLabel = "N",
      arity = "0..1",
      fallbackValue = "50",
      description = "Also give R(t), the density and the hazard at N times (default 50).")
  private @Nullable Integer points;

  @Option(
      names = "--until",
      paramLabel = "T",
      description = "The last time of the curve. Default: when the reliability is 0.01.")
  private @Nullable Double until;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "auto (default), exact or sampled.")
  private @Nullable Method method;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Lifetimes drawn when sampling. Default: 100000.")
  private @Nullable Integer samples;

  @Option(names = "--seed", paramLabel = "N", description = "Fixes the samples. Default: 1.")
  private @Nullable Long seed;

  @Override
  public void run() {
    checkOptions();
    Input loaded = input.load(output);
    Specification specification = loaded.specification();
    Optional<Implementation> implementation = chosen.read(specification);
    Analysis analysis =
        implementation.map(Analysis::of).orElseGet(() -> Analysis.of(specification));
    Optional.ofNullable(method).ifPresent(analysis::method);
    Output.checkUsage(() -> Optional.ofNullable(samples).ifPresent(analysis::samples));
    Optional.ofNullable(seed).ifPresent(analysis::seed);
    AnalysisResult result =
        loaded.about(
            () -> {
              AnalysisResult measured = new AnalysisResult(specification, analysis.run());
              (time == null ? specification.missionTime() : OptionalDouble.of(time))
                  .ifPresent(measured::addReliability);
              measured.addLevels(levels);
              implementation.ifPresent(design -> measured.addScores(design, loaded.plugins()));
              if (points != null || until != null) {
                measured.addCurve(
                    until == null ? OptionalDouble.empty() : OptionalDouble.of(until),
                    points == null ? 50 : points);
              }
              return measured;
            });
    output.result(result.json(), result.lines());
  }

  private void checkOptions() {

    Output.check(
        time == null || (time >= 0 && Double.isFinite(time)),
        "--time must be a finite number from 0.");
    Output.check(
        until == null || (until > 0 && Double.isFinite(until)),
        "--until must be a finite number above 0.");
    Output.check(
        points == null || (points >= 1 && points <= MOST_POINTS),
        "--curve takes from 1 to " + MOST_POINTS + " points.");
    Output.check(
        levels.stream().allMatch(level -> level > 0 && level < 1),
        "--level must be between 0 and 1, as in 0.999.");
  }
}
