@echo off
rem Starts Rainflow on Windows. It follows bin/rainflow.
setlocal EnableExtensions DisableDelayedExpansion
set "ERRORLEVEL="

rem java.exe would expand wildcards, and lose what the code page lacks. WindowsMain reads this instead.
set RAINFLOW_ARGUMENTS=%*

call :find_app
set "jar=%app%\rainflow-cli.jar"
if not exist "%jar%" goto no_jar

set "jdk="
set "java_major=0"
set "place=%JAVA_HOME%"
if defined place call :consider_java
if %java_major% geq 22 goto found
for %%v in ("Eclipse Adoptium" Java Microsoft Zulu "Amazon Corretto" BellSoft Semeru) do (
  set "parent=%ProgramFiles%\%%~v"
  call :consider_all
)
set "parent=%LOCALAPPDATA%\Programs\Eclipse Adoptium"
call :consider_all
set "parent=%USERPROFILE%\.jdks"
call :consider_all
set "place=%CONDA_PREFIX%\Library\lib\jvm"
if defined CONDA_PREFIX call :consider_java
if %java_major% geq 22 goto found
set "place="
for %%j in (java.exe) do set "place=%%~$PATH:j"
if not defined place goto no_java
for %%j in ("%place%\..\..") do set "place=%%~fj"
call :consider_java
if %java_major% lss 22 goto no_java

:found
set "java_build=%java_major%"
for /f "usebackq tokens=1,2 delims==" %%a in ("%jdk%\release") do if "%%a"=="JAVA_RUNTIME_VERSION" set java_build=%%b
set "java_build=%java_build:"=%"
for /f "usebackq" %%a in ("%app%\lib\build-id") do set "build=%%a"

rem A copy unpacked from the jar could not be deleted while it is loaded, and would be left behind.
set "library="
if exist "%app%\lib\native\windows-x86_64\rfc.dll" set library="-Drainflow.library=%app%\lib\native\windows-x86_64\rfc.dll" "-Dorg.sqlite.lib.path=%app%\lib\native\windows-x86_64"

rem ClassCache makes the cache, and writes the options that use it to this file.
set "cached="
if not defined RAINFLOW_CACHE if defined LOCALAPPDATA set "RAINFLOW_CACHE=%LOCALAPPDATA%\rainflow"
if not defined RAINFLOW_CACHE goto run
set "cache=%RAINFLOW_CACHE%\%app::=%\%java_build%"
set "options=%cache%\classes-%build%.options"
if exist "%options%" goto use_cache
mkdir "%cache%" >nul 2>nul
if not exist "%cache%" goto run
"%jdk%\bin\java.exe" "@%app%\lib\jvm.options" %library% -cp "%jar%" dev.rainflow.cli.launch.ClassCache "%app%" "%options%" >nul 2>nul <nul
if not exist "%options%" goto run
:use_cache
set cached="@%options%"

:run
"%jdk%\bin\java.exe" "@%app%\lib\jvm.options" %cached% %library% %RAINFLOW_JAVA_OPTIONS% -cp "%jar%" dev.rainflow.cli.launch.WindowsMain
exit /b %ERRORLEVEL%

:no_jar
echo rainflow: cannot read "%jar%"; put its bin folder on PATH, and do not copy or link rainflow.cmd>&2
exit /b 1

:no_java
echo rainflow: install Java 22 or later (https://adoptium.net), or point JAVA_HOME at it>&2
if defined jdk echo rainflow: the newest found is %java_major%, in "%jdk%">&2
exit /b 1

rem Only in a subroutine is the script's path right when it was called in quotes through PATH.
:find_app
for %%d in ("%~dp0..") do set "app=%%~fd"
goto :eof

rem These take variables, since "call" would expand its arguments a second time.
:consider_all
if not exist "%parent%" goto :eof
pushd "%parent%"
for /d %%j in (*) do (
  set "place=%parent%\%%j"
  call :consider_java
)
popd
goto :eof

:consider_java
set "place=%place:"=%"
if not exist "%place%\bin\java.exe" goto :eof
if not exist "%place%\release" goto :eof
set "version=0"
for /f "usebackq tokens=1,2 delims==" %%a in ("%place%\release") do if "%%a"=="JAVA_VERSION" set version=%%b
set "version=%version:"=%"
for /f "delims=.-+" %%a in ("%version%") do set "version=%%a"
if %version% leq %java_major% goto :eof
set "jdk=%place%"
set "java_major=%version%"
goto :eof
