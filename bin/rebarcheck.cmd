@echo off
rem Runs rebarcheck from an unzipped release, or from a checkout that has been built.
setlocal
set "ROOT=%~dp0.."
set "JAR=%ROOT%\lib\rebarcheck.jar"
if not exist "%JAR%" set "JAR=%ROOT%\target\rebarcheck.jar"
if not exist "%JAR%" goto noJar
set "JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%ROOT%\runtime\bin\java.exe" set "JAVA=%ROOT%\runtime\bin\java.exe"
rem Reports are in UTF-8. The old console shows no colour codes.
chcp 65001 <nul >nul
if not defined WT_SESSION set "NO_COLOR=1"
rem A Java that cannot start exits with 1, which must only mean that a detail does not pass.
"%JAVA%" -XX:+DisplayVMOutputToStderr -Drebarcheck.not-accepted=101 %JAVA_OPTS% -jar "%JAR%" %*
set "STATUS=%ERRORLEVEL%"
if "%STATUS%"=="0" exit /b 0
if "%STATUS%"=="101" exit /b 1
if "%STATUS%"=="2" exit /b 2
echo rebarcheck: Java could not run it. It needs Java 17 or later; check JAVA_HOME, JAVA_OPTS and JAVA_TOOL_OPTIONS 1>&2
exit /b 2

:noJar
echo rebarcheck: the jar is missing; unzip the whole release, or build with mvnw -Dquick -Dmaven.test.skip package 1>&2
exit /b 2
