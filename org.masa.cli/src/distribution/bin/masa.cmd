@echo off
rem Starts Masa. Reads JAVA_HOME and MASA_OPTS (more options for Java).
setlocal

set "java=java.exe"
if exist "%JAVA_HOME%\bin\java.exe" set "java=%JAVA_HOME%\bin\java.exe"
if "%java%"=="java.exe" where /q java.exe || (
    echo masa: error: Masa needs Java 17 or later. Install it, or set JAVA_HOME. 1>&2
    exit /b 70
)

rem Short work ends before the optimising compiler pays.
set "compiler=-XX:TieredStopAtLevel=1"
for %%c in (solve staff what-if simulate lsp) do if "%~1"=="%%c" set "compiler="

rem Masa writes UTF-8. Without <nul, chcp would use up standard input.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "codepage=%%p"
chcp 65001 <nul >nul

"%java%" %compiler% -XX:+UseSerialGC -XX:MaxNewSize=128m -XX:MaxRAMPercentage=50 -XX:-UsePerfData -Xlog:disable ^
    -XX:+DisplayVMOutputToStderr -Dsun.misc.unsafe.memory.access=allow %MASA_OPTS% -jar "%~dp0..\lib\masa.jar" %*
set "result=%errorlevel%"

chcp %codepage% <nul >nul
exit /b %result%
