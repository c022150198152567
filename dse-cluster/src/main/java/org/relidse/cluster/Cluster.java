package org.relidse.cluster;

import java.util.stream.Stream;
import org.relidse.cli.Main;

/** What spark-submit starts: {@code dse islands}, which then finds {@link SparkHosts}. */
public final class Cluster {
  private Cluster() {}

  public static void main(String[] arguments) {
    Main.main(Stream.concat(Stream.of("islands"), Stream.of(arguments)).toArray(String[]::new));
  }
}
