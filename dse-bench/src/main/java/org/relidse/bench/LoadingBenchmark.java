package org.relidse.bench;

import java.nio.file.Path;
import java.util.ArrayList;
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
  private static final int ROUNDS = 9;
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
              double large = millis(ten, name);
              double small = millis(one.getOrDefault(name, ""), name);
              Benchmarks.row(3, name, small, large, large / small);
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

  private static double millis(String text, String name) {
    List<Double> rounds = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime();
      Specifications.parse(text, name);
      rounds.add((System.nanoTime() - start) / 1e6);
    }
    return Benchmarks.median(rounds, time -> time);
  }
}
