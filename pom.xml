<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.riffle</groupId>
  <artifactId>riffle-parent</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <name>Riffle</name>
  <description>Containers in random order, with C++'s output iterators, algorithms and random numbers.</description>

  <modules>
    <module>processor</module>
    <module>api</module>
    <module>runtime</module>
    <module>runtime/bom</module>
    <module>samples</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-12-21T00:00:00Z</project.build.outputTimestamp>
    <maven.compiler.release>17</maven.compiler.release>
    <kotlin.version>2.4.21</kotlin.version>
    <kotlin.compiler.daemon>false</kotlin.compiler.daemon>
    <kotlin.compiler.jvmTarget>17</kotlin.compiler.jvmTarget>
    <!-- jqwik 1.9.3 runs on the JUnit 5 platform only. -->
    <junit.version>5.14.5</junit.version>
    <!-- Set this to -Xlint to see all warnings at once, not just those of the first file. -->
    <javac.warnings>-Werror</javac.warnings>
    <!-- JOL measures memory by attaching an agent, and must see inside records. -->
    <test.jol>-Djdk.attach.allowAttachSelf -XX:+IgnoreUnrecognizedVMOptions -XX:+EnableDynamicAgentLoading -Djol.magicFieldOffset=true</test.jol>
    <!-- For tests that count allocated bytes. C2 hides some objects, and makes others on the thread that triggers it. -->
    <test.without-c2>-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m -XX:+UseParallelGC</test.without-c2>
    <!-- C2 keeps a core busy, and most tests end before its work pays. A second test JVM makes better use of that core. -->
    <test.jit>${test.without-c2}</test.jit>
    <forkCount>2</forkCount>
    <animal-sniffer.version>1.28</animal-sniffer.version>
    <android-signature.version>0.12.0</android-signature.version>
    <coroutines.version>1.11.0</coroutines.version>
    <serialization.version>1.13.0</serialization.version>
    <jackson-annotations.version>2.23</jackson-annotations.version>
    <!-- Javadoc checks the block tags. Error Prone does not know that a class may be @hidden. -->
    <errorprone.options>-Xep:InvalidBlockTag:OFF -XepDisableWarningsInGeneratedCode -XepExcludedPaths:.*/target/.*</errorprone.options>
    <nullaway.mode>-XepOpt:NullAway:JSpecifyMode=false</nullaway.mode>
    <java-format.version>1.28.0</java-format.version>
  </properties>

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
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>${junit.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>org.jetbrains.kotlin</groupId>
        <artifactId>kotlin-stdlib</artifactId>
        <version>${kotlin.version}</version>
      </dependency>
      <dependency>
        <groupId>com.google.testing.compile</groupId>
        <artifactId>compile-testing</artifactId>
        <version>0.24.0</version>
      </dependency>
      <dependency>
        <groupId>com.google.guava</groupId>
        <artifactId>guava-bom</artifactId>
        <version>33.8.0-jre</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>it.unimi.dsi</groupId>
        <artifactId>fastutil</artifactId>
        <version>8.5.19</version>
      </dependency>
      <dependency>
        <groupId>org.openjdk.jol</groupId>
        <artifactId>jol-core</artifactId>
        <version>0.17</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
          <executions>
            <execution>
              <!-- Javadoc would parse any template that lies beside the sources. -->
              <id>javadoc-sources</id>
              <phase>post-integration-test</phase>
              <goals>
                <goal>copy-resources</goal>
              </goals>
              <configuration>
                <outputDirectory>${project.build.directory}/javadoc-sources</outputDirectory>
                <resources>
                  <resource>
                    <directory>src/main/java</directory>
                    <excludes>
                      <exclude>**/*KType*</exclude>
                      <exclude>module-info.java</exclude>
                    </excludes>
                  </resource>
                  <resource>
                    <directory>${project.build.directory}/generated-sources/annotations</directory>
                  </resource>
                </resources>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.16.0</version>
          <configuration>
            <showWarnings>true</showWarnings>
            <compilerArgs>
              <arg>${javac.warnings}</arg>
            </compilerArgs>
          </configuration>
          <executions>
            <execution>
              <id>default-compile</id>
              <configuration>
                <compilerArgs combine.children="append">
                  <!-- "processing" only lists the annotations that no processor claims, such as @Nullable.
                       "exports" faults every @Nullable in the API, since JSpecify is optional;
                       ExportedApiTest makes the rest of that check. -->
                  <arg>-Xlint:all,-processing,-exports</arg>
                </compilerArgs>
              </configuration>
            </execution>
            <execution>
              <id>default-testCompile</id>
              <configuration>
                <useModulePath>false</useModulePath>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.6.1</version>
          <configuration>
            <useModulePath>false</useModulePath>
            <argLine>${test.jol} ${test.jit}</argLine>
            <excludes>
              <exclude>**/*KType*</exclude>
              <exclude>**/*$*</exclude>
            </excludes>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.1</version>
          <configuration>
            <excludes>
              <exclude>**/*KType*</exclude>
            </excludes>
            <archive>
              <addMavenDescriptor>false</addMavenDescriptor>
            </archive>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-source-plugin</artifactId>
          <version>3.4.0</version>
          <configuration>
            <excludes>
              <exclude>**/*KType*</exclude>
            </excludes>
          </configuration>
          <executions>
            <execution>
              <goals>
                <goal>jar-no-fork</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <version>3.12.0</version>
          <configuration>
            <quiet>true</quiet>
            <notimestamp>true</notimestamp>
            <failOnWarnings>true</failOnWarnings>
            <!-- "missing" would ask for a @param and a @return that repeat each first sentence. -->
            <doclint>all,-missing</doclint>
            <detectOfflineLinks>false</detectOfflineLinks>
            <excludePackageNames>*.internal:dev.riffle.container.*:dev.riffle.kotlin:dev.riffle.processor.*</excludePackageNames>
            <legacyMode>true</legacyMode>
            <sourcepath>${project.build.directory}/javadoc-sources</sourcepath>
          </configuration>
          <executions>
            <execution>
              <!-- Not in package, so that the demo and the benchmarks start sooner. -->
              <phase>verify</phase>
              <goals>
                <goal>jar</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <groupId>org.jetbrains.kotlin</groupId>
          <artifactId>kotlin-maven-plugin</artifactId>
          <version>${kotlin.version}</version>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>exec-maven-plugin</artifactId>
          <version>3.6.4</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <id>demo</id>
      <properties>
        <maven.test.skip>true</maven.test.skip>
      </properties>
    </profile>
    <profile>
      <id>bench</id>
      <properties>
        <maven.test.skip>true</maven.test.skip>
      </properties>
    </profile>
    <profile>
      <id>newer-jdk</id>
      <activation>
        <jdk>[22,)</jdk>
      </activation>
      <properties>
        <!-- NullAway checks generic types only where javac keeps type annotations on loaded symbols. -->
        <nullaway.mode>-XepOpt:NullAway:JSpecifyMode=true</nullaway.mode>
        <!-- No release of the formatter runs on both JDK 17 and 25. -->
        <java-format.version>1.30.0</java-format.version>
      </properties>
    </profile>
    <profile>
      <!-- Reports each call that Android API 26 lacks. .ci/check-android judges the report. -->
      <id>android</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>animal-sniffer-maven-plugin</artifactId>
            <version>${animal-sniffer.version}</version>
            <configuration>
              <!-- This signature also has the newer methods that Android's compiler supplies. -->
              <signature>
                <groupId>com.toasttab.android</groupId>
                <artifactId>gummy-bears-api-26</artifactId>
                <version>${android-signature.version}</version>
              </signature>
              <failOnError>false</failOnError>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>lint</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
              </compilerArgs>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <!-- The last release that runs on JDK 17. -->
                  <version>2.42.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.14.4</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Xplugin:ErrorProne ${errorprone.options} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=dev.riffle ${nullaway.mode}</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Xplugin:ErrorProne ${errorprone.options} -Xep:NullAway:OFF -XepOpt:NullAway:OnlyNullMarked=true</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <java>
                <includes>
                  <include>src/**/*.java</include>
                </includes>
                <googleJavaFormat>
                  <version>${java-format.version}</version>
                </googleJavaFormat>
              </java>
              <kotlin>
                <includes>
                  <include>src/**/*.kt</include>
                </includes>
                <ktlint>
                  <version>1.8.0</version>
                  <editorConfigPath>${maven.multiModuleProjectDirectory}/.editorconfig</editorConfigPath>
                </ktlint>
              </kotlin>
            </configuration>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
