package org.relidse.configuration;

import org.opt4j.core.config.Icons;
import org.opt4j.core.config.annotations.File;
import org.opt4j.core.config.annotations.Icon;
import org.opt4j.core.config.annotations.Info;
import org.opt4j.core.config.annotations.Order;

/** The specification to explore. */
@Icon(Icons.PROBLEM)
@Info("The system to explore: its tasks, candidate hardware and possible mappings.")
public final class SpecificationModule extends SettingsModule {
  @Order(0)
  @File
  @Info("The specification, in YAML, JSON or OpenDSE's XML.")
  private String file = "";

  public String getFile() {
    return file;
  }

  public void setFile(String file) {
    this.file = file;
  }
}
