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
                <property name="products" location="target/products/gearwright"/>
                <macrodef name="unsigned">
                  <attribute name="bundle"/>
                  <sequential>
                    <zip destfile="target/cli/@{bundle}.jar">
                      <zipfileset excludes="META-INF/**">
                        <fileset dir="${products}/linux/gtk/x86_64/plugins" includes="@{bundle}_*.jar"/>
                      </zipfileset>
                    </zip>
                  </sequential>
                </macrodef>
                <unsigned bundle="org.eclipse.emf.common"/>
                <unsigned bundle="org.eclipse.emf.ecore"/>
                <unsigned bundle="org.eclipse.emf.ecore.xmi"/>
                <copy todir="${products}" enablemultiplemappings="true">
                  <fileset dir="target/cli"/>
                  <compositemapper>
                    <globmapper from="*" to="linux/gtk/x86_64/cli/*"/>
                    <globmapper from="*" to="win32/win32/x86_64/cli/*"/>
                    <globmapper from="*" to="macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse/cli/*"/>
                    <globmapper from="*" to="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse/cli/*"/>
                  </compositemapper>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
