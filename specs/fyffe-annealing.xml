<!-- One objective under limits, by Opt4J's simulated annealing, with Opt4J's log beside the results. -->
<configuration>
  <module class="org.relidse.configuration.SpecificationModule">
    <property name="file">fyffe.json</property>
  </module>
  <module class="org.relidse.configuration.ObjectivesModule">
    <property name="objectives">reliability</property>
  </module>
  <module class="org.opt4j.optimizers.sa.SimulatedAnnealingModule">
    <property name="iterations">20000</property>
  </module>
  <!-- Temperatures are in the units of the objective. -->
  <module class="org.opt4j.optimizers.sa.CoolingSchedulesModule">
    <property name="initialTemperature">0.0005</property>
    <property name="finalTemperature">0.00001</property>
  </module>
  <module class="org.opt4j.core.common.logger.LoggerModule">
    <property name="filename">../runs/fyffe-annealing/log.tsv</property>
    <property name="iterationStep">1000</property>
  </module>
  <module class="org.relidse.configuration.ResultsModule">
    <property name="directory">../runs/fyffe-annealing</property>
  </module>
</configuration>
