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
    </plugins>
  </build>
</project>
