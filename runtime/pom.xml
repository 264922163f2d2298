<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.propwire</groupId>
    <artifactId>propwire-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>propwire-runtime</artifactId>
  <name>Propwire runtime</name>
  <description>Signals, variants and formats: what generated code runs on.</description>

  <properties>
    <!-- "exports" would have JSpecify required transitively, and so put it on every user's module path. -->
    <xlint>-Xlint:all,-processing,-exports</xlint>
    <!-- For stack traces with line numbers, build with -Druntime.debug=source,lines. -->
    <runtime.debug>source</runtime.debug>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.propwire</groupId>
      <artifactId>propwire-annotations</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava-testlib</artifactId>
      <version>33.8.0-jre</version>
      <scope>test</scope>
    </dependency>
    <!-- For SlimJar. -->
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>9.9.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- Line numbers and the names of local variables would each add a tenth to the jar, which has a limit. -->
          <debuglevel>${runtime.debug}</debuglevel>
          <compilerArgs combine.children="append">
            <!-- The first invokedynamic concatenation costs a fresh JVM more than our whole start-up. -->
            <arg>-XDstringConcat=inline</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <!-- Runs after the jar is made, so the other modules are built and tested against the result. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <id>slim-jar</id>
            <phase>package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <classpathScope>test</classpathScope>
              <arguments>
                <argument>-XX:TieredStopAtLevel=1</argument>
                <argument>-classpath</argument>
                <classpath>
                  <dependency>org.ow2.asm:asm</dependency>
                </classpath>
                <argument>${project.basedir}/src/test/java/dev/propwire/SlimJar.java</argument>
                <argument>${project.build.directory}/${project.build.finalName}.jar</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
