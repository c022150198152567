package org.relidse.bench;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.relidse.format.Import;
import org.relidse.format.Json;
import org.relidse.format.Source;
import org.relidse.format.SpecificationFile;
import org.relidse.format.Specifications;
import org.relidse.format.YamlText;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** The time to read light-control, and ten copies of it in one file, in each format. */
final class LoadingBenchmark {
  private static final int ROUNDS = 15;
  private static final List<String> LISTS =
      List.of("resources", "links", "tasks", "dependencies", "mappings");
  private static final Set<String> IDS =
      Set.of("id", "from", "to", "task", "resource", "resources", "via");

  private LoadingBenchmark() {}

  static void report() {
    Benchmarks.table("Reading light-control", "Format", "ms", "Ten copies, ms", "Ratio");
    Map<String, String> one = texts(1);
    texts(10)
        .forEach(
            (name, ten) -> {
              // Both take turns at the same amount of text, so that each pays for its garbage.
              List<double[]> rounds =
                  IntStream.range(0, ROUNDS)
                      .mapToObj(
                          round ->
                              new double[] {
                                millis(one.getOrDefault(name, ""), name, 10), millis(ten, name, 1)
                              })
                      .toList();
              double small = Benchmarks.median(rounds, times -> times[0]);
              double large = Benchmarks.median(rounds, times -> times[1]);
              Benchmarks.row(3, name.substring(2), small, large, large / small);
            });
  }

  private static Map<String, String> texts(int copies) {
    Map<String, Object> document = new LinkedHashMap<>();
    Map<?, ?> study =
        (Map<?, ?>)
            new Load(LoadSettings.builder().build())
                .loadFromString(Source.read(Path.of("specs", "light-control.json")).text());
    study.forEach(
        (key, value) ->
            document.put(
                key.toString(),
                LISTS.contains(key)
                    ? IntStream.range(0, copies)
                        .boxed()
                        .flatMap(
                            copy ->
                                ((List<?>) value)
                                    .stream().map(item -> renamed((Map<?, ?>) item, copy)))
                        .toList()
                    : value));
    SpecificationFile file =
        new SpecificationFile(new Source("copies.json", Json.text(document)), Import.PLAIN);
    return new TreeMap<>(
        Map.of(
            "a.json",
            Json.text(document),
            "a.yaml",
            YamlText.of(document),
            "a.xml",
            file.openDse(file.read(List.of()), Optional.empty())));
  }

  private static Map<String, Object> renamed(Map<?, ?> item, int copy) {
    Map<String, Object> renamed = new LinkedHashMap<>();
    item.forEach(
        (key, value) -> {
          Object ids =
              value instanceof List<?> list
                  ? list.stream().map(id -> id + "_" + copy).toList()
                  : value + "_" + copy;
          renamed.put(key.toString(), IDS.contains(key) ? ids : value);
        });
    return renamed;
  }

  private static double millis(String text, String name, int repeats) {
    long start = System.nanoTime();
    IntStream.range(0, repeats).forEach(repeat -> Specifications.parse(text, name));
    return (System.nanoTime() - start) / 1e6 / repeats;
  }
}
