package org.relidse.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.relidse.format.Fronts;
import org.relidse.format.Json;
import org.relidse.format.TextFiles;
import org.relidse.model.InputException;
import org.relidse.report.HtmlReport;
import org.relidse.search.Search;

/** The directory that holds the results of one run. */
public record RunDirectory(Path path) {
  static final String FRONT = "front.json";
  static final String RUN = "run.json";
  static final String REPORT = "report.html";
  static final String CONVERGENCE = "convergence.csv";
  private static final String TABLE = "front.csv";

  public Path frontFile() {
    return path.resolve(FRONT);
  }

  private Path runFile() {
    return path.resolve(RUN);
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
  public RunDirectory write(Job job, Search.Outcome outcome, boolean overwrite) {
    RunDirectory target = this;
    try {
      for (int n = 2; !overwrite && !target.claim(); n++) {
        target = new RunDirectory(path.resolve("run-" + n));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(
          target.path + ": cannot be written to: " + TextFiles.reason(e), e);
    }
    target.writeFiles(job, outcome);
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

  private void writeFiles(Job job, Search.Outcome outcome) {
    Fronts.writeJson(outcome.front(), frontFile());
    Fronts.writeCsv(outcome.front(), path.resolve(TABLE));
    TextFiles.write(path.resolve(job.copyName()), out -> out.write(job.input().source().text()));
    TextFiles.write(runFile(), out -> Json.write(job.record(outcome), out));
    ConvergenceFile.write(outcome.convergence(), path.resolve(CONVERGENCE));
    HtmlReport.write(job.results(outcome), job.settings().threads(), path.resolve(REPORT));
  }
}
