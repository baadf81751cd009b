<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>junit6-user</artifactId>
  <version>1</version>
  <description>A named module that is tested with JUnit 6.</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.riffle</groupId>
      <artifactId>riffle-runtime</artifactId>
      <version>@project.version@</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>6.1.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <failIfNoTests>true</failIfNoTests>
        </configuration>
        <!-- These run tests that fail on purpose. postbuild.groovy reads their reports. -->
        <executions>
          <execution>
            <id>suite</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <test>PlainCase</test>
              <testFailureIgnore>true</testFailureIgnore>
              <reportsDirectory>target/suite</reportsDirectory>
              <useModulePath>false</useModulePath>
              <argLine>-Djunit.jupiter.extensions.autodetection.enabled=true -Driffle.seed=7</argLine>
            </configuration>
          </execution>
          <execution>
            <id>alone</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <test>PlainCase#reliesOnAnOrder</test>
              <testFailureIgnore>true</testFailureIgnore>
              <reportsDirectory>target/alone</reportsDirectory>
              <useModulePath>false</useModulePath>
              <argLine>-Djunit.jupiter.extensions.autodetection.enabled=true -Driffle.seed=7</argLine>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
