@echo off
rem Runs Takt from its source tree, building it on first use and whenever a source is newer.
rem TAKT_JAVA_OPTS adds JVM options, such as -Xmx2g.
setlocal DisableDelayedExpansion
set "TAKT_HOME=%~dp0"
set "TAKT_TARGET=%~dp0target"
rem The launcher runs a copy of the build, laid out as the archive, which "mvn verify" leaves alone.
set "TAKT_APP=%TAKT_TARGET%\windows"

call :compare
if not errorlevel 1 goto run
if not exist "%TAKT_TARGET%" mkdir "%TAKT_TARGET%"
copy /y nul "%TAKT_TARGET%\writable" >nul
if errorlevel 1 goto unwritable

rem Launchers that start together wait for one build. Its log is the lock: only one launcher can
rem have it open for writing, and Windows closes it however that launcher ends.
echo takt: building... 1>&2
:lock
set "TAKT_BUILD=waiting"
call :buildIfFree 2>nul
if "%TAKT_BUILD%"=="done" goto run
if "%TAKT_BUILD%"=="failed" goto failed
powershell -NoProfile -Command "Start-Sleep 1" <nul
goto lock

:failed
type "%TAKT_TARGET%\build.log" 1>&2
exit /b 1

:unwritable
echo takt: "%TAKT_TARGET%" cannot be written. 1>&2
exit /b 1

rem Without "call" the arguments are not expanded again, and this script ends here.
:run
"%TAKT_APP%\bin\takt.cmd" %*
exit /b %ERRORLEVEL%

rem Sets the error level if there is no build, or if a source is newer than it.
:compare
if not exist "%TAKT_APP%\built" exit /b 1
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath ($env:TAKT_APP + '\built')).LastWriteTime; exit [int][bool](Get-ChildItem -Recurse -LiteralPath ($env:TAKT_HOME + 'src\main'), ($env:TAKT_HOME + 'src\dist') | Where-Object LastWriteTime -gt $built) + [int]((Get-Item -LiteralPath ($env:TAKT_HOME + 'pom.xml')).LastWriteTime -gt $built)" <nul
exit /b %ERRORLEVEL%

:buildIfFree
call :build >"%TAKT_TARGET%\build.log" 2>&1 <nul
exit /b

:build
set "TAKT_BUILD=done"
call :compare
if not errorlevel 1 exit /b
set "TAKT_BUILD=failed"
rem A folder cannot be renamed while a file in it is open, so a running Takt keeps its copy whole.
if exist "%TAKT_APP%.old" rmdir /s /q "%TAKT_APP%.old"
if exist "%TAKT_APP%" move "%TAKT_APP%" "%TAKT_APP%.old" >nul
if exist "%TAKT_APP%" goto busy
if exist "%TAKT_APP%.old" rmdir /s /q "%TAKT_APP%.old"
if exist "%TAKT_TARGET%\lib" rmdir /s /q "%TAKT_TARGET%\lib"
echo started>"%TAKT_TARGET%\started"
call mvn -B -q -f "%TAKT_HOME%pom.xml" -Dquick -Dmaven.test.skip package
if errorlevel 1 exit /b
mkdir "%TAKT_APP%\bin" "%TAKT_APP%\lib"
copy /b "%TAKT_TARGET%\lib\*.jar" "%TAKT_APP%\lib" >nul
if errorlevel 1 exit /b
copy /b "%TAKT_TARGET%\takt.jar" "%TAKT_APP%\lib" >nul
if errorlevel 1 exit /b
copy /b "%TAKT_HOME%src\dist\bin\takt.cmd" "%TAKT_APP%\bin" >nul
if errorlevel 1 exit /b
move "%TAKT_TARGET%\started" "%TAKT_APP%\built" >nul
if not errorlevel 1 set "TAKT_BUILD=done"
exit /b

:busy
echo takt: a source has changed, but the last build is still running; end that run and try again.
exit /b
