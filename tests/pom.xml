<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>id.cadangan</groupId>
    <artifactId>cadangan</artifactId>
    <version>0.2.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>cadangan-tests</artifactId>
  <description>Whole-system, browser and fault tests</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <!-- A test spends a quarter of its time waiting for a process, which a second test can use. -->
    <cadangan.forks>2</cadangan.forks>
    <!-- Each of these starts stacks of its own, and together they take as long as all the rest. -->
    <cadangan.leftOut>StoredBookIT|FaultsIT|DamagedStoresIT|UpgradeIT|ScaleOutIT|ReleaseIT|DeploymentIT|InstalledPostgresIT|DatabaseScriptIT</cadangan.leftOut>
  </properties>

  <dependencies>
    <dependency>
      <groupId>id.cadangan</groupId>
      <artifactId>cadangan-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- Only so that a parallel build makes the services and the archive first. -->
    <dependency>
      <groupId>id.cadangan</groupId>
      <artifactId>cadangan-release</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-suite</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.testcontainers</groupId>
      <artifactId>testcontainers-kafka</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.testcontainers</groupId>
      <artifactId>testcontainers-postgresql</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-yaml</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.microsoft.playwright</groupId>
      <artifactId>playwright</artifactId>
      <version>1.64.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <forkCount>${cadangan.forks}</forkCount>
          <argLine>-Xmx1g -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Dcadangan.fork=${surefire.forkNumber}</argLine>
          <!-- So that the long suites start first. -->
          <runOrder>alphabetical</runOrder>
          <trimStackTrace>false</trimStackTrace>
          <excludes>
            <exclude>**/*$*</exclude>
            <exclude>%regex[.*/(${cadangan.leftOut})\.class]</exclude>
          </excludes>
          <environmentVariables>
            <PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD>1</PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD>
          </environmentVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>long</id>
      <properties>
        <cadangan.leftOut>none</cadangan.leftOut>
      </properties>
    </profile>
  </profiles>
</project>
