<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>id.cadangan</groupId>
    <artifactId>cadangan</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>cadangan-coverage</artifactId>
  <packaging>pom</packaging>
  <description>One report of what all the unit tests cover, made by the coverage profile</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <!-- The report holds only the modules that are named here, and not what they depend on. -->
  <dependencies>
    <dependency>
      <groupId>id.cadangan</groupId>
      <artifactId>cadangan-actuarial</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>id.cadangan</groupId>
      <artifactId>cadangan-tabular</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>id.cadangan</groupId>
      <artifactId>cadangan-contracts</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>id.cadangan</groupId>
      <artifactId>cadangan-files</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>id.cadangan</groupId>
      <artifactId>cadangan-valuation</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>id.cadangan</groupId>
      <artifactId>cadangan-service-common</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>id.cadangan</groupId>
      <artifactId>cadangan-mortality</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>id.cadangan</groupId>
      <artifactId>cadangan-pricing</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>id.cadangan</groupId>
      <artifactId>cadangan-reserving</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>id.cadangan</groupId>
      <artifactId>cadangan-reporting</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>id.cadangan</groupId>
      <artifactId>cadangan-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.jacoco</groupId>
        <artifactId>jacoco-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>whole-project</id>
            <phase>test</phase>
            <goals><goal>report-aggregate</goal></goals>
            <configuration>
              <title>Cadangan</title>
              <outputDirectory>${maven.multiModuleProjectDirectory}/target/coverage</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
