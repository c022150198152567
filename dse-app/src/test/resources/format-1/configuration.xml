<configuration>
  <module class="org.opt4j.optimizers.ea.EvolutionaryAlgorithmModule">
    <property name="generations">3</property>
    <property name="alpha">100</property>
    <property name="mu">100</property>
    <property name="lambda">100</property>
    <property name="crossoverRate">0.3</property>
  </module>
  <module class="org.opt4j.optimizers.ea.Nsga2Module">
    <property name="tournament">0</property>
  </module>
  <module class="org.opt4j.viewer.ViewerModule">
    <property name="closeEvent">STOP</property>
    <property name="closeOnStop">false</property>
    <property name="title">Opt4J 3.1.4 Viewer</property>
  </module>
  <module class="org.relidse.configuration.DecoderModule">
    <property name="singleBinding">false</property>
  </module>
  <module class="org.relidse.configuration.ExplorationModule">
    <property name="seed">7</property>
    <property name="evaluations">0</property>
    <property name="timeLimit"/>
    <property name="stopAfterStagnation">0</property>
    <property name="threads">0</property>
  </module>
  <module class="org.relidse.configuration.ObjectivesModule">
    <property name="objectives"/>
    <property name="method">AUTO</property>
    <property name="samples">2000</property>
    <property name="reference">cost=300</property>
  </module>
  <module class="org.relidse.configuration.ResultsModule">
    <property name="directory">runs/steering</property>
    <property name="overwrite">false</property>
  </module>
  <module class="org.relidse.configuration.SpecificationModule">
    <property name="file">steering.yaml</property>
  </module>
</configuration>
