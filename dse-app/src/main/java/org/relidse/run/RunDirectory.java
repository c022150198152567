package org.relidse.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.relidse.format.Csv;
import org.relidse.format.Fronts;
import org.relidse.format.Json;
import org.relidse.format.RunRecord;
import org.relidse.format.TextFiles;
import org.relidse.front.Design;
import org.relidse.model.InputException;
import org.relidse.search.Convergence;
import org.relidse.search.Search;
import org.relidse.search.Settings;

/** The directory that holds the results of one run. */
public record RunDirectory(Path path) {
  private static final String FRONT = "front.json";
  private static final String RUN = "run.json";
  private static final String TABLE = "front.csv";
  private static final String REPORT = "report.html";
  private static final String CONVERGENCE = "convergence.csv";

  public Path frontFile() {
    return path.resolve(FRONT);
  }

  private Path runFile() {
    return path.resolve(RUN);
  }

  /** The record of the run that a directory or its front.json stands for. */
  public static RunRecord recordOf(Path run) {
    return RunRecord.read(
        run.endsWith(FRONT) && !Files.isDirectory(run)
            ? run.resolveSibling(RUN)
            : run.resolve(RUN));
  }

  /**
   * Makes sure, before a long search, that its results can be written and will replace none.
   *
   * @throws InputException if not
   */
  public void prepare(boolean overwrite) {
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new InputException(path + ": is a file. Give a directory for the results.");
    }
    if (!overwrite && holdsResults()) {
      throw new InputException(
          path
              + ": already holds a run. Choose another directory, or add --overwrite to replace"
              + " it.");
    }
    try {
      Files.delete(
          Files.createTempFile(Files.createDirectories(path.toAbsolutePath()), "probe", null));
    } catch (IOException e) {
      throw new InputException(
          path + ": cannot be written to: " + TextFiles.reason(e) + ". Choose another directory.");
    }
  }

  /**
   * Writes all files. If another run has put its results here meanwhile, these go beside them.
   *
   * @return the directory that holds them
   */
  public RunDirectory write(Settings settings, Search.Outcome outcome, boolean overwrite) {
    RunDirectory target = this;
    try {
      for (int n = 2; !overwrite && !target.claim(); n++) {
        target = new RunDirectory(path.resolve("run-" + n));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(
          target.path + ": cannot be written to: " + TextFiles.reason(e), e);
    }
    target.writeFiles(settings, outcome);
    return target;
  }

  private boolean holdsResults() {
    return Stream.of(FRONT, RUN, TABLE, REPORT, CONVERGENCE)
        .map(path::resolve)
        .anyMatch(Files::exists);
  }

  private boolean claim() throws IOException {
    Files.createDirectories(path.toAbsolutePath());
    return !holdsResults() && runFile().toFile().createNewFile();
  }

  private void writeFiles(Settings settings, Search.Outcome outcome) {
    Fronts.writeJson(outcome.front(), frontFile());
    Fronts.writeCsv(outcome.front(), path.resolve(TABLE));
    TextFiles.write(runFile(), out -> Json.write(record(settings, outcome), out));
    TextFiles.write(
        path.resolve(CONVERGENCE),
        out -> {
          Csv.writeRow(
              out, List.of("generation", "evaluations", "designs", "hypervolume", "method"));
          for (Convergence.Row row : outcome.convergence()) {
            Csv.writeRow(
                out,
                List.of(
                    row.generation(),
                    row.evaluations(),
                    row.designs(),
                    row.hypervolume(),
                    Fronts.method(row.estimated())));
          }
        });
    HtmlReport.write(outcome.front(), path.resolve(REPORT));
  }

  /** What run.json holds: the settings, and what differs between two runs of one seed. */
  public static Map<String, Object> record(Settings settings, Search.Outcome outcome) {
    Convergence.Row last = outcome.convergence().get(outcome.convergence().size() - 1);
    return Json.object(
        "format",
        1,
        "version",
        Version.current(),
        "name",
        settings.specification().name(),
        "timeUnit",
        settings.specification().timeUnit(),
        "objectives",
        Fronts.toJson(settings.objectives()),
        "seed",
        settings.seed(),
        "selector",
        settings.selection().name().toLowerCase(Locale.ROOT),
        "method",
        settings.effort().method().name().toLowerCase(Locale.ROOT),
        "samples",
        settings.effort().samples(),
        "singleBinding",
        settings.specification().tasks().stream().allMatch(task -> task.maxInstances() == 1),
        "plugins",
        settings.plugins().stream().map(plugin -> plugin.getClass().getName()).toList(),
        "stop",
        settings.stop().toJson(),
        "stoppedBy",
        outcome.stoppedBy(),
        "generations",
        last.generation(),
        "evaluations",
        last.evaluations(),
        "designs",
        last.designs(),
        "sampledDesigns",
        outcome.front().designs().stream().filter(Design::isSampled).count(),
        "referencePoint",
        outcome.referencePoint(),
        "hypervolume",
        last.hypervolume(),
        "hypervolumeMethod",
        Fronts.method(last.estimated()),
        "threads",
        settings.threads(),
        "seconds",
        outcome.seconds());
  }
}
