<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.riffle</groupId>
    <artifactId>riffle-samples</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>riffle-samples-outside</artifactId>
  <name>Riffle outside projects</name>
  <description>Builds projects outside the reactor against the packaged jars, with the documented set-up.</description>

  <packaging>pom</packaging>

  <properties>
    <skipTests>false</skipTests>
    <outside.projects>java,kotlin</outside.projects>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.riffle</groupId>
      <artifactId>riffle-bom</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.10.1</version>
        <configuration>
          <cloneProjectsTo>${project.build.directory}/it</cloneProjectsTo>
          <cloneClean>true</cloneClean>
          <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
          <settingsFile>src/it/settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <parallelThreads>2</parallelThreads>
          <mavenOpts>${test.without-c2}</mavenOpts>
          <scope>test</scope>
          <skipInstallation>${skipTests}</skipInstallation>
          <skipInvocation>${skipTests}</skipInvocation>
          <streamLogsOnFailures>true</streamLogsOnFailures>
          <invokerTest>${outside.projects}</invokerTest>
          <scriptVariables>
            <kotlinSamples>${project.basedir}/../kotlin</kotlinSamples>
          </scriptVariables>
          <properties>
            <!-- Two builds share the repository, so each needs files of its own for its unfinished downloads. -->
            <aether.connector.resumeDownloads>false</aether.connector.resumeDownloads>
            <riffle.fixtures>${project.basedir}/../../runtime/src/test/resources/serial</riffle.fixtures>
          </properties>
          <goals>
            <goal>test</goal>
          </goals>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Adds KSP, Kotlin 2.1, JUnit 6, Lombok and ProGuard. They are run on JDK 17. -->
      <id>builds</id>
      <properties>
        <outside.projects>*</outside.projects>
      </properties>
    </profile>
  </profiles>
</project>
