<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.relidse</groupId>
    <artifactId>relidse</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>spread-evaluator</artifactId>
  <description>An evaluator that joins an exploration by --plugin</description>

  <dependencies>
    <dependency>
      <groupId>org.relidse</groupId>
      <artifactId>dse-core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.relidse</groupId>
      <artifactId>dse-app</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.relidse</groupId>
      <artifactId>dse-core</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
