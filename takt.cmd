@echo off
rem Runs Takt from its source tree, building it on first use and whenever a source is newer.
rem TAKT_JAVA_OPTS adds JVM options, such as -Xmx2g.
setlocal
set "TAKT_HOME=%~dp0"
set "JAR=%TAKT_HOME%target\takt.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if not exist "%JAR%" goto build
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; exit [int][bool](Get-ChildItem -Recurse -LiteralPath ($env:TAKT_HOME + 'src\main'), ($env:TAKT_HOME + 'pom.xml') | Where-Object LastWriteTime -gt $built)"
if not errorlevel 1 goto run

:build
echo takt: building... 1>&2
call mvn -B -q -f "%TAKT_HOME%pom.xml" -Dquick -Dmaven.test.skip -Dmaven.jar.forceCreation package 1>&2
if errorlevel 1 exit /b 1

:run
"%JAVA%" -XX:+UseSerialGC -Xlog:disable -Xlog:all=error:stderr %TAKT_JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
