package org.relidse.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relidse.export.Axes;
import org.relidse.export.DesignGraph;
import org.relidse.export.FrontExport;
import org.relidse.format.Specifications;
import org.relidse.format.TextFiles;
import org.relidse.model.Implementation;
import org.relidse.model.Specification;
import org.relidse.report.Results;
import org.relidse.run.StoredRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = "Write a front, a design or a specification for another tool.",
    footer = {
      "%nFormats:",
      "  of a run            csv, tsv, json, html, svg, png",
      "  with its --design   json, dot",
      "  of a specification  dot"
    })
final class ExportCommand implements Runnable {
  @Mixin private final Output output = new Output();
  @Mixin private final ImplementationInput chosen = new ImplementationInput();
  @Mixin private final RunInput.Explored explored = new RunInput.Explored();

  @Parameters(
      index = "0",
      paramLabel = "SPEC|DIR",
      description = "A specification, or the directory or front.json of a run.")
  private Path source;

  @Option(names = "--format", paramLabel = "NAME", description = "Default: by the ending of --out.")
  private @Nullable String format;

  @Option(names = "--out", required = true, paramLabel = "FILE", description = "The file to write.")
  private Path out;

  @Option(
      names = "--x",
      paramLabel = "NAME",
      description = "What a plot shows across. Default: the first objective.")
  private @Nullable String across;

  @Option(
      names = "--y",
      paramLabel = "NAME",
      description = "What a plot shows up. Default: the last objective.")
  private @Nullable String up;

  @Option(
      names = "--decimal-comma",
      description = "Write a CSV with 1,5 and semicolons, for a spreadsheet in such a locale.")
  private boolean decimalComma;

  @Override
  public void run() {
    Output.check(Files.exists(source), source + ": no such file or directory.");
    if (StoredRun.isRun(source)) {
      exportRun(StoredRun.at(source));
    } else {
      exportSpecification();
    }
    output.written(out);
  }

  private void exportRun(StoredRun run) {
    Output.check(
        chosen.file().isEmpty(),
        "--implementation goes with a specification. Of a run, choose with --design.");
    FrontExport.Format wanted =
        FrontExport.Format.valueOf(
            format(
                    Stream.of(FrontExport.Format.values())
                        .map(FrontExport.Format::extension)
                        .toList(),
                    "a run")
                .toUpperCase(Locale.ROOT));
    checkOptions(wanted.extension());
    Results results = explored.read(run, wanted.needsSpecification());
    Output.target(out, file -> run.holds(file) || explored.is(file));
    Output.checkUsage(
        () -> {
          FrontExport export = new FrontExport(results, Axes.of(results, across, up), decimalComma);
          chosen
              .design()
              .map(results::member)
              .ifPresentOrElse(
                  member -> export.writeDesign(member, wanted, out),
                  () -> export.writeFront(wanted, out));
        });
  }

  private void exportSpecification() {
    String wanted = format(List.of("dot"), "a specification");
    checkOptions(wanted);
    Specification specification = Specifications.readExplored(source, "");
    Implementation implementation =
        chosen.read(specification).orElseGet(() -> Implementation.everything(specification));
    Output.target(
        out,
        file ->
            Stream.concat(Stream.of(source), chosen.file().stream())
                .anyMatch(input -> TextFiles.isSame(input, file)));
    DesignGraph.write(implementation, out);
  }

  private String format(List<String> known, String kind) {
    Optional<String> name =
        Optional.ofNullable(format)
            .map(given -> given.toLowerCase(Locale.ROOT))
            .or(() -> FrontExport.Format.of(out).map(FrontExport.Format::extension));
    Output.check(
        name.isPresent(),
        "the name "
            + out
            + " suggests no format. Add --format with one of: "
            + String.join(", ", known)
            + ".");
    Output.check(
        known.contains(name.orElseThrow()),
        kind
            + " cannot be written as '"
            + name.orElseThrow()
            + "'. Choose from: "
            + String.join(", ", known)
            + ".");
    return name.orElseThrow();
  }

  private void checkOptions(String wanted) {
    Output.check(
        (across == null && up == null) || wanted.matches("svg|png"),
        "--x and --y are for svg and png.");
    Output.check(!decimalComma || wanted.equals("csv"), "--decimal-comma is for csv.");
  }
}
