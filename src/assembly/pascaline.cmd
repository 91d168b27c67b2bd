@echo off
rem Runs the Pascaline of this archive. It needs only a Java runtime, 17 or later.
setlocal DisableDelayedExpansion
set "java=java.exe"
if not defined JAVA_HOME goto version
set "java=%JAVA_HOME:"=%\bin\java.exe"

:version
set "major="
for /f "tokens=2 delims==" %%v in ('call "%java%" -XshowSettings:properties -version 2^>^&1 ^| findstr /c:"java.specification.version ="') do set "major=%%v"
if not defined major goto absent
for /f "tokens=1 delims=. " %%v in ("%major%") do set "major=%%v"
if %major% LSS 17 goto old

rem Units need UTF-8. The console gets its own code page back afterwards.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "page=%%p"
chcp 65001 >nul <nul
"%java%" -Djava.awt.headless=true -Dfile.encoding=UTF-8 %JAVA_OPTS% -jar "%~dp0..\application\quarkus-run.jar" %*
set "status=%ERRORLEVEL%"
chcp %page% >nul <nul
exit /b %status%

:absent
>&2 echo Pascaline needs Java 17 or later, and cannot run "%java%". Install Java, or set JAVA_HOME.
exit /b 1

:old
>&2 echo Pascaline needs Java 17 or later, but "%java%" is older. Install a later one, or set JAVA_HOME.
exit /b 1
