@echo off
rem Starts an installed Linkwork on Windows. JAVA_HOME picks the Java; LINKWORK_OPTS adds JVM options.
setlocal
set "HERE=%~dp0"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if not exist "%JAVA%" goto nojava) else (where java >nul 2>&1 || goto nojava)
if "%~1"=="workbench" goto workbench
"%JAVA%" -XX:+UseSerialGC -Dfile.encoding=UTF-8 %LINKWORK_OPTS% -cp "%HERE%lib\linkwork.jar" org.linkwork.cli.Main %*
exit /b %ERRORLEVEL%

:workbench
set FILES=
set DATA=
:argument
shift
if "%~1"=="" goto start
if "%~1"=="--help" goto help
if "%~1"=="--workspace" goto workspace
if not exist "%~1" goto nofile
set FILES=%FILES% "%~f1"
goto argument

:workspace
shift
if "%~1"=="" goto misuse
set DATA=-data "%~f1\."
goto argument

:start
rem Equinox keeps its caches in the user's home when the installation is read-only.
for %%j in ("%HERE%plugins\org.eclipse.equinox.launcher_*.jar") do set "EQUINOX=%%~j"
"%JAVA%" -Dfile.encoding=UTF-8 "-Dlinkwork.examples=%HERE%dsl-examples" %LINKWORK_OPTS% -jar "%EQUINOX%" %FILES% %DATA%
exit /b %ERRORLEVEL%

:help
echo Usage: linkwork workbench [FILE...] [--workspace DIR]
exit /b 0

:misuse
echo linkwork: --workspace needs a folder.>&2
exit /b 2

:nofile
echo linkwork: cannot read the file "%~1".>&2
exit /b 2

:nojava
echo linkwork: Java was not found. Install Java 17 or later, or point JAVA_HOME at it.>&2
exit /b 2
