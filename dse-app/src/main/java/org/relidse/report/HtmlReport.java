package org.relidse.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relidse.format.Fronts;
import org.relidse.format.Json;
import org.relidse.format.TextFiles;
import org.relidse.front.Design;
import org.relidse.front.Front;
import org.relidse.model.Specification;

/** Writes report.html: one file with its data, script and chart library inside. */
final class HtmlReport {
  private static final String CHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private HtmlReport() {}

  static void write(Front front, Path file) {
    // In JSON a '<' stands only inside strings, where this escape keeps it from ending the script.
    Map<String, String> slots =
        Map.of(
            "data",
            Json.text(data(front)).replace("<", "\\u003c"),
            "style",
            resource("report.css"),
            "script",
            resource("report.js"),
            "charts",
            resource(CHARTS));
    String page =
        SLOT.matcher(resource("report.html"))
            .replaceAll(
                slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
    TextFiles.write(file, out -> out.write(page));
  }

  private static Map<String, Object> data(Front front) {
    Specification specification = front.specification();
    List<Map<String, Object>> designs = new ArrayList<>();
    for (Design design : front.designs()) {
      Map<String, Object> entry = Fronts.scoresToJson(design);
      entry.put("resources", design.implementation().resourceBits().cardinality());
      entry.put("instances", design.implementation().instanceBits().cardinality());
      designs.add(entry);
    }
    Map<String, Object> data =
        Json.object(
            "name",
            specification.name(),
            "timeUnit",
            specification.timeUnit(),
            "seed",
            Long.toString(front.seed()),
            "evaluations",
            front.evaluations(),
            "objectives",
            Fronts.toJson(front.objectives()),
            "designs",
            designs);
    specification.missionTime().ifPresent(time -> data.put("missionTime", time));
    return data;
  }

  private static String resource(String name) {
    try (InputStream in =
        Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
