package org.relidse.configuration;

import org.opt4j.core.config.Icons;
import org.opt4j.core.config.annotations.File;
import org.opt4j.core.config.annotations.Icon;
import org.opt4j.core.config.annotations.Info;
import org.opt4j.core.config.annotations.Multi;
import org.opt4j.core.config.annotations.Order;

/** A jar with a user's evaluators. */
@Icon(Icons.PUZZLE_GREEN)
@Multi
@Info(
    "Evaluators of your own. Their objectives join the default ones. Add one module for each jar.")
public final class PluginModule extends SettingsModule {
  @Order(0)
  @File(".jar")
  @Info("A jar that lists its evaluators as services.")
  private String jar = "";

  public String getJar() {
    return jar;
  }

  public void setJar(String jar) {
    this.jar = jar;
  }
}
