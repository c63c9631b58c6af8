@echo off
rem Runs an installed Takt. TAKT_JAVA_OPTS adds JVM options, such as -Xmx2g.
setlocal DisableDelayedExpansion
set "TAKT_LIB=%~dp0..\lib"
set "TAKT_BIN="
if defined JAVA_HOME set "TAKT_BIN=%JAVA_HOME%\bin\"

rem OR-Tools would otherwise unpack 74 MB in every run that uses it, and cannot delete a loaded DLL.
rem Windows finds its libraries, and those that they need, on the PATH.
set "TAKT_NATIVES=ortools-win32-x86-64"
set "TAKT_JAR="
pushd "%TAKT_LIB%"
for %%j in (%TAKT_NATIVES%-*.jar) do set "TAKT_JAR=%%~nj"
popd
if not defined TAKT_JAR goto run
if not defined LOCALAPPDATA goto run
set "TAKT_CACHE=%LOCALAPPDATA%\takt\%TAKT_JAR%"
if not exist "%TAKT_CACHE%\%TAKT_NATIVES%" call :unpack >nul 2>nul <nul
set "PATH=%TAKT_CACHE%\%TAKT_NATIVES%;%PATH%"

:run
rem Takt writes UTF-8. chcp would use up the standard input, so it is given none.
set "TAKT_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "TAKT_PAGE=%%p"
if defined TAKT_PAGE chcp 65001 >nul <nul
"%TAKT_BIN%java" -XX:+UseSerialGC -Xlog:disable -Xlog:all=error:stderr %TAKT_JAVA_OPTS% -cp "%TAKT_LIB%\*" takt.cli.Main %*
set "TAKT_EXIT=%ERRORLEVEL%"
if defined TAKT_PAGE chcp %TAKT_PAGE% >nul <nul
exit /b %TAKT_EXIT%

rem The folder is moved into place whole, so that no other run sees a part of it.
:unpack
set "TAKT_DRAFT=%TAKT_CACHE%\draft.%RANDOM%"
mkdir "%TAKT_DRAFT%"
if errorlevel 1 exit /b
pushd "%TAKT_DRAFT%"
if errorlevel 1 exit /b
"%TAKT_BIN%jar" xf "%TAKT_LIB%\%TAKT_JAR%.jar"
if errorlevel 1 tar -xf "%TAKT_LIB%\%TAKT_JAR%.jar"
if not errorlevel 1 move "%TAKT_NATIVES%" "%TAKT_CACHE%"
popd
rmdir /s /q "%TAKT_DRAFT%"
exit /b
