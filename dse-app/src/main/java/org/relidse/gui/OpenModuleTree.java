package org.relidse.gui;

import com.google.inject.Inject;
import java.awt.Dimension;
import javax.swing.SwingUtilities;
import org.opt4j.core.config.ModuleRegister;
import org.opt4j.core.config.visualization.DefaultModulesPanel;
import org.opt4j.core.config.visualization.Format;
import org.opt4j.core.config.visualization.SelectedModules;

/** Opt4J's tree of modules, unfolded, as it is short enough to be seen whole. */
final class OpenModuleTree extends DefaultModulesPanel {
  @Inject
  OpenModuleTree(Format format, ModuleRegister register, SelectedModules selected) {
    super(format, register, selected);
  }

  @Override
  public void startup() {
    setPreferredSize(new Dimension(260, 200));
    super.startup();
  }

  /** Opt4J calls this on a thread of its own, though it changes what the tree shows. */
  @Override
  protected void populateTree() {
    SwingUtilities.invokeLater(
        () -> {
          super.populateTree();
          SwingUtilities.invokeLater(
              () -> {
                for (int row = 0; row < tree.getRowCount(); row++) {
                  tree.expandRow(row);
                }
              });
        });
  }
}
