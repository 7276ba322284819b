@echo off
rem Starts the installed product. QUIETZONE_JAVA_OPTS adds options for Java, such as -Xmx8g.
setlocal DisableDelayedExpansion
rem Java loses the letters of its arguments that the ANSI code page lacks, so it reads them from here.
set QZ_ARGUMENTS=;%*
set "QZ_HOME=%~dp0."
set "QZ_JAVA=java"
if defined JAVA_HOME set "QZ_JAVA=%JAVA_HOME%\bin\java"
if not defined QUIETZONE_CACHE set "QUIETZONE_CACHE=%LOCALAPPDATA%\quietzone"
if not defined QUIETZONE_STATE set "QUIETZONE_STATE=%APPDATA%\quietzone"

set "QZ_MODE=workbench"
if "%~1"=="" goto java
if not "%~2"=="" goto asCommand
if /i "%~x1"==".qzstudy" goto java
if /i "%~x1"==".qzpack" goto java
:asCommand
set "QZ_MODE=command"

:java
pushd "%QZ_HOME%\plugins"
for %%j in (org.eclipse.osgi_*.jar) do set "QZ_FRAMEWORK=%%j"
for %%j in (org.eclipse.equinox.launcher_*.jar) do set "QZ_EQUINOX=%%j"
for %%j in (org.quietzone.launcher_*.jar) do set "QZ_LAUNCHER=%%j"
popd
set "QZ_OPTIONS=-XX:+UseParallelGC -Xms256m -Xmn96m -XX:MaxHeapFreeRatio=50 -XX:-UsePerfData -XX:FreqInlineSize=100 -Djava.awt.headless=true"

rem This loads the launcher without running it, which a Java before 17 cannot do.
"%QZ_JAVA%" --dry-run -cp "%QZ_HOME%\plugins\%QZ_LAUNCHER%" org.quietzone.launcher.Main >nul 2>&1
if errorlevel 1 goto noJava

if "%QZ_MODE%"=="workbench" goto workbench
"%QZ_JAVA%" %QZ_OPTIONS% "-Dquietzone.home=%QZ_HOME%" %QUIETZONE_JAVA_OPTS% "-Xbootclasspath/a:%QZ_HOME%\plugins\%QZ_FRAMEWORK%" -cp "%QZ_HOME%\plugins\%QZ_LAUNCHER%" org.quietzone.launcher.Main
exit /b %errorlevel%

:workbench
set "QZ_STUDY=%~1"
"%QZ_JAVA%" %QZ_OPTIONS% "-Dquietzone.home=%QZ_HOME%" %QUIETZONE_JAVA_OPTS% -jar "%QZ_HOME%\plugins\%QZ_EQUINOX%" -data "%QUIETZONE_STATE%"
if errorlevel 1 goto failed
exit /b 0

:noJava
echo quietzone: Java was not found, or is too old. Install Java 17 or later, or set JAVA_HOME. 1>&2
:failed
rem After a double click the window would close before the message could be read.
if "%QZ_MODE%"=="workbench" pause
exit /b 2
