<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.riffle</groupId>
    <artifactId>riffle-samples</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>riffle-benchmarks</artifactId>
  <name>Riffle benchmarks</name>
  <description>Benchmarks of Riffle beside its peers.</description>

  <properties>
    <!-- A regular expression for the titles of the rows to run. -->
    <bench.rows>.*</bench.rows>
    <bench.rounds>3</bench.rounds>
    <!-- One round of a dozen rows. -->
    <bench.quick>false</bench.quick>
    <!-- The homes of the JDKs to measure on, with commas between them. -->
    <bench.jdks>${java.home}</bench.jdks>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.openjdk.jol</groupId>
      <artifactId>jol-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-sampling</artifactId>
      <version>1.7</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-simple</artifactId>
      <version>1.7</version>
    </dependency>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil</artifactId>
    </dependency>
    <dependency>
      <groupId>com.carrotsearch</groupId>
      <artifactId>hppc</artifactId>
      <version>0.10.0</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.collections</groupId>
      <artifactId>eclipse-collections</artifactId>
      <version>13.0.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.datasketches</groupId>
      <artifactId>datasketches-java</artifactId>
      <version>7.0.1</version>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>bench</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <arguments>
                    <argument>-Djol.magicFieldOffset=true</argument>
                    <argument>-Djdk.attach.allowAttachSelf</argument>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>dev.riffle.benchmarks.Benchmarks</argument>
                    <argument>${bench.rows}</argument>
                    <argument>${bench.rounds}</argument>
                    <argument>${bench.quick}</argument>
                    <argument>${bench.jdks}</argument>
                    <argument>${project.build.directory}/report</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
