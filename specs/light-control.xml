<!-- The large synthetic case. With no optimizer module, the search is that of `dse explore`. -->
<configuration>
  <module class="org.relidse.configuration.SpecificationModule">
    <property name="file">light-control.json</property>
  </module>
  <module class="org.relidse.configuration.ExplorationModule">
    <property name="evaluations">50000</property>
  </module>
  <module class="org.relidse.configuration.ResultsModule">
    <property name="directory">../runs/light-control</property>
  </module>
</configuration>
