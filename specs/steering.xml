<!-- The settings of `dse explore specs/steering.yaml`. Open it with `dse gui`, or run it with `dse run`. -->
<configuration>
  <module class="org.relidse.configuration.SpecificationModule">
    <property name="file">steering.yaml</property>
  </module>
  <module class="org.relidse.configuration.ObjectivesModule">
    <property name="objectives">cost,load,mttf</property>
  </module>
  <module class="org.relidse.configuration.DecoderModule">
    <property name="singleBinding">false</property>
  </module>
  <module class="org.relidse.configuration.ExplorationModule">
    <property name="seed">1</property>
  </module>
  <module class="org.opt4j.optimizers.ea.EvolutionaryAlgorithmModule">
    <property name="generations">200</property>
    <property name="alpha">100</property>
    <property name="mu">100</property>
    <property name="lambda">100</property>
    <property name="crossoverRate">0.3</property>
  </module>
  <module class="org.opt4j.optimizers.ea.Nsga2Module"/>
  <module class="org.relidse.configuration.ResultsModule">
    <property name="directory">../runs/steering</property>
  </module>
  <module class="org.opt4j.viewer.ViewerModule"/>
</configuration>
