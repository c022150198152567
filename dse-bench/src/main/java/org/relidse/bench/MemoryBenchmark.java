package org.relidse.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import org.relidse.Exploration;
import org.relidse.search.Search;

/** The live heap during a long run of one-bus. */
final class MemoryBenchmark {
  private static final int EVALUATIONS = 500_000;
  private static final int EVERY = 100_000;

  private MemoryBenchmark() {}

  static void report() {
    MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
    Benchmarks.table(
        "Live heap on one-bus, of at most " + (Runtime.getRuntime().maxMemory() >> 20) + " MB",
        "Evaluations",
        "Designs on the front",
        "MB");
    new Search(Exploration.of(Benchmarks.read("one-bus")).evaluations(EVALUATIONS).settings())
        .run(
            progress -> {
              if (progress.evaluations() % EVERY == 0) {
                memory.gc();
                Benchmarks.row(
                    3,
                    progress.evaluations(),
                    progress.designs(),
                    memory.getHeapMemoryUsage().getUsed() / 0x1p20);
              }
            });
  }
}
