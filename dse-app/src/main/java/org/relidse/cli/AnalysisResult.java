package org.relidse.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.relidse.evaluation.Evaluator;
import org.relidse.evaluation.Score;
import org.relidse.format.Fronts;
import org.relidse.format.Json;
import org.relidse.model.Counting;
import org.relidse.model.Implementation;
import org.relidse.model.InputException;
import org.relidse.model.Limit;
import org.relidse.model.Numbers;
import org.relidse.model.Objective;
import org.relidse.model.Specification;
import org.relidse.reliability.Reliability;
import org.relidse.search.Catalogue;
import org.relidse.search.EvaluatorException;
import org.relidse.search.Plugins;

/** What {@code analyze} prints, gathered both as JSON and as text. */
final class AnalysisResult {
  private static final double B10 = 0.9;
  private static final double END_OF_CURVE = 0.01;

  private final Specification specification;
  private final Reliability reliability;
  private final String unit;
  private final Map<String, Object> json = new LinkedHashMap<>();
  private final Map<String, String> labelled = new LinkedHashMap<>();
  private final List<String> trailing = new ArrayList<>();

  AnalysisResult(Specification specification, Reliability reliability) {
    this.specification = specification;
    this.reliability = reliability;
    unit = specification.timeUnit();
    put(json, "mttf", "MTTF (" + unit + ")", reliability.mttf());
    json.put("method", Fronts.method(reliability.isSampled()));
    if (reliability.isSampled()) {
      json.put("samples", reliability.samples());
    }
    json.put("timeUnit", unit);
    put(
        json,
        "standardDeviation",
        "Standard deviation (" + unit + ")",
        Score.exact(reliability.standardDeviation()));
    put(json, "b10", "B10 life (" + unit + ")", reliability.timeAt(B10));
  }

  void addReliability(double time) {
    String when = " at " + Numbers.plain(time) + " " + unit;
    json.put("time", time);
    put(json, "reliability", "Reliability" + when, reliability.reliability(time));
    put(json, "unreliability", "Unreliability" + when, reliability.unreliability(time));
  }

  void addLevels(List<Double> levels) {
    List<Object> found = new ArrayList<>();
    for (double level : levels) {
      Map<String, Object> entry = Json.object("reliability", level);
      put(
          entry,
          "time",
          "Time to reliability " + Numbers.plain(level) + " (" + unit + ")",
          reliability.timeAt(level));
      found.add(entry);
    }
    if (!found.isEmpty()) {
      json.put("levels", found);
    }
  }

  /** Scores a chosen implementation in every objective, and checks the limits. */
  void addScores(Implementation implementation, List<Evaluator> plugins) {
    Plugins.inject(plugins, specification);
    Map<String, Object> values = new LinkedHashMap<>();
    List<String> broken = new ArrayList<>();
    for (Evaluator evaluator :
        new Catalogue(specification, plugins).evaluators(same -> reliability)) {
      Objective objective = evaluator.objective();
      List<Limit> limits =
          specification.limits().stream()
              .filter(limit -> limit.name().equals(objective.name()))
              .toList();
      if (objective.equals(Objective.LOAD) && !hasLoad(implementation)) {
        if (specification.load().isPresent() && !limits.isEmpty()) {
          throw new InputException(
              "the limit on 'load' cannot be checked, as the implementation has no 'active'. Add"
                  + " it.");
        }
        continue;
      }
      Score score = EvaluatorException.guard(evaluator, implementation);
      values.put(objective.name(), score.value());
      if (!objective.equals(Objective.MTTF) && !objective.equals(Objective.RELIABILITY)) {
        labelled.put(objective.name(), score.describe());
      }
      limits.stream()
          .filter(limit -> score.excess(limit) > 0)
          .forEach(limit -> broken.add(limit.describe() + ", but is " + score.describe()));
    }
    json.put("objectives", values);
    json.put("feasible", broken.isEmpty());
    json.put("brokenLimits", broken);
    broken.forEach(limit -> trailing.add("Not feasible: " + limit + "."));
  }

  private boolean hasLoad(Implementation implementation) {
    return specification
        .load()
        .filter(load -> implementation.hasActivation() || load.counting() == Counting.BOUND)
        .isPresent();
  }

  void addCurve(OptionalDouble until, int points) {
    double end = until.orElseGet(() -> reliability.timeAt(END_OF_CURVE).value());
    if (end == 0 || Double.isInfinite(end)) {
      throw new InputException(
          "the reliability does not pass through "
              + END_OF_CURVE
              + ", so the curve has no natural end. Give one with --until.");
    }
    List<Object> curve = new ArrayList<>();
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    "time (" + unit + ")", "reliability", "unreliability", "density", "hazard")));
    for (Reliability.Point at : reliability.curve(end, points)) {
      curve.add(
          Json.object(
              "time",
              at.time(),
              "reliability",
              at.reliability(),
              "unreliability",
              at.unreliability(),
              "density",
              at.density(),
              "hazard",
              at.hazard()));
      rows.add(
          Stream.of(at.time(), at.reliability(), at.unreliability(), at.density(), at.hazard())
              .map(Numbers::brief)
              .toList());
    }
    json.put("curve", curve);
    trailing.add("");
    trailing.addAll(Output.table(rows));
  }

  Map<String, Object> json() {
    return json;
  }

  List<String> lines() {
    Map<String, String> all = new LinkedHashMap<>(labelled);
    all.put(
        "Method",
        reliability.isSampled()
            ? "sampled, from " + Output.count(reliability.samples(), "lifetime")
            : "exact");
    List<String> lines = new ArrayList<>(Output.labelled(all));
    lines.addAll(trailing);
    return lines;
  }

  private void put(Map<String, Object> object, String key, String label, Score score) {
    object.put(key, score.value());
    if (score.isSampled()) {
      object.put(key + "Interval", Fronts.interval(score));
    }
    labelled.put(label, score.describe());
  }
}
