package org.relidse.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.relidse.evaluation.Score;
import org.relidse.front.Design;
import org.relidse.front.Front;
import org.relidse.front.Points;
import org.relidse.model.Objective;

/** The files of a front: front.json and front.csv. */
public final class Fronts {
  static final int FORMAT = 1;

  private Fronts() {}

  /** Writes the whole front in the form of front.json. */
  public static void writeJson(Front front, Path file) {
    // Lazily, as thousands of large designs need not be in memory as text all at once.
    Iterable<Map<String, Object>> members =
        () -> front.designs().stream().map(Fronts::member).iterator();
    TextFiles.write(
        file,
        out ->
            Json.write(
                Json.object(
                    "format",
                    FORMAT,
                    "seed",
                    front.seed(),
                    "evaluations",
                    front.evaluations(),
                    "objectives",
                    toJson(front.objectives()),
                    "front",
                    members),
                out));
  }

  /** Writes one row for each design, in the form of front.csv. */
  public static void writeCsv(Front front, Path file) {
    List<String> names = front.objectives().stream().map(Objective::name).toList();
    List<String> sampled =
        names.stream()
            .filter(name -> front.designs().stream().anyMatch(d -> d.score(name).isSampled()))
            .toList();
    TextFiles.write(
        file,
        out -> {
          List<Object> header = new ArrayList<>(List.of("id"));
          List<String> facts = List.of("method", "resources", "instances");
          names.forEach(
              name ->
                  header.add(
                      name.equals("id") || facts.contains(name) ? name + " (objective)" : name));
          header.addAll(facts);
          sampled.forEach(name -> header.addAll(List.of(name + "Low", name + "High")));
          Csv.writeRow(out, header);
          for (Design design : front.designs()) {
            List<Object> row = new ArrayList<>(List.of(design.id()));
            names.forEach(name -> row.add(design.value(name)));
            row.add(method(design.isSampled()));
            row.add(design.implementation().resourceBits().cardinality());
            row.add(design.implementation().instanceBits().cardinality());
            sampled.forEach(name -> row.addAll(interval(design.score(name))));
            Csv.writeRow(out, row);
          }
        });
  }

  /**
   * Reads the objective values from a front.json.
   *
   * @throws InputException with every problem found
   */
  public static Points readPoints(Path file) {
    Problems problems = new Problems(file.toString());
    List<Objective> objectives = new ArrayList<>();
    List<double[]> values = new ArrayList<>();
    new Value(Documents.read(file, problems), "the front", problems)
        .fields()
        .ifPresent(
            root -> {
              SpecificationReader.checkFormat(root, FORMAT);
              for (Fields objective : root.tables("objectives", "an objective")) {
                String name = objective.require("name").flatMap(Value::text).orElse("");
                Optional<String> sense =
                    objective
                        .require("sense")
                        .flatMap(value -> value.choice(List.of("min", "max")));
                objectives.add(
                    sense.equals(Optional.of("max"))
                        ? Objective.maximize(name)
                        : Objective.minimize(name));
              }
              for (Fields member : root.tables("front", "a design")) {
                Fields scores = Ids.named(member, "design").nested("objectives");
                values.add(
                    objectives.stream()
                        .mapToDouble(objective -> value(scores, objective.name()))
                        .toArray());
              }
              if (objectives.isEmpty() || values.isEmpty()) {
                root.error(
                    "needs 'objectives' and at least one design under 'front'. Is this a"
                        + " front.json?");
              }
            });
    problems.throwIfAny();
    return new Points(objectives, values);
  }

  /** The JSON form of a list of objectives. */
  public static List<Map<String, Object>> toJson(List<Objective> objectives) {
    return objectives.stream()
        .map(o -> Json.object("name", o.name(), "sense", o.sense().name().toLowerCase(Locale.ROOT)))
        .toList();
  }

  /** The JSON form of a design without its implementation. */
  public static Map<String, Object> scoresToJson(Design design) {
    Map<String, Object> values = new LinkedHashMap<>();
    Map<String, Object> intervals = new LinkedHashMap<>();
    design
        .scores()
        .forEach(
            (name, score) -> {
              values.put(name, score.value());
              if (score.isSampled()) {
                intervals.put(name, interval(score));
              }
            });
    Map<String, Object> member =
        Json.object("id", design.id(), "objectives", values, "method", method(design.isSampled()));
    if (design.isSampled()) {
      member.put("intervals", intervals);
    }
    return member;
  }

  /** The word that every output uses for how a number was obtained. */
  public static String method(boolean sampled) {
    return sampled ? "sampled" : "exact";
  }

  /** The two ends of a score's interval. */
  public static List<Double> interval(Score score) {
    return List.of(score.low(), score.high());
  }

  private static Map<String, Object> member(Design design) {
    Map<String, Object> member = scoresToJson(design);
    member.put("implementation", Implementations.toJson(design.implementation()));
    return member;
  }

  private static double value(Fields scores, String name) {
    return scores
        .peek(name)
        .filter(text -> text.matches("-?Infinity"))
        .map(Double::valueOf)
        .orElseGet(() -> scores.requiredNumber(name, Range.ANY));
  }
}
