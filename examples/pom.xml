<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.palletpool</groupId>
    <artifactId>palletpool-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>palletpool-examples</artifactId>
  <description>Short programs that use the public API alone.</description>

  <properties>
    <module.name>org.palletpool.examples</module.name>
    <library.skip>true</library.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.palletpool</groupId>
      <artifactId>palletpool-solvers</artifactId>
    </dependency>
    <dependency>
      <groupId>org.palletpool</groupId>
      <artifactId>palletpool-instances</artifactId>
    </dependency>
  </dependencies>

  <build>
    <finalName>examples</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The examples find the sample pool from the root of the checkout. -->
          <workingDirectory>${project.basedir}/..</workingDirectory>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
