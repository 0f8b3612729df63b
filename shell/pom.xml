<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.jysh</groupId>
    <artifactId>jysh</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>jysh-shell</artifactId>
  <description>The engine, with no terminal in it.</description>

  <dependencies>
    <dependency>
      <groupId>dev.jysh</groupId>
      <artifactId>jysh-jobs</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.jysh</groupId>
      <artifactId>jysh-lang</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.jysh</groupId>
      <artifactId>jysh-slist</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.jysh</groupId>
      <artifactId>jysh-rehash</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.jysh</groupId>
      <artifactId>jysh-profiles</artifactId>
    </dependency>
  </dependencies>
</project>
