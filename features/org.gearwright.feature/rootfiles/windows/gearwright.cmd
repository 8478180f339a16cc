@echo off
rem Opens the workbench, with any .gw, .gwjob or .mka files named. With a command, runs it on a flat class path.
setlocal
set "BIN="
if defined JAVA_HOME set "BIN=%JAVA_HOME%\bin\"
if not "%~1"=="" if /i not "%~x1"==".gw" if /i not "%~x1"==".gwjob" if /i not "%~x1"==".mka" goto command
if not defined GEARWRIGHT_WORKSPACE set "GEARWRIGHT_WORKSPACE=%USERPROFILE%\Gearwright"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~j"
start "" "%BIN%javaw" %GEARWRIGHT_JAVA_OPTS% -jar "%LAUNCHER%" -nosplash -data "%GEARWRIGHT_WORKSPACE%" --open %*
exit /b 0

:command
chcp 65001 >nul
"%BIN%java" -XX:+UseSerialGC -Djava.awt.headless=true %GEARWRIGHT_JAVA_OPTS% -cp "%~dp0cli\*;%~dp0plugins\*" org.gearwright.cli.internal.Main %*
exit /b %ERRORLEVEL%
