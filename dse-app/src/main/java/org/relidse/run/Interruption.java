package org.relidse.run;

import java.util.concurrent.CompletableFuture;
import java.util.function.IntSupplier;

/** Lets Ctrl-C and SIGTERM end a search in good order, where they would end the process. */
public final class Interruption {
  private static final CompletableFuture<Integer> STATUS = new CompletableFuture<>();
  private static volatile boolean awaited;
  private static volatile boolean requested;

  private Interruption() {}

  /** Runs the process's one command, and exits with its status. */
  public static void runAndExit(IntSupplier command) {
    Runtime.getRuntime().addShutdownHook(new Thread(Interruption::onShutdown, "relidse-signal"));
    int status = Failure.FAILED;
    try {
      status = command.getAsInt();
    } finally {
      STATUS.complete(status);
    }
    System.exit(status);
  }

  /** From now on a signal waits for the command, which must watch {@link #isRequested}. */
  public static void await() {
    awaited = true;
  }

  public static boolean isRequested() {
    return requested;
  }

  private static void onShutdown() {
    if (awaited && !STATUS.isDone()) {
      requested = true;
      Runtime.getRuntime().halt(STATUS.join());
    }
  }
}
