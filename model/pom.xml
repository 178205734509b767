<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.palletpool</groupId>
    <artifactId>palletpool-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>palletpool-model</artifactId>
  <description>What the problem is: pools, objectives, plans and the verifier.</description>

  <properties>
    <module.name>org.palletpool.model</module.name>
  </properties>

  <build>
    <plugins>
      <!-- The solvers' tests use this module's random problems and plain reference model. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
