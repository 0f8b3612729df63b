<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.jysh</groupId>
    <artifactId>jysh</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>jysh-console</artifactId>
  <description>The entry point, the line editor, prompts and packaging.</description>

  <dependencies>
    <dependency>
      <groupId>dev.jysh</groupId>
      <artifactId>jysh-builtins</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.jysh</groupId>
      <artifactId>jysh-completers</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-reader</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-terminal</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
  </dependencies>
</project>
