<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gearwright</groupId>
    <artifactId>org.gearwright.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.gearwright.product</artifactId>
  <packaging>eclipse-repository</packaging>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <goals><goal>materialize-products</goal></goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- Checking EMF's signatures, and parsing its classes anew, would nearly double a short command's time. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>unsigned-copies</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <macrodef name="unsigned">
                  <attribute name="bundle"/>
                  <attribute name="home"/>
                  <sequential>
                    <zip destfile="@{home}/cli/@{bundle}.jar">
                      <zipfileset excludes="META-INF/**">
                        <fileset dir="@{home}/plugins" includes="@{bundle}_*.jar"/>
                      </zipfileset>
                    </zip>
                  </sequential>
                </macrodef>
                <macrodef name="copies">
                  <attribute name="system"/>
                  <sequential>
                    <local name="home"/>
                    <available property="home" value="${project.build.directory}/products/gearwright/@{system}"
                        file="${project.build.directory}/products/gearwright/@{system}/plugins"/>
                    <sequential xmlns:if="ant:if" if:set="home">
                      <unsigned home="${home}" bundle="org.eclipse.emf.common"/>
                      <unsigned home="${home}" bundle="org.eclipse.emf.ecore"/>
                      <unsigned home="${home}" bundle="org.eclipse.emf.ecore.xmi"/>
                    </sequential>
                  </sequential>
                </macrodef>
                <copies system="linux/gtk/x86_64"/>
                <copies system="win32/win32/x86_64"/>
                <copies system="macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse"/>
                <copies system="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
