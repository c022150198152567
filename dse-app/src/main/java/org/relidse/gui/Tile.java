package org.relidse.gui;

import java.awt.BorderLayout;
import javax.swing.JPanel;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.plot.XYPlot;
import org.opt4j.viewer.Viewport;
import org.opt4j.viewer.Widget;
import org.relidse.export.ChartStyle;

/** One of our widgets in Opt4J's viewer. */
abstract class Tile implements Widget {
  final JPanel panel = new JPanel(new BorderLayout());

  @Override
  public final JPanel getPanel() {
    return panel;
  }

  @Override
  public final void init(Viewport viewport) {}

  /** An empty chart that fills the tile, and that the mouse can zoom. */
  final ChartPanel addChart(String name) {
    // Unbuffered, so that it is sharp on a scaled screen.
    ChartPanel chart = new ChartPanel(ChartStyle.chart(new XYPlot()), false);
    chart.setName(name);
    chart.setMinimumDrawWidth(0);
    chart.setMinimumDrawHeight(0);
    chart.setMaximumDrawWidth(Integer.MAX_VALUE);
    chart.setMaximumDrawHeight(Integer.MAX_VALUE);
    chart.setPopupMenu(null);
    panel.add(chart);
    return chart;
  }
}
