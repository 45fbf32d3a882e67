@echo off
rem Runs the Pinion that is installed around this file.
setlocal
for %%F in ("%~dp0..") do set "PINION_HOME=%%~fF"
set "PINION_JAVA=java"
if defined JAVA_HOME set "PINION_JAVA=%JAVA_HOME%\bin\java.exe"
set "PINION_JARS=%PINION_HOME%\lib\*"
if "%~1"=="" set "PINION_JARS=%PINION_JARS%;%PINION_HOME%\lib\terminal\*"
"%PINION_JAVA%" "@%PINION_HOME%\lib\jvm.options" ^
  --enable-native-access=ALL-UNNAMED %JAVA_OPTS% ^
  "-Dpinion.home=%PINION_HOME%" "-Dpinion.executable=%~f0" ^
  -cp "%PINION_JARS%" org.piniontcl.launcher.Main %*
exit /b %ERRORLEVEL%
