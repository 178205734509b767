<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.palletpool</groupId>
    <artifactId>palletpool-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>palletpool-benchmarks</artifactId>
  <description>Measures the flow backend, alone and beside other solvers.</description>

  <properties>
    <module.name>org.palletpool.benchmarks</module.name>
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
    <dependency>
      <groupId>org.palletpool</groupId>
      <artifactId>palletpool-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
  </dependencies>

  <build>
    <finalName>benchmarks</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${project.build.directory}/classpath</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
