package org.relidse.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.relidse.checkpoint.Checkpoint;
import org.relidse.format.Fronts;
import org.relidse.format.Json;
import org.relidse.format.RunRecord;
import org.relidse.format.Source;
import org.relidse.format.TextFiles;
import org.relidse.front.Front;
import org.relidse.model.InputException;
import org.relidse.report.HtmlReport;
import org.relidse.report.Results;
import org.relidse.search.Search;

/** The directory that holds the checkpoint and the results of one run. */
public record RunDirectory(Path path) {
  public static final String CHECKPOINT = "checkpoint.bin";
  static final String FRONT = "front.json";
  static final String RUN = "run.json";
  static final String REPORT = "report.html";
  static final String CONVERGENCE = "convergence.csv";
  private static final String TABLE = "front.csv";

  /** The default for a configuration or a campaign: runs/NAME beside its file. */
  public static RunDirectory besideFile(Path file) {
    return new RunDirectory(
        file.resolveSibling("runs")
            .resolve(String.valueOf(file.getFileName()).replaceAll("(?<=.)\\.[^.]*$", "")));
  }

  public Path frontFile() {
    return path.resolve(FRONT);
  }

  public Path checkpointFile() {
    return path.resolve(CHECKPOINT);
  }

  /**
   * Reads the checkpoint.
   *
   * @throws InputException if there is none, or it is damaged
   */
  public Checkpoint checkpoint() {
    return Checkpoint.read(checkpointFile());
  }

  public InputException nothingToResume() {
    return new InputException(
        path
            + ": "
            + (Files.isDirectory(path)
                ? "has no " + CHECKPOINT + ", so there is nothing to resume."
                : "no such directory."));
  }

  /** Makes sure, before a long search without a lock, that results can be written here. */
  public void checkWritable() {
    if (!isBusy()) {
      locked(true, this::path);
    }
  }

  public boolean isBusy() {
    return RunLock.isHeld(path);
  }

  /** Whether the results are those of the checkpoint's run, brought to its limits. */
  public boolean isDone(Checkpoint checkpoint) {
    RunRecord record = StoredRun.at(path).record();
    return Files.exists(frontFile())
        && record.ending().hash().equals(checkpoint.recipe().source().hash())
        && !record.ending().stoppedBy().equals(Search.SIGNAL)
        && record.ending().stop().equals(checkpoint.stop().toNumbers());
  }

  /**
   * Does some work with the directory locked.
   *
   * @param replacing whether it may hold a run already
   * @throws InputException if it cannot be written, is in use, or holds a run that must stay
   */
  public <T> T locked(boolean replacing, Supplier<T> work) {
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new InputException(path + ": is a file. Give a directory for the results.");
    }
    RunLock lock =
        RunLock.take(path)
            .orElseThrow(
                () ->
                    new InputException(
                        path
                            + ": another process is running in this directory. Wait for it to end,"
                            + " or choose another."));
    try (lock) {
      if (!replacing && holdsRun()) {
        throw new InputException(
            path
                + ": already holds a run. Choose another directory, "
                + (Files.exists(checkpointFile()) ? "continue it with --resume, " : "")
                + "or add --overwrite to replace it.");
      }
      return work.get();
    }
  }

  /**
   * Writes the results of a run that held no lock. If another run is here, these go beside it.
   *
   * @return the directory that holds them
   */
  public RunDirectory writeBeside(Job job, Search.Outcome outcome, boolean overwrite) {
    for (int n = 1; ; n++) {
      RunDirectory target = n == 1 ? this : new RunDirectory(path.resolve("run-" + n));
      Optional<RunLock> lock = RunLock.take(target.path);
      try {
        if (lock.isPresent() && ((overwrite && n == 1) || !target.holdsRun())) {
          target.dropCheckpoint();
          target.write(job, outcome, job.record(outcome));
          return target;
        }
      } finally {
        lock.ifPresent(RunLock::close);
      }
    }
  }

  public void dropCheckpoint() {
    checkpointFile().toFile().delete();
  }

  /** Writes all results. run.json comes last, and so shows that the others are whole. */
  public void write(Job job, Search.Outcome outcome, Map<String, Object> record) {
    write(job.results(outcome), job.input().source(), record, job.settings().threads());
  }

  void write(Results results, Source source, Map<String, Object> record, int threads) {
    Front front = results.front().orElseThrow();
    Fronts.writeJson(front, frontFile());
    Fronts.writeCsv(front, path.resolve(TABLE));
    TextFiles.write(path.resolve(source.copyName()), out -> out.write(source.text()));
    ConvergenceFile.write(results.convergence(), path.resolve(CONVERGENCE));
    HtmlReport.write(results, threads, path.resolve(REPORT));
    TextFiles.write(path.resolve(RUN), out -> Json.write(record, out));
  }

  private boolean holdsRun() {
    return Stream.of(FRONT, RUN, TABLE, REPORT, CONVERGENCE, CHECKPOINT)
        .map(path::resolve)
        .anyMatch(Files::exists);
  }
}
