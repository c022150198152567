package org.relidse.configuration;

import org.opt4j.viewer.Viewer.CloseEvent;

/**
 * Has the properties of Opt4J's ViewerModule, whose class cannot be initialized without a display,
 * so that a configuration is checked alike with one and without.
 */
public final class UnseenViewerModule extends SettingsModule {
  private String title = "";
  private CloseEvent closeEvent = CloseEvent.STOP;
  private boolean closeOnStop;

  public String getTitle() {
    return title;
  }

  public void setTitle(String title) {
    this.title = title;
  }

  public CloseEvent getCloseEvent() {
    return closeEvent;
  }

  public void setCloseEvent(CloseEvent closeEvent) {
    this.closeEvent = closeEvent;
  }

  public boolean isCloseOnStop() {
    return closeOnStop;
  }

  public void setCloseOnStop(boolean closeOnStop) {
    this.closeOnStop = closeOnStop;
  }
}
