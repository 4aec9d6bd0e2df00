@echo off
rem Runs the hdt command from a checkout, building it first if need be, or from the zip's bin folder.
rem Honours JAVA_HOME and JAVA_OPTS.
setlocal
set "HDT_ROOT=%~dp0"
set "HDT_TARGET=%HDT_ROOT%..\lib"
if exist "%HDT_ROOT%pom.xml" set "HDT_TARGET=%HDT_ROOT%cli\target"
set "HDT_JAR=%HDT_TARGET%\hdt.jar"
set "HDT_JAVA=java"
if defined JAVA_HOME set "HDT_JAVA=%JAVA_HOME%\bin\java"

if not exist "%HDT_ROOT%pom.xml" goto run
if not exist "%HDT_JAR%" goto build
powershell -NoProfile -NonInteractive -Command ^
  "Set-Location -LiteralPath $env:HDT_ROOT; $built = (Get-Item -LiteralPath $env:HDT_JAR).LastWriteTime;" ^
  "$files = @(Get-Item pom.xml, succinct\pom.xml, sail-hdt\pom.xml, compressors\pom.xml, cli\pom.xml);" ^
  "$files += Get-ChildItem -Recurse succinct\src\main, sail-hdt\src\main, compressors\src\main, cli\src\main;" ^
  "exit @($files.Where({ $_.LastWriteTime -gt $built })).Count" <nul >nul
if not errorlevel 1 goto run

:build
echo hdt: building "%HDT_JAR%" 1>&2
if exist "%HDT_JAR%" del "%HDT_JAR%"
call mvn --batch-mode --quiet -f "%HDT_ROOT%pom.xml" -Dquick -Dmaven.test.skip -pl cli -am package <nul 1>&2
if errorlevel 1 (
    echo hdt: the build failed; it needs Maven and a JDK, version 17 or later 1>&2
    exit /b 1
)

:run
rem Java 19 and later keep a class-data archive by themselves; Java 17 ignores the option.
"%HDT_JAVA%" -Xlog:disable "-Xlog:all=warning,cds*=off:stderr" -XX:+DisplayVMOutputToStderr ^
  -XX:+IgnoreUnrecognizedVMOptions -XX:+AutoCreateSharedArchive "-XX:SharedArchiveFile=%HDT_TARGET%\hdt.jsa" ^
  %JAVA_OPTS% -jar "%HDT_JAR%" %*
exit /b %errorlevel%
