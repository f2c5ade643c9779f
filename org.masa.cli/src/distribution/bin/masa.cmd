@echo off
rem Starts Masa. Reads JAVA_HOME and MASA_OPTS (more options for Java).
setlocal DisableDelayedExpansion

rem JAVA_HOME wins over the package's own Java, unless it names an old one that is there for another program.
set "own=%~dp0..\lib\runtime\bin\java.exe"
if not defined JAVA_HOME goto search
set "java=%JAVA_HOME:"=%\bin\java.exe"
if exist "%java%" goto check

:search
if exist "%own%" goto own
for %%j in (java.exe) do set "java=%%~$PATH:j"
if defined java goto check
echo masa: error: Masa needs Java 17 or later. Install it, or set JAVA_HOME. 1>&2
exit /b 70

:check
rem With -fullversion, Java answers without starting its virtual machine. Without call, cmd may strip the path's quotes.
set "full=17"
for /f "tokens=3,4" %%a in ('call "%java%" -fullversion 2^>^&1 ^<nul') do if "%%a"=="version" set "full=%%~b"
for /f "delims=.+-" %%v in ("%full%") do set "version=%%v"
if %version% geq 17 goto start
if exist "%own%" goto own
echo masa: error: "%java%" is too old: Masa needs Java 17 or later. Set JAVA_HOME to one. 1>&2
exit /b 70

:own
set "java=%own%"

:start
rem Short work ends before the optimising compiler pays.
set "compiler=-XX:TieredStopAtLevel=1"
for %%c in (solve staff what-if simulate lsp) do if "%~1"=="%%c" set "compiler="

rem Java does not start with two collectors. Delayed expansion copes with quotes, but would eat each ! of the arguments.
setlocal EnableDelayedExpansion
set "options=!MASA_OPTS! !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !_JAVA_OPTIONS! -"
setlocal DisableDelayedExpansion
set "options=%options:"=%"
set "memory=-XX:+UseSerialGC -XX:NewSize=128m -XX:MaxNewSize=128m -XX:MaxRAMPercentage=50"
if not "%options:-Xmx=%"=="%options%" set "memory=-XX:+UseSerialGC"
set "rest=%options:*-XX:+Use=%"
if not "%rest%"=="%options%" if not "%rest:GC=%"=="%rest%" set "memory="

rem Masa writes UTF-8. Without <nul, chcp would use up standard input.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "codepage=%%p"
chcp 65001 <nul >nul

"%java%" %compiler% %memory% -XX:-UsePerfData -Xlog:disable -XX:+DisplayVMOutputToStderr ^
    -Dsun.misc.unsafe.memory.access=allow %MASA_OPTS% -jar "%~dp0..\lib\masa.jar" %*
set "result=%errorlevel%"

chcp %codepage% <nul >nul
exit /b %result%
