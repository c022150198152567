package org.relidse.search;

import com.google.inject.Inject;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.opt4j.core.problem.Decoder;
import org.relidse.decoding.Encoding;
import org.relidse.decoding.SatDecoder;
import org.relidse.model.Implementation;
import org.relidse.variation.StartingDesigns;

/** SAT decoding with one solver for each thread, so that no thread waits for another. */
public final class DesignDecoder implements Decoder<DesignGenotype, Implementation> {
  private final Encoding encoding;
  private final Implementation lastResort;
  private final Map<Thread, SatDecoder> decoders = new ConcurrentHashMap<>();

  @Inject
  DesignDecoder(Encoding encoding, StartingDesigns designs) {
    this.encoding = encoding;
    lastResort = designs.feasible();
  }

  @Override
  public Implementation decode(DesignGenotype genotype) {
    return decoders
        .computeIfAbsent(Thread.currentThread(), thread -> new SatDecoder(encoding))
        .decode(genotype.preferences(), lastResort);
  }
}
