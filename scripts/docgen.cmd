@echo off
rem Runs docgen's command line on Windows: scripts\docgen --help
setlocal
rem Without this, a java.exe in the working directory would come first.
set NoDefaultCurrentDirectoryInExePath=1

set "java=java.exe"
if exist "%JAVA_HOME%\bin\java.exe" set "java=%JAVA_HOME%\bin\java.exe"
set "jar=%~dp0..\host\target\docgen.jar"
if defined DOCGEN_JAR set "jar=%DOCGEN_JAR%"

rem Only Java 17 and newer know this option.
"%java%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1 || goto no_java
if not exist "%jar%" goto no_jar

"%java%" -XX:+DisplayVMOutputToStderr -Xlog:disable ^
  -XX:TieredStopAtLevel=1 -XX:CompileThresholdScaling=0.25 -XX:+UseSerialGC -XX:-UsePerfData -Xms32m ^
  --enable-native-access=ALL-UNNAMED %DOCGEN_JAVA_OPTS% -cp "%jar%" dev.docgen.cli.Main %*
exit /b %errorlevel%

:no_java
echo docgen: Java 17 or newer was not found; install it, or set JAVA_HOME>&2
exit /b 2

:no_jar
echo docgen: there is no "%jar%"; run mvn -Dmaven.test.skip package, or set DOCGEN_JAR>&2
exit /b 2
