<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gearwright</groupId>
    <artifactId>org.gearwright.test-libraries</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/test-libraries</relativePath>
  </parent>
  <artifactId>org.gearwright.tests</artifactId>
  <packaging>jar</packaging>
  <description>Tests and benchmarks of all that lies below the workbench, on a flat class path.</description>
  <dependencies>
    <dependency>
      <groupId>org.gearwright</groupId><artifactId>org.gearwright.cli</artifactId><version>${project.version}</version>
    </dependency>
    <dependency><groupId>org.gearwright</groupId><artifactId>org.gearwright.kind.bevel</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.gearwright</groupId><artifactId>org.gearwright.kind.face</artifactId><version>${project.version}</version></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <annotationProcessorPaths>
            <path><groupId>org.openjdk.jmh</groupId><artifactId>jmh-generator-annprocess</artifactId><version>1.37</version></path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <!-- A locale with decimal commas and a dotless i, and a legacy charset: nothing may depend on them. -->
          <argLine>-Duser.language=tr -Duser.country=TR -Dfile.encoding=ISO-8859-9 -Djava.awt.headless=true</argLine>
          <forkCount>2</forkCount>
        </configuration>
      </plugin>
    </plugins>
  </build>
  <profiles>
    <profile>
      <id>jmh</id>
      <properties><benchmarks>.</benchmarks></properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <executions>
              <execution>
                <phase>integration-test</phase>
                <goals><goal>exec</goal></goals>
                <configuration>
                  <executable>java</executable>
                  <classpathScope>compile</classpathScope>
                  <commandlineArgs>-cp %classpath org.openjdk.jmh.Main -f 1 -foe true ${benchmarks}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
