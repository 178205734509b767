<?xml version="1.0" encoding="UTF-8"?>
<!-- Somebody else's project, which knows palletpool only from a Maven repository. test-install builds it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>outside</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.palletpool</groupId>
      <artifactId>palletpool-instances</artifactId>
      <version>${palletpool.version}</version>
    </dependency>
    <dependency>
      <groupId>org.palletpool</groupId>
      <artifactId>palletpool-solvers</artifactId>
      <version>${palletpool.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.9.0</version>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>pure-java</id>
      <dependencies>
        <dependency>
          <groupId>org.palletpool</groupId>
          <artifactId>palletpool-solvers</artifactId>
          <version>${palletpool.version}</version>
          <exclusions>
            <exclusion>
              <groupId>com.google.ortools</groupId>
              <artifactId>*</artifactId>
            </exclusion>
            <exclusion>
              <groupId>net.java.dev.jna</groupId>
              <artifactId>*</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
