@echo off
rem Runs an installed Takt. TAKT_JAVA_OPTS adds JVM options, such as -Xmx2g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -Xlog:disable -Xlog:all=error:stderr %TAKT_JAVA_OPTS% -cp "%~dp0..\lib\*" takt.cli.Main %*
exit /b %ERRORLEVEL%
