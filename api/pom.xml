<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.riffle</groupId>
    <artifactId>riffle-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>riffle-api</artifactId>
  <name>Riffle API</name>
  <description>The interfaces and annotations that programs are written against.</description>

  <dependencies>
    <dependency>
      <groupId>dev.riffle</groupId>
      <artifactId>riffle-processor</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.riffle</groupId>
              <artifactId>riffle-processor</artifactId>
            </path>
          </annotationProcessorPaths>
          <annotationProcessors>
            <processor>dev.riffle.processor.template.TemplateProcessor</processor>
          </annotationProcessors>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <!-- Only templates use the processor's annotations, so the module does not require it. -->
                <arg>--add-reads=dev.riffle.api=ALL-UNNAMED</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
