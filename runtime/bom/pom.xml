<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose managed versions of other libraries would reach every user. -->
  <groupId>dev.riffle</groupId>
  <artifactId>riffle-bom</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <name>Riffle BOM</name>
  <description>Keeps the versions of Riffle's three artifacts in step.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.riffle</groupId>
        <artifactId>riffle-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.riffle</groupId>
        <artifactId>riffle-processor</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.riffle</groupId>
        <artifactId>riffle-runtime</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <version>3.2.0</version>
      </plugin>
    </plugins>
  </build>
</project>
