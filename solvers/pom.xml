<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.palletpool</groupId>
    <artifactId>palletpool-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>palletpool-solvers</artifactId>
  <description>How the problem is solved: the backend contract and the backends.</description>

  <properties>
    <module.name>org.palletpool.solvers</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.palletpool</groupId>
      <artifactId>palletpool-model</artifactId>
    </dependency>
    <dependency>
      <groupId>org.palletpool</groupId>
      <artifactId>palletpool-model</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>9.15.6755</version>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <version>5.18.1</version>
    </dependency>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
      <version>57.1.0</version>
    </dependency>
  </dependencies>
</project>
