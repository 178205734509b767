@echo off
rem Runs palletpool from its unpacked archive. docs\installing.md lists the variables that it reads.
setlocal EnableExtensions DisableDelayedExpansion

rem Windows would otherwise seek java and findstr in the working directory first.
set "NoDefaultCurrentDirectoryInExePath=1"

set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
"%java%" -fullversion >nul 2>&1 || goto no_java

set "jars=%~dp0..\palletpool.jar"
if defined PALLETPOOL_CLASSPATH set "jars=%jars%;%PALLETPOOL_CLASSPATH:"=%"

rem Java would take an empty entry for the working directory.
:empty_entries
set "before=%jars%"
set "jars=%jars:;;=;%"
if not "%jars%"=="%before%" goto empty_entries
if "%jars:~-1%"==";" set "jars=%jars:~0,-1%"

rem Two collectors would clash.
set "collector=-XX:+UseParallelGC"
set | findstr /r /c:"^[A-Z_]*JAVA_[A-Z_]*=.*-XX:+Use[A-Za-z0-9]*GC" >nul && set "collector="

rem Compiler settings for short runs; libexec\launch.sh says why.
set "compiler=-XX:Tier3BackEdgeThreshold=2000 -XX:Tier4InvocationThreshold=150000 -XX:Tier4MinInvocationThreshold=20000 -XX:Tier4CompileThreshold=400000 -XX:Tier4BackEdgeThreshold=800000 -XX:+UnlockDiagnosticVMOptions -XX:-C1ProfileCalls -XX:-C1ProfileVirtualCalls -XX:-C1ProfileInlinedCalls -XX:-C1ProfileBranches -XX:-C1ProfileCheckcasts"

rem Java would print its own complaints on standard output, in the middle of a JSON document.
set "output=-XX:+DisplayVMOutputToStderr -Xlog:all=off:stdout -Xlog:all=warning:stderr"

"%java%" %collector% -XX:MaxRAMPercentage=75 --enable-native-access=ALL-UNNAMED %compiler% %output% %JAVA_OPTS% -cp "%jars%" org.palletpool.cli.Main %*
exit /b %errorlevel%

:no_java
echo palletpool: there is no java; install Java 17 or later, and put it on the PATH or point JAVA_HOME at it 1>&2
exit /b 2
